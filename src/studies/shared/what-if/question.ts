import type { Figure, Variants } from "./grid";
import type { LargeSample } from "./information";

/** The report's own value among the others to offer, in rising order. A time may be Infinity. */
export interface Choice {
  readonly label: string;
  readonly own: number;
  readonly all: readonly number[];
}

export interface PrecisionQuestion extends Variants {
  /** What is estimated: "B10 at use". */
  readonly aim: string;
  readonly timeUnit: string;
  readonly wanted: number | undefined;
  readonly units: Choice;
  readonly time: Choice;
  readonly figures: readonly Figure[];
  /** For a test that runs to its end, whose time is a deadline to meet. The answer then gives this chance too. */
  readonly onTime?: Figure;
  readonly largeSample?: LargeSample;
  /** What stays as in the report. */
  readonly held: string;
}
