import { shapeEstimate } from "../../../core/fitting/estimates";
import { leastBy } from "../../../core/numerics/sequences";
import { bLife, counted, listed, percent, toDigits } from "../../../report/format";
import type { Analysis } from "../analysis";
import { roughly } from "../../shared/estimate-words";
import { type Mode, UNNAMED } from "./fitted";
import type { System } from "./tables";

const FEWEST_FOR_A_SHAPE = 3;
/** Two intervals at this confidence fail to overlap in about 5% of samples with equal shapes. */
const APART = { confidence: 0.84, sides: 2 } as const;
/** With many failures, a smaller ratio of shapes can be told from chance, but one line still fits. */
const FAR_STEEPER = 1.2;
/** A pooled life this many times that of the modes in series would change a decision. */
const FAR_SHORTER = 1.5;

/** Undefined unless one fit to all the failures gives a clearly wrong picture. */
export function poolingWarning(modes: readonly Mode[], all: System, analysis: Analysis): string | undefined {
  const cause = differentShapes(modes) ?? differentLives(modes, all, analysis);
  const tested = analysis.stresses.length > 0 ? "conditions" : "ages";
  return (
    cause &&
    `${cause}, so one fit to all the failures misleads, above all away from the ${tested} tested. Rely on the modes in series.`
  );
}

/** About the modes whose own fits are in doubt. */
export function modeWarnings(modes: readonly Mode[]): string[] {
  const about = (holds: (mode: Mode) => unknown, say: (names: string, isOne: boolean) => string): string[] => {
    const names = modes.filter(holds).map(({ name }) => `“${name}”`);
    return names.length > 0
      ? [say(`${names.length === 1 ? "The mode" : "The modes"} ${listed(names)}`, names.length === 1)]
      : [];
  };
  const unnamed = modes.find(({ name }) => name === UNNAMED);
  return [
    ...(unnamed
      ? [
          `${counted(unnamed.failures, "failure has", "failures have")} no mode, and so ${unnamed.failures === 1 ? "is" : "are"} fitted as the mode “${UNNAMED}”. That flatters the mode really at fault: fill in the Mode column if you can.`,
        ]
      : []),
    ...about(
      ({ fit }) => !fit,
      (names) =>
        `${names} cannot be fitted alone, as when a mode fails at one stress level only. So the modes are not put in series.`,
    ),
    ...about(
      ({ fit, borrowsShape }) => fit && borrowsShape,
      (names, isOne) =>
        `${names} ${isOne ? "gives" : "give"} no shape (the likelihood has no maximum), so the shape of all failures together is assumed for ${isOne ? "it" : "them"}. The figures by mode are rough.`,
    ),
    ...about(
      ({ fit, failures }) => fit && !fit.shapeHeld && failures < FEWEST_FOR_A_SHAPE,
      (names, isOne) =>
        `${names} ${isOne ? "has" : "have"} fewer than ${FEWEST_FOR_A_SHAPE} failures, too few for a shape that can be trusted. The figures by mode are rough.`,
    ),
  ];
}

/** One line through modes of different shapes hides the wear-out of the steeper one. */
function differentShapes(modes: readonly Mode[]): string | undefined {
  const shapes = modes.flatMap(({ name, fit, failures }) =>
    fit && !fit.shapeHeld && failures >= FEWEST_FOR_A_SHAPE
      ? [{ name, lower: 0, upper: Infinity, ...shapeEstimate(fit, APART) }]
      : [],
  );
  if (shapes.length < 2) return undefined;
  const [low, high] = [leastBy(shapes, ({ upper }) => upper), leastBy(shapes, ({ lower }) => -lower)];
  return low.upper < high.lower && high.value > FAR_STEEPER * low.value
    ? `The failure modes have clearly different shapes (${roughly(low.value)} for ${low.name}, ${roughly(high.value)} for ${high.name})`
    : undefined;
}

/** As when the mode that rules in use is not the one that stress brings on fastest. */
function differentLives(modes: readonly Mode[], all: System, { life, values }: Analysis): string | undefined {
  const isFirm = modes.every(({ failures }) => failures >= FEWEST_FOR_A_SHAPE);
  return isFirm && life.value > FAR_SHORTER * all.life.value
    ? `In series, the failure modes give a ${bLife(values.q)} life of only ${percent(toDigits(all.life.value / life.value, 2))} of the pooled one`
    : undefined;
}
