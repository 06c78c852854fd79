// The self-test's outcomes as text to paste into a bug. It must hold nothing of the user's, so it is made only of our
// own words, versions and error codes. An error's message may quote a sheet's name or an address, and is left out.
import { VERSION } from "../../../core/version";
import { CheckFailed } from "./check";

export interface Outcome {
  readonly title: string;
  readonly verdict: "Passed" | "Failed" | "Not run";
  /** For the screen. */
  readonly remark?: string;
  /** For the bug report. */
  readonly remarkWithoutData?: string;
}

export function failureWithoutData(error: unknown): string {
  if (error instanceof CheckFailed) return error.withoutData;
  if (!(error instanceof Error)) return "An unknown error.";
  if (error.cause !== undefined) return failureWithoutData(error.cause);
  // The place is a member of the API, such as "ChartAxis.position".
  const { code, debugInfo } = error as Partial<OfficeExtension.Error>;
  return [code ?? error.name, debugInfo?.errorLocation].filter(Boolean).join(" in ");
}

export const bugReport = (outcomes: readonly Outcome[]): string =>
  [
    `LifePlan ${VERSION} self-test`,
    `Browser: ${navigator.userAgent}`,
    "",
    ...outcomes.map(({ verdict, title, remarkWithoutData = "" }) =>
      `${verdict}: ${title}. ${remarkWithoutData}`.trim(),
    ),
  ].join("\n");
