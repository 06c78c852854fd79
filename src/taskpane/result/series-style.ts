import type { Series } from "../../report/report";

// How a series looks, shared by the drawing and its legend.

/** The style sheet defines --series-0 and on, for each theme. */
const COLOURS = 8;

interface Stroke {
  readonly strokeWidth: number;
  readonly strokeDasharray?: string;
  readonly strokeOpacity?: number;
}

const STROKES: Readonly<Record<Series["style"], Stroke | undefined>> = {
  line: { strokeWidth: 2 },
  "line-points": { strokeWidth: 2 },
  dashed: { strokeWidth: 1.5, strokeDasharray: "5 3" },
  faint: { strokeWidth: 1, strokeOpacity: 0.35 },
  thick: { strokeWidth: 8 },
  points: undefined,
};

/** The recommended plan is drawn this many times as large. */
export const emphasisOf = ({ recommended }: Series): number => (recommended ? 2 : 1);

export function strokeOf(series: Series): Stroke | undefined {
  const stroke = STROKES[series.style];
  return stroke && { ...stroke, strokeWidth: stroke.strokeWidth * emphasisOf(series) };
}

/** Observable Plot's name for each, and its outline for the legend. */
const SYMBOLS = [
  { name: "circle", path: "M-4,0a4,4 0 1 0 8,0a4,4 0 1 0 -8,0" },
  { name: "square", path: "M-3.5,-3.5h7v7h-7z" },
  { name: "triangle", path: "M0,-5L4.5,3.5H-4.5z" },
  { name: "diamond", path: "M0,-6L3.5,0L0,6L-3.5,0z" },
  { name: "cross", path: "M-1.5,-4.5h3v3h3v3h-3v3h-3v-3h-3v-3h3z" },
] as const;

export const colourOf = ({ colour }: Series, index: number): string => `var(--series-${(colour ?? index) % COLOURS})`;

/** Points differ in shape too, for a reader who cannot tell the colours apart. */
export const symbolOf = ({ style, colour }: Series, index: number): (typeof SYMBOLS)[number] | undefined =>
  style === "points" || style === "line-points" ? SYMBOLS[(colour ?? index) % SYMBOLS.length] : undefined;

export const chartHeight = (width: number): number => Math.round(Math.min(400, Math.max(220, width * 0.55)));
