import type { Factor } from "../../../core/accelerated/stress";
import type { ReportTable } from "../../../report/report";

/** A constant of the acceleration, which is a guess. */
export interface Constant {
  /** Within a sentence: "activation energy". */
  readonly name: string;
  /** " eV", or "". */
  readonly unit: string;
  valueAt(multiple: number): number;
}

/** How the test is harsher than use, however that was given. */
export interface Chamber {
  /** The time in use that one unit of time on test stands for. */
  readonly factor: number;
  /** Each follows a time in a sentence: "at 125 °C", and "at 55 °C" or "in use". */
  readonly onTest: string;
  readonly inUse: string;
  readonly constants: readonly Constant[];
  /** The factor if each constant is really a multiple of its guess. */
  factorIf(multiples: readonly number[]): number;
  readonly assumption: string;
  readonly warnings: readonly string[];
  /** Where the factor comes from. */
  readonly table?: ReportTable;
  /** The stresses, if ACCEL_TOTAL gives the factor from them. */
  readonly stresses?: readonly Factor[];
  /** What the lab sets, each with its level on test as `highest`. None where only the factor was given. */
  readonly settings?: readonly (Factor & { readonly label: string })[];
  /** For solder joints. */
  readonly cyclesADay?: { readonly inUse: number; readonly onTest: number };
  /** The length of a mission profile. */
  readonly missionTime?: number;
}
