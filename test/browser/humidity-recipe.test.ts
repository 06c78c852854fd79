import { readFileSync } from "node:fs";
import { describeInBrowser } from "../support/browser";
import { cellName } from "../support/excel-host/areas";
import { call } from "../support/functions";
import { expectNear } from "../support/near";
import { openPane } from "../support/pane";

const RECIPE = readFileSync("docs/recipes/humidity.md", "utf8");
const TALLY = RECIPE.split("\n")
  .filter((line) => /^\| /.test(line))
  .map((line) => line.slice(2, -2).split(" | "));
const FACTORS = [
  ["arrhenius", "", 40],
  ["peck", 3, 60],
];

/** The answer gives three digits. */
async function expectLifeOf(answer: string, data) {
  const [[life]] = await call("ALT_QUANTILE", data, 0.1, FACTORS, null, null, null, null, [[false, true]]);
  const [, stated] = /^The B10 life in use \(40 °C, 60% RH\) is ([\d,]+) hours/.exec(answer);
  expectNear(Number(stated.replaceAll(",", "")), life, { rel: 5e-3 });
}

describeInBrowser("the recipe for humidity in two chambers", (site) => {
  test("plans the test, and its run sheet is fitted with the exponent held", async () => {
    const pane = await openPane(site, "accelerated/mine", { inExcel: true });
    await pane.enter({ timeUnit: "hours", shape: 2, scale: "100000" });
    await pane.page.getByLabel("Start from a preset").selectOption({ label: "Humidity, THB or 85/85 (3 and 0.8 eV)" });
    await pane.sees(/From AEC-Q100 Rev-H/);
    await pane.page.getByLabel("Use level, row 1").fill("40");
    await pane.page.getByLabel("Use level, row 2").fill("60");
    await pane.page.getByLabel("The slope is, row 2").selectOption("known");
    await pane.enter({ units: 154, censorTime: 1000, chambers: 2, trials: 300 });
    await pane.enter({ slots: 77, readouts: "168, 500", q: "B10", precision: 2.5 });
    const planned = await pane.run();
    const [cells] = /77 at \d+ °C and 85% RH; 77 at 85 °C and 85% RH/.exec(planned);

    const name = await pane.write("Lab run sheet");
    const top = pane.excel.sheet(name).print.repeatedRow;
    const [header, ...specimens] = pane.excel.values(name).slice(top);
    const outcomes = [
      ["", 168, "F"],
      [168, 500, "F"],
      [500, 1000, "F"],
      [500, 1000, "F"],
    ];
    const results = specimens.map((_, at) => outcomes[at % (at < 77 ? 15 : 6)] ?? ["", 1000, "S"]);
    await pane.excel.enter(name, cellName(top + 1, header.indexOf("Last inspected (hours)")), results);
    await pane.goTo("fit-life-data/mine");
    pane.excel.select(name, cellName(top + 2, 0));
    await pane.button("Use the selection").first().click();
    await pane.sees(/^Run sheet.*!/);
    await expectLifeOf(await pane.run(), pane.excel.values(name).slice(top));
    expect(pane.faults).toEqual([]);
    expect(RECIPE).toContain(cells);
  });

  test("fits the lab's tally as it is", async () => {
    const pane = await openPane(site, "fit-life-data/mine");
    await pane.chooseFile("Open a file…", "tally.csv", TALLY.join("\n"));
    await pane.sees(/number tested from/);
    await pane.enter({ use1: 40, use2: 60, relationship2: "humidity", slope2: 3 });
    const answer = await pane.run();
    const intervals = TALLY.slice(1).flatMap((row, at) => {
      const [heat, humidity, readout, tested, failed] = row.map(Number);
      const found = [at % 3 === 0 ? "" : Number(TALLY[at][2]), readout, failed, heat, humidity];
      return at % 3 < 2 ? [found] : [found, [readout, "", tested - failed, heat, humidity]];
    });
    await expectLifeOf(answer, [["Start", "End", "Count", "Stress 1", "Stress 2"], ...intervals]);
    expect(pane.faults).toEqual([]);
    expect(RECIPE).toContain(/is [\d,]+ hours/.exec(answer)[0]);
  });
});
