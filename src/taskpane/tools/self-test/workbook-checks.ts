import {
  copyForSharing,
  deleteSaved,
  listSaved,
  loadText,
  readLocale,
  readSelection,
  saveText,
  writeReport,
} from "../../../writers/excel";
import { type Check, confirm, confirmCells, type Remark } from "./check";
import { AWKWARD_TEXTS, LABELLED_CHART, PROBE_REPORT, TICKS } from "./probe-report";
import type { Scratch } from "./scratch";

/** Sudden death stops each of its groups at the third failure. */
const FAILURES_OF_GROUPS = '=LIFEPLAN.SIM_MSDT(A@,5,3,0.05,2.35,19.59,"Failures")';

export const WORKBOOK_CHECKS: readonly Check<Scratch>[] = [
  {
    title: "A copy for sharing waits for new results, and keeps no LIFEPLAN formula",
    async run(scratch: Scratch): Remark {
      const row = scratch.nextRow;
      await scratch.enter([[10, FAILURES_OF_GROUPS]]);
      const meanwhile = await scratch.on(scratch.sheetName, async (sheet, context) => {
        sheet.activate();
        sheet.getCell(row, 0).values = [[20]];
        await context.sync();
        const result = sheet.getCell(row, 1).load("values");
        await context.sync();
        return result.values[0][0];
      });
      const copy = await scratch.read(scratch.adopt(await copyForSharing()));
      confirm(
        !copy.formulas.flat().some((cell) => /^=.*LIFEPLAN/i.test(String(cell))),
        "The copy still has a LIFEPLAN formula.",
      );
      confirmCells(copy.values.at(-1) ?? [], [20, 60]);
      confirmCells(copy.values.flat(), (await scratch.read()).values.flat());
      return meanwhile === 30 ? "A cell here keeps its old value while it recalculates." : undefined;
    },
  },
  {
    title: "Text stays text, and any name makes a valid sheet name",
    async run(scratch: Scratch): Remark {
      const cells = (await scratch.read(scratch.adopt(await writeReport(PROBE_REPORT)))).values.flat();
      const changed = AWKWARD_TEXTS.filter((text) => !cells.includes(text));
      confirm(changed.length === 0, `Excel changed ${changed.join(", ")}.`);
    },
  },
  {
    title: "A report has a native chart with log axes",
    run: async (scratch) =>
      scratch.on(scratch.adopt(await writeReport(PROBE_REPORT)), async (sheet, context) => {
        const chart = sheet.charts.getItemAt(0);
        const series = chart.series.getCount();
        const axes = [chart.axes.categoryAxis, chart.axes.valueAxis].map((axis) => axis.load("scaleType"));
        const application = context.workbook.application.load("calculationState");
        await context.sync();
        confirmCells(
          axes.map(({ scaleType }) => scaleType),
          ["Logarithmic", "Logarithmic"],
        );
        confirm(series.value === 1, `The chart has ${series.value} series, not 1.`);
        return `With a chart in the workbook, calculation is ${application.calculationState}.`;
      }),
  },
  {
    title: "Excel accepts every style of a report, and links axis labels to their cells",
    async run(scratch: Scratch): Remark {
      // The sheet's first chart, which is read below, is that of the page to sign.
      const signOff = { ...PROBE_REPORT.signOff, chart: LABELLED_CHART };
      const written = await writeReport({ ...PROBE_REPORT, signOff, chart: LABELLED_CHART });
      scratch.adopt(written);
      confirm(!written.leftOut, `It refused ${written.leftOut?.join("; ")}. Reports are written without these.`);
      await scratch.on(written.sheetName, async (sheet, context) => {
        const { series } = sheet.charts.getItemAt(0);
        const labels = TICKS.map((_, index) => series.getItemAt(index).points.getItemAt(0).dataLabel.load("formula"));
        await context.sync();
        confirm(
          labels.every(({ formula }) => /!\$?[A-Z]+\$?\d+$/.test(formula)),
          "A label is not linked, so it may read Series1 once the workbook is reopened.",
        );
      });
    },
  },
  {
    title: "A selection comes with its formats, hidden rows and merged cells",
    async run(scratch: Scratch): Remark {
      const top = scratch.nextRow;
      await scratch.enter([1.5, 2.5, 3.5].map((days, index) => [days, index === 0 ? "F" : ""]));
      await scratch.on(scratch.sheetName, async (sheet) => {
        sheet.getRangeByIndexes(top, 0, 3, 1).numberFormat = [["[h]:mm"], ["[h]:mm"], ["[h]:mm"]];
        sheet.getRangeByIndexes(top, 1, 2, 1).merge();
        sheet.getCell(top + 2, 0).rowHidden = true;
        sheet.activate();
        sheet.getRangeByIndexes(top, 0, 3, 2).select();
      });
      const { range, formats, hasHiddenRows, merges } = await readSelection();
      confirmCells([...range.map(([days]) => days), formats[0]?.code], [1.5, 2.5, 3.5, "[h]:mm"]);
      confirm(hasHiddenRows, "A hidden row was not noticed.");
      if (!merges) return "This Excel cannot list merged cells.";
      confirm(merges.length === 1 && merges[0].rows === 2, "A cell merged over two rows was not found whole.");
    },
  },
  {
    title: "Excel gives its regional settings",
    async run(): Remark {
      const { decimal, thousands, shortDatePattern } = await readLocale();
      confirm(decimal.length === 1 && /y/i.test(shortDatePattern), "It gave no decimal mark, or no form of date.");
      return `Numbers are written 1${thousands}234${decimal}5, and dates ${shortDatePattern}.`;
    },
  },
  {
    title: "The workbook's settings keep a saved study",
    async run(): Remark {
      const name = `Self-test ${Date.now()}`;
      const text = JSON.stringify({ texts: [...AWKWARD_TEXTS, "β at 80 °C"] });
      await saveText(name, text);
      const loaded = await loadText(name).finally(() => deleteSaved(name));
      confirmCells([loaded], [text]);
      confirm(!(await listSaved()).includes(name), "A deleted study is still listed.");
    },
  },
];
