import { readDataFile } from "../../../src/input/files";
import { layOutRunSheet } from "../../../src/report/layout/run-sheet";
import { createTask } from "../../../src/workers/task";
import { sheetsToXlsx } from "../../../src/writers/xlsx";
import { filled, sheetOf, SIX_FIXTURES } from "../../support/running-tests";
import { loadedIn, resultFor } from "../modes";
import type { Define } from "../trial";

const SIX = SIX_FIXTURES.inputs;
const PLANS = {
  six: SIX,
  stages: { ...SIX, rule: "stages" },
  sequential: { ...SIX, rule: "sequential", goodReliability: 0.995 },
  lognormal: { ...SIX, dist: "lognormal", shape: 0.5, failures: 1 },
  mtbf: { goal: "mtbf", mtbf: 1000, solveFor: "time", units: 6, failures: 1 },
  chamber: { ...SIX, accelerateBy: "factor", acceleration: 4 },
};

/** "1.4 F, 5 × 1.4 Running" as six rows. */
const entriesOf = (text: string) =>
  text.split(", ").flatMap((part) => {
    const [, count = 1, time, status = ""] = /^(?:(\d+) × )?(\S+) ?(\w+)?$/.exec(part);
    return new Array(Number(count)).fill([Number.isNaN(Number(time)) ? time : Number(time), status]);
  });

/** The plan, what the lab enters, the status, and Track my test's decision. */
const STORIES = [
  ["six", "6 × 1 Running", /^Not yet: run to 2.736 lives/, "Go on"],
  ["six", "6 × 2.736 S", /^Passed by the plan's rule/, "Passed"],
  ["six", "1.4 F, 5 × 1.4 Running", /^Not yet: run to 3.85 lives.*second chance/, "Change"],
  ["six", "1.4 f, 5 × 3.85 s", /^Shown by the time run, with 1 failure.*second chance/, "Passed"],
  ["six", "3 F, 5 × 2.736 S", /^Passed by the plan's rule, with 0 failures in the test time/, "Passed"],
  ["six", "4 × 0.2 F, 2 × 0.2 Running", /^Failed: 4 failures so soon/, "Give up"],
  ["six", "1 S, 5 × 2 Running", /^Not yet: run to 2.97 lives/, "Change"],
  ["six", "3 × 4 Running", /^Shown by the time run, with 0 failures/, "Stop now"],
  ["mtbf", "6 × 400 Running", /^Not yet: run 1,490 hours more.*could stop now, with less than the planned/, "Stop now"],
  ["chamber", "0.35 F, 5 × 0.35 Running", /^Not yet: run to 0.961 lives/, "Change"],
  ["stages", "1.4 F, 5 × 1.4 Running", /^Not yet: run to [\d.]+ lives. Failures so far: 1/, "Go on"],
  ["stages", "1 F, 2 F, 4 × 2 Running", /^Failed by the plan's rule, with 2 failures/, "Failed"],
  ["stages", "3.5 F, 3.6 F, 4 × 3.6 S", /^Passed by the plan's rule, before the latest failure/, "Passed"],
  ["sequential", "2 × 0.1 F, 4 × 0.1 Running", /^Failed by the plan's rule/, "Failed"],
  ["sequential", "6 × 9 Running", /^Passed by the plan's rule, with 0 failures/, "Passed"],
  ["lognormal", "1 F, 5 × 1 Running", /^Not yet: run to [\d.]+ lives. Finished: 1 of 6/, "Go on"],
  ["mtbf", "100 F, 5 × 300 Running", /^Not yet: run 2,290 hours more, added up/, "Go on"],
  ["mtbf", "100 F, 5 × 648.3 S, 548.3 S", /^Passed by the plan's rule, with 1 failure/, "Passed"],
] as const;

const track = (data) => loadedIn("track-my-test", data);
const reports = {};

async function filledIn(plan: string, text: string) {
  const report = (reports[plan] ??= (await resultFor("demonstration", PLANS[plan])).report);
  const entries = entriesOf(text);
  const layout = layOutRunSheet(report, report.runSheet, { withStatus: true });
  const entryIn = ({ row, column }) => entries[row - layout.repeatedRow - 1]?.[column - report.runSheet.columns.length];
  return {
    layout: { ...layout, cells: layout.cells.map((cell) => ({ ...cell, value: entryIn(cell) ?? cell.value })) },
    plain: filled(sheetOf(report), ({ Specimen }) => entries[Specimen - 1]),
  };
}

export function runSheetCases(define: Define): void {
  for (const [plan, text, status, decision] of STORIES)
    define(`${plan}, ${text}: it agrees with Track my test`, async (trials) => {
      const { layout, plain } = await filledIn(plan, text);
      const rows = trials.ofSheet(layout);
      return async () => {
        const [[shown], { answer, keyFigures }] = [rows()[2], await track(plain)];
        expect(shown).toMatch(status);
        expect(keyFigures[0].value).toBe(decision);
        const age = /run to ([\d.]+ lives)/.exec(shown)?.[1];
        if (age && plan !== "stages") expect(answer).toContain(age);
      };
    });

  for (const text of ["1.4 F, 5 × soon Running", "1.4, 5 × 3 S", "-1 F, 5 × 3 S", "1.4 X, 5 × 3 S"])
    define(`${text}: it gives no verdict on rows that it cannot read`, async (trials) => {
      const rows = trials.ofSheet((await filledIn("six", text)).layout);
      return () => expect(rows()[2][0]).toMatch(/^No status: give each specimen/);
    });

  define("the sheet that Track my test writes stores the status of the results that it keeps", async (trials) => {
    const report = await track((await filledIn("six", "1.4 F, 5 × 1.4 Running")).plain);
    const layout = layOutRunSheet(report, report.runSheet, { withStatus: true });
    const rows = trials.ofSheet(layout);
    return () => {
      expect(rows()[2][0]).toMatch(/^Not yet: run to 3.85 lives/);
      expect(layout.cells.find(({ row }) => row === 2).value).toBe(rows()[2][0]);
    };
  });

  define("a filled sheet with a status reads back as one without", async (trials) => {
    const { layout, plain } = await filledIn("six", "1.4 F, 5 × 1.4 Running");
    const ours = await sheetsToXlsx([layout], "Filled");
    const saved = trials.ofFile(ours);
    return async () => {
      const { answer, keyFigures, warnings } = await track(plain);
      const fit = await loadedIn("fit-life-data", plain);
      for (const bytes of [ours, saved().bytes]) {
        const [{ range }] = await readDataFile("filled.xlsx", bytes, createTask());
        expect(await track(range)).toMatchObject({ answer, keyFigures, warnings });
        expect((await loadedIn("fit-life-data", range)).keyFigures).toEqual(fit.keyFigures);
      }
    };
  });
}
