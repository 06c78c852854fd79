// Follows docs/tutorial.md with the data, entries and formulas that the page itself gives.
import { readFileSync } from "node:fs";
import path from "node:path";
import { readPasted } from "../../src/input/files";
import { describeInBrowser } from "../support/browser";
import { cellName } from "../support/excel-host/areas";
import { readXlsx } from "../support/excel-host/xlsx";
import { openPane } from "../support/pane";

const STEPS = readFileSync(path.resolve(__dirname, "../../docs/tutorial.md"), "utf8")
  .replaceAll("\r", "")
  .split(/^## /m);

const found = (step, pattern) => [...STEPS[step].matchAll(pattern)].map((match) => match[1]);
const quotation = (step) => found(step, /^> (.*)$/gm)[0];
const boldFigures = (step) => found(step, /\*\*(\d[\d,.]*%?)\*\*/g);

/** The rows of the step's first table, below its header. */
const table = (step) =>
  found(step, /^((?:\|.*\n)+)/gm)[0]
    .trim()
    .split("\n")
    .slice(2)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

const [DATA] = found(1, /```csv\n([^`]*)```/g);

async function enterAndRun(pane, step) {
  for (const [label, value] of table(step)) await pane.page.getByLabel(label, { exact: true }).fill(value);
  expect(await pane.run()).toBe(quotation(step));
}

/** Enters the step's results on the run sheet, and gives that to the study with the step's date. */
async function fillAndTrack(pane, sheet, step) {
  const { excel } = pane;
  const top = excel.sheet(sheet).print.repeatedRow;
  const column = excel.values(sheet)[top].indexOf("Status") - 1;
  for (const [specimens, time, status] of table(step)) {
    for (const specimen of specimens.split(","))
      await excel.enter(sheet, cellName(top + Number(specimen), column), [[Number(time), status]]);
  }
  excel.select(sheet, cellName(top + 1, 0));
  await pane.button("Use the selection").first().click();
  await pane.sees(
    `of which ${
      excel
        .values(sheet)
        .flat()
        .filter((cell) => cell === "F").length
    } failed`,
  );
  await pane.enter({ today: found(step, /\*\*Today\*\* to `(.*?)`/g)[0] });
  expect(await pane.run()).toBe(quotation(step));
}

/** Enters the step's formula, and holds what it spills against the step's table, to the digits shown there. */
async function expectSpill({ excel }, step, area) {
  const [cell] = found(step, /nter in (\w+):/g);
  await excel.enter("Data", cell, [found(step, /^(=LIFEPLAN.*)$/gm)]);
  const shown = table(step);
  const asShown = (value, text) => (typeof value === "number" ? value.toFixed(text.split(".")[1]?.length) : value);
  const got = excel
    .values("Data", area)
    .map((row, down) => row.map((value, across) => asShown(value, shown[down][across])));
  expect(got).toEqual(shown);
}

describeInBrowser("the tutorial", (site) => {
  test("goes from its data, through the plan and its run sheet, to the decisions that it quotes", async () => {
    const pane = await openPane(site, "fit-life-data/mine", { inExcel: true });
    await pane.page.getByLabel("Paste cells: Life data").fill(DATA);
    await enterAndRun(pane, 1);
    const [, shape, scale] = await pane.page.locator(".key-figures .figure").allTextContents();
    expect(boldFigures(1)).toEqual([shape, scale]);

    await pane.button("Find my plan").click();
    await pane.sees("The life and its time unit come from");
    await enterAndRun(pane, 2);
    const result = await pane.page.locator(".result").textContent();
    expect(result).toContain(`${boldFigures(2)[0]} of simulated tests reach`);
    expect(result).toContain(`about ${found(2, /about (\d+) failures/g)[0]} will fail`);

    expect(pane.excel.values(await pane.write()).flat()).toEqual(
      expect.arrayContaining([table(1)[0][1], quotation(2)]),
    );
    const sheet = await pane.write("Lab run sheet");
    expect(pane.excel.values(sheet).flat()).toContain(quotation(4));
    const [, runSheet] = readXlsx((await pane.download("Download .xlsx")).bytes);
    expect(Object.values(runSheet.cells).map(({ value }) => value)).toContain(quotation(4));

    await pane.goTo("track-my-test/mine");
    for (const step of [5, 6]) await fillAndTrack(pane, sheet, step);
    expect(pane.faults).toEqual([]);
  });

  test("gives formulas that spill the tables that it shows", async () => {
    const pane = await openPane(site, "fit-life-data/mine", { inExcel: true });
    await pane.excel.enter("Data", "A1", (await readPasted(DATA, { pause: async () => undefined })).range);
    await expectSpill(pane, 7, "E1:I6");
    const axes = table(8).map((row, down) => (down === 0 ? row : row.slice(0, 1)));
    await pane.excel.enter("Data", "E9", axes);
    await expectSpill(pane, 8, "E9:H12");
  });
});
