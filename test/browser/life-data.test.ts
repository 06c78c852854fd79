import { describeInBrowser } from "../support/browser";
import { workbookOf } from "../support/data-files";
import { expectNear } from "../support/near";
import { openPane } from "../support/pane";

/** Evenly spaced quantiles of a Weibull life with shape 2, as [time, status], stopped at `end`. */
function specimens(count, scale, end) {
  return Array.from({ length: count }, (_, index) => {
    const life = Math.round(scale * Math.sqrt(-Math.log(1 - (index + 0.5) / count)));
    return life < end ? [life, "failed"] : [end, "runout"];
  });
}

const AT_LOW_LOAD = specimens(20, 9000, 12_000);
const SPRINGS = [
  ["Spring fatigue, rig 3"],
  ["Load (N)", "Time (cycles)", "Status"],
  ...AT_LOW_LOAD.map((row) => [200, ...row]),
  ...specimens(15, 2000, 12_000).map((row) => [300, ...row]),
];

/** The Weibull likelihood equations hold at the estimates, whatever found them. */
function expectMaximumLikelihood(rows, shape, scale) {
  const total = (term) =>
    rows.reduce((sum, [time, status]) => sum + term(time / scale, Number(status === "failed")), 0);
  const forScale = total((ratio, failed) => ratio ** shape - failed);
  const forShape = total((ratio, failed) => failed / shape + Math.log(ratio) * (failed - ratio ** shape));
  for (const score of [forScale, forShape]) expectNear(score, 0, { abs: 1e-3 });
}

const numberIn = async (box) => Number(await box.inputValue());

async function paste({ page }, text) {
  await page.getByLabel("Paste cells: Life data").evaluate((box, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", cells);
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

describeInBrowser("life data in the pane", (site) => {
  async function fitSelection(rows) {
    const pane = await openPane(site, "fit-life-data/mine", { inExcel: true });
    await pane.excel.enter("Lab", "B2", rows);
    pane.excel.select("Lab", "B:D");
    await pane.button("Use the selection").first().click();
    await pane.sees(/^Lab!/);
    return pane;
  }

  test("goes from a sheet, through a filtered fit, into sudden death and back, with nothing retyped", async () => {
    const pane = await fitSelection(SPRINGS);
    expect(await pane.page.getByRole("list", { name: "How it was read" }).textContent()).toContain("Time (cycles)");
    await pane.reveal("keep");
    await pane.box("keep").click();
    await pane.page.getByRole("option", { name: /Load.*200/ }).click();
    await pane.run();
    await pane.button("Sudden death").click();

    await pane.sees("The life and its time unit come from");
    expect(await pane.shown("stands", "censorTime")).toEqual(["", ""]);
    expect(await pane.box("timeUnit").inputValue()).toBe("cycles");
    const shape = await numberIn(pane.box("shape"));
    expectMaximumLikelihood(AT_LOW_LOAD, shape, await numberIn(pane.box("scale")));

    await pane.enter({ trials: 500, stands: 4, units: 20, censorTime: 12_000 });
    const answer = await pane.run();
    expect(answer).toMatch(/\d cycles/);
    const written = pane.excel.values(await pane.write()).flat();
    expect(written).toEqual(expect.arrayContaining([answer, String(shape)]));
    expect(written.join()).not.toContain("million cycles");
    expect(pane.faults).toEqual([]);
  });

  test("at several stresses, is fitted and carried into an accelerated test", async () => {
    // Arrhenius with 0.6 eV, and a scale of 50,000 hours at 40 °C.
    const scaleAt = (celsius) => 50_000 * Math.exp(0.6 * 11604.518 * (1 / (celsius + 273.15) - 1 / 313.15));
    const rows = [80, 100, 120].flatMap((level) => specimens(30, scaleAt(level), 5000).map((row) => [level, ...row]));
    const pane = await fitSelection([["Temperature (°C)", "Hours", "Status"], ...rows]);
    await pane.enter({ use1: 40 });
    await pane.run();
    await pane.button("Accelerated test").click();

    const cell = (label) => pane.field("factors").getByLabel(`${label}, row 1`);
    expect(await cell("Relationship").inputValue()).toBe("arrhenius");
    expectNear(await numberIn(cell("Slope")), 0.6, { rel: 0.02 });
    expect([await numberIn(cell("Use level")), await numberIn(cell("Highest level"))]).toEqual([40, 120]);
    expectNear(await numberIn(pane.box("scale")), 50_000, { rel: 0.05 });

    await pane.enter({ trials: 300, units: 60 });
    const answer = await pane.run();
    expect(answer).toContain("40 °C");
    expect(pane.excel.values(await pane.write()).flat()).toContain(answer);
    expect(pane.faults).toEqual([]);
  });

  test("gives one fit, whether pasted, typed, or opened as .csv or .xlsx", async () => {
    const header = ["Hours", "Status"];
    const asText = (separator) => [header, ...AT_LOW_LOAD].map((row) => row.join(separator)).join("\r\n");
    const pane = await openPane(site, "fit-life-data/mine");
    const answerAfter = async (give) => {
      await pane.button("Reset").click({ force: true });
      await give();
      return pane.run();
    };
    const pasted = await answerAfter(() => paste(pane, asText("\t")));
    expect(pasted).toContain("among 20 specimens");
    expect(await answerAfter(() => pane.page.getByLabel("Paste cells: Life data").fill(asText(",")))).toBe(pasted);
    const csv = Buffer.from(`\ufeff${asText(";")}`, "utf16le");
    expect(await answerAfter(() => pane.chooseFile("Open a file…", "lab.csv", csv))).toBe(pasted);
    const open = (sheets) =>
      pane.chooseFile(
        "Open a file…",
        "lab.xlsx",
        workbookOf(...Object.entries(sheets).map(([name, rows]) => ({ name, rows }))),
      );
    const [results, others] = [
      [header, ...AT_LOW_LOAD],
      [header, ...AT_LOW_LOAD.slice(1)],
    ];
    const fromChosenSheet = await answerAfter(async () => {
      await open({ Others: others, Results: results });
      await pane.page.getByLabel("Sheet", { exact: true }).selectOption({ label: "Results" });
    });
    expect(fromChosenSheet).toBe(pasted);
    // With no choice made: the first sheet that holds life data, unless there is a run sheet.
    expect(await answerAfter(() => open({ Notes: [["See over"]], Results: results }))).toBe(pasted);
    expect(await answerAfter(() => open({ Others: others, "Run sheet": results }))).toBe(pasted);
    expect(pane.faults).toEqual([]);
  });

  test("that is damaged or unclear gets a message beside it", async () => {
    const pane = await openPane(site, "fit-life-data/mine");
    await pane.chooseFile("Open a file…", "lab.xlsx", new Uint8Array([80, 75, 3, 4, 1, 2, 3]));
    await pane.field("data").getByRole("alert").filter({ hasText: "is damaged" }).waitFor();
    await paste(pane, "Hours\tStatus\n100\tF\n200\t<b>x</b>\n300\tS");
    await pane
      .field("data")
      .getByRole("alert")
      .filter({ hasText: /^Life data: .*<b>x<\/b>/ })
      .waitFor();
    expect(await pane.page.locator("main b").count()).toBe(0);
  });

  test("of 100,000 rows is previewed in part, and fitted", async () => {
    const pane = await openPane(site, "fit-life-data/mine");
    const rows = specimens(100_000, 90_000, 120_000);
    await paste(pane, ["Hours\tStatus", ...rows.map((row) => row.join("\t"))].join("\n"));
    await pane.sees("100,001 rows");
    expect(await pane.page.locator(".preview tbody tr").count()).toBe(5);
    // B10 is 90,000 × √(−ln 0.9) = 29,213.
    expect(await pane.run()).toMatch(/29,2\d\d/);
    await pane.charts();
    expect(await pane.page.locator("main *").count()).toBeLessThan(10_000);
  });
});
