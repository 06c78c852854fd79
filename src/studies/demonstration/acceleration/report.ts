import { unlessRefused } from "../../../core/errors";
import { evenlySpaced, leastBy } from "../../../core/numerics/sequences";
import { capitalised, counted, inWords, listed, percent } from "../../../report/format";
import type { Block, Point, ReportTable, Section } from "../../../report/report";
import { type Goal, withUnit } from "../goals";
import type { Setting } from "../setting";
import { useTimeInWords } from "../../shared/time-units";
import { timeInWords } from "../words";
import type { Chamber } from "./chamber";

/** A sentence to follow the answer, with its leading space. */
export function standsFor(testTime: number, setting: Setting): string {
  const { chamber, timeUnit, hoursOfUse, speedUp } = setting;
  if (!chamber) return "";
  // The time on test was rounded up, which should not turn 5 years into 5.01.
  const inUse = testTime === setting.oneMission ? setting.missionTime : testTime * speedUp;
  const rate = chamber.cyclesADay?.onTest;
  const days = rate ? ` At ${inWords(rate)} cycles a day, they take ${counted(testTime / rate, "day")}.` : "";
  return ` At an acceleration of ${inWords(chamber.factor)}, those ${timeInWords(testTime, setting)} stand for ${useTimeInWords(inUse, timeUnit, hoursOfUse)} ${chamber.inUse}.${days}`;
}

/** What a pass is worth if the acceleration is really `ratio` times the guess. */
export interface Worth {
  readonly testTime: number;
  readonly claimed: number;
  /** Undefined where nothing can be said, as without a shape. */
  readonly confidenceAt?: (ratio: number) => number;
  readonly shown?: { readonly goal: Goal; at(ratio: number): number };
}

interface Case {
  /** "the activation energy is really 0.56 eV". */
  readonly condition: string;
  readonly label: string;
  readonly factor: number;
}

const onlyOne = ({ constants }: Chamber, which: number, multiple: number): number[] =>
  constants.map((_, index) => (index === which ? multiple : 1));

/** The guess, each constant at each end of its range, and all at their worse ends together. */
function casesOf(chamber: Chamber, { slopeLow, slopeHigh }: Setting): Case[] {
  const { constants } = chamber;
  const ends = [...new Set([slopeLow, slopeHigh])].filter((multiple) => multiple !== 1);
  const factorIf = (multiples: readonly number[]): number => unlessRefused(() => chamber.factorIf(multiples)) ?? NaN;
  const caseOf = (multiples: readonly number[]): Case => {
    const changed = constants.flatMap(({ name, unit, valueAt }, index) =>
      multiples[index] === 1 ? [] : [{ name, value: `${inWords(valueAt(multiples[index]))}${unit}` }],
    );
    return {
      condition: listed(changed.map(({ name, value }, index) => `the ${name} ${index ? "" : "is really "}${value}`)),
      label:
        changed.length > 1
          ? "All at their worst"
          : capitalised(changed.map(({ name, value }) => `${name} of ${value}`).join()),
      factor: factorIf(multiples),
    };
  };
  const singles = constants.flatMap((_, index) => ends.map((end) => caseOf(onlyOne(chamber, index, end))));
  const worst = constants.map((_, index) => leastBy([1, ...ends], (end) => factorIf(onlyOne(chamber, index, end))));
  const together = worst.filter((multiple) => multiple !== 1).length > 1 ? [caseOf(worst)] : [];
  const guess = { condition: "", label: "Your guess", factor: chamber.factor };
  return [guess, ...singles, ...together].filter(({ factor }) => factor > 1e-30 && factor < 1e30);
}

function riskOf(worst: Case, chamber: Chamber, { testTime, confidenceAt, shown }: Worth, setting: Setting): string {
  if (worst.factor >= chamber.factor) return "No value in your range lowers the acceleration.";
  const ratio = worst.factor / chamber.factor;
  const covered = useTimeInWords(testTime * worst.factor, setting.timeUnit, setting.hoursOfUse);
  if (!confidenceAt)
    return `If ${worst.condition}, the test stands for only ${covered}, which is short of the mission.`;
  const instead = shown ? `, or shows only ${shown.goal.words(shown.goal.rounded(shown.at(ratio)))}` : "";
  return `If ${worst.condition}, a pass gives only ${percent(confidenceAt(ratio))} confidence${instead}.`;
}

function casesTable(cases: readonly Case[], chamber: Chamber, worth: Worth, { timeUnit }: Setting): ReportTable {
  const { testTime, confidenceAt, shown } = worth;
  return {
    kind: "table",
    title: "If the acceleration is wrong",
    columns: [
      { label: "Truth" },
      ...(confidenceAt ? [{ label: "Confidence", format: "percent" } as const] : []),
      { label: "Acceleration" },
      { label: `The test stands for (${timeUnit})` },
      ...(shown ? [{ label: withUnit(`${shown.goal.name} shown`, shown.goal), format: shown.goal.format }] : []),
    ],
    rows: cases.map(({ label, factor }) => [
      label,
      ...(confidenceAt ? [confidenceAt(factor / chamber.factor)] : []),
      factor,
      testTime * factor,
      ...(shown ? [shown.goal.rounded(shown.at(factor / chamber.factor))] : []),
    ]),
    highlight: 0,
    note: confidenceAt ? undefined : "Enter a shape to see what that does to the confidence.",
  };
}

function confidenceChart(chamber: Chamber, { confidenceAt, claimed }: Worth, setting: Setting): Block[] {
  if (!confidenceAt) return [];
  const { constants } = chamber;
  const multiples = evenlySpaced(Math.min(0.7, setting.slopeLow), Math.min(3, Math.max(1.3, setting.slopeHigh)), 31);
  const [only] = constants.length === 1 ? constants : [];
  const position = (multiple: number): number => only?.valueAt(multiple) ?? multiple;
  const curve = (index: number): Point[] =>
    multiples.flatMap((multiple) => {
      const factor = unlessRefused(() => chamber.factorIf(onlyOne(chamber, index, multiple))) ?? 0;
      return factor > 1e-30 && factor < 1e30
        ? [[position(multiple), confidenceAt(factor / chamber.factor)] as const]
        : [];
    });
  return [
    {
      kind: "chart",
      title: `What a wrong ${only?.name ?? "constant"} does to the confidence`,
      x: { title: only ? `True ${only.name}${only.unit && ` (${only.unit.trim()})`}` : "True value ÷ your guess" },
      y: { title: "Confidence that a pass gives", format: "percent", max: 1 },
      series: [
        ...constants.map(({ name }, index) => ({
          name: only ? "This plan" : capitalised(name),
          style: "line" as const,
          points: curve(index),
        })),
        {
          name: "Confidence claimed",
          style: "dashed",
          points: [multiples[0], multiples[multiples.length - 1]].map((each) => [position(each), claimed]),
        },
        { name: "Your guess", style: "points", points: [[position(1), confidenceAt(1)]] },
      ],
    },
  ];
}

/** The least acceleration in the range of the guess, and the confidence that it leaves. */
export interface Slowest {
  readonly factor: number;
  /** To the factor that is assumed. */
  readonly ratio: number;
  readonly confidence: number | undefined;
}

export function accelerationFindings(
  worth: Worth,
  setting: Setting,
): { risks: string[]; sections: Section[]; slowest?: Slowest } {
  const { chamber } = setting;
  if (!chamber) return { risks: [], sections: [] };
  const cases = casesOf(chamber, setting);
  const worst = leastBy(cases, ({ factor }) => factor);
  const risk = riskOf(worst, chamber, worth, setting);
  const ratio = worst.factor / chamber.factor;
  const slowest = ratio < 1 ? { factor: worst.factor, ratio, confidence: worth.confidenceAt?.(ratio) } : undefined;
  const blocks: Block[] = [
    { kind: "text", text: `${standsFor(worth.testTime, setting).trim()} ${risk}` },
    ...(chamber.table ? [chamber.table] : []),
    casesTable(cases, chamber, worth, setting),
    ...confidenceChart(chamber, worth, setting),
  ];
  return { risks: [risk], slowest, sections: [{ title: "The acceleration", blocks }] };
}
