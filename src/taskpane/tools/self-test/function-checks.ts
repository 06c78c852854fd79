import { cellCalls } from "../../../core/cell-calls";
import { FUNCTIONS } from "../../../functions/catalogue";
import { evaluate } from "../../../functions/wrapper/evaluate";
import { excelHandler } from "../../../functions/wrapper/handler";
import { createTask } from "../../../workers/task";
import { type Check, confirm, confirmCells, type Remark } from "./check";
import type { Scratch } from "./scratch";

const REQUIREMENT_SETS = { ExcelApi: "1.12", SharedRuntime: "1.1" };

const named = (name: string): (typeof FUNCTIONS)[number] => FUNCTIONS.find((each) => each.name === name)!;

/** The Weibull cdf with shape 2. */
const cdf = (time: number, scale = 1000): number => -Math.expm1(-((time / scale) ** 2));

export const FUNCTION_CHECKS: readonly Check<Scratch>[] = [
  {
    title: "Excel has the APIs that LifePlan uses",
    async run(scratch: Scratch): Remark {
      for (const [name, version] of Object.entries(REQUIREMENT_SETS)) {
        confirm(
          Office.context.requirements.isSetSupported(name, version),
          `It lacks ${name} ${version}; update Excel.`,
        );
      }
      const { platform, version } = Office.context.diagnostics;
      const mode = await scratch.on(scratch.sheetName, async (_, context) => {
        const application = context.workbook.application.load("calculationMode");
        await context.sync();
        return application.calculationMode;
      });
      return `Excel ${version} on ${platform}, in ${Office.context.displayLanguage}. Calculation is ${mode}.`;
    },
  },
  {
    title: "Every function is registered",
    async run(scratch: Scratch): Remark {
      // With empty text for its arguments a function answers at once, with #VALUE!. An unknown one gives #NAME?.
      const calls = FUNCTIONS.map(({ name, args }) => [
        `=LIFEPLAN.${name}(${args.flatMap(({ optional }) => (optional ? [] : '""')).join()})`,
      ]);
      const cells = await scratch.enter(calls);
      const missing = FUNCTIONS.filter((_, row) => cells[row][0] !== "#VALUE!").map(({ name }) => name);
      confirm(
        missing.length === 0,
        `No answer from ${missing.slice(0, 5).join(", ")} (${missing.length} in all). Restart Excel; new functions can take a day to arrive.`,
      );
      return `${FUNCTIONS.length} functions.`;
    },
  },
  {
    title: "A function gives the right value",
    run: async (scratch) => confirmCells((await scratch.enter([["=LIFEPLAN.CDF(500,2,1000)"]]))[0], [cdf(500)]),
  },
  {
    title: "A row and a column spill a grid",
    async run(scratch: Scratch): Remark {
      const cells = await scratch.enter([[100, 200, "=LIFEPLAN.CDF(A@:B@,2,{1000;2000})"]], 2, 4);
      confirmCells(
        cells.flatMap((row) => row.slice(2)),
        [cdf(100), cdf(200), cdf(100, 2000), cdf(200, 2000)],
      );
    },
  },
  {
    title: "An omitted argument takes its default",
    async run(scratch: Scratch): Remark {
      const call = (dist: string): string => `=LIFEPLAN.SAMPLESIZE("B10",1.5,500,2,1000,${dist},0.9)`;
      const [[given, omitted]] = await scratch.enter([[call('"weibull"'), call("")]]);
      confirm(typeof given === "number", "SAMPLESIZE gave no number.");
      confirmCells([omitted], [given]);
    },
  },
  {
    title: "An empty cell counts as an omitted argument",
    async run(scratch: Scratch): Remark {
      const [[found]] = await scratch.enter([["=LIFEPLAN.CDF(500,2,1000,Z@)"]]);
      confirm(
        found !== "#VALUE!",
        "This Excel passes an empty cell as 0. Update it; until then, keep empty cells out of arguments.",
      );
      confirmCells([found], [cdf(500)]);
    },
  },
  {
    title: "Bad input gives #VALUE! with a message",
    async run(scratch: Scratch): Remark {
      confirmCells((await scratch.enter([["=LIFEPLAN.CDF(500,-2,1000)"]]))[0], ["#VALUE!"]);
      const handed = await (async () => excelHandler(named("CDF"))([[500]], [[-2]], [[1000]]))().catch(
        (error: unknown) => error,
      );
      confirm(
        handed instanceof CustomFunctions.Error && /^shape: /.test(handed.message ?? ""),
        "The error has no message for Excel to show.",
      );
    },
  },
  {
    title: "The pane sees the calls of formulas, and lists their errors",
    async run(scratch: Scratch): Remark {
      // A new time for each run, so that Excel has no earlier answer to reuse.
      const time = String(Date.now());
      await scratch.enter([[`=LIFEPLAN.CDF(${time},-2,1000)`]]);
      confirm(
        cellCalls.failures.some(({ args }) => args[0] === time),
        "The functions run apart from the pane, so wait for all cells to finish before you copy a sheet for sharing.",
      );
    },
  },
  {
    title: "A bad cell or an error spoils only its own cell of a grid",
    async run(scratch: Scratch): Remark {
      const [cells] = await scratch.enter(
        [[500, "soon", "=LIFEPLAN.CDF(500,-2,1000)", "=LIFEPLAN.CDF(A@:C@,2,1000)"]],
        1,
        6,
      );
      confirmCells(cells.slice(3), [cdf(500), "#VALUE!", "#VALUE!"]);
    },
  },
  {
    title: "A simulation in a cell agrees with the pane",
    async run(scratch: Scratch): Remark {
      const args = [10, 5, 3, 0.05, 2.35, 19.59, "Variance"];
      const [expected] = await evaluate(named("SIM_MSDT"), args, createTask());
      confirmCells(
        (await scratch.enter([[`=LIFEPLAN.SIM_MSDT(${args.map((arg) => JSON.stringify(arg)).join()})`]]))[0],
        expected,
      );
    },
  },
];
