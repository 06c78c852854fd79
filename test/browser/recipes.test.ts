import { readFileSync } from "node:fs";
import { describeInBrowser } from "../support/browser";
import { openPane } from "../support/pane";

// Each test follows the steps of a page in docs/recipes. The page must quote the pane's answer, and the figures in
// that answer are worked out here from the laws alone.

const pageOf = (name) => readFileSync(`docs/recipes/${name}.md`, "utf8");
const arrhenius = (energy, use, level) => Math.exp(energy * 11604.518 * (1 / (use + 273.15) - 1 / (level + 273.15)));
/** The lives that each unit must run with no failure. */
const lives = (reliability, confidence, units, shape) =>
  (Math.log(1 - confidence) / Math.log(reliability) / units) ** (1 / shape);

async function takePreset({ page }, name) {
  const list = page.locator("[data-presets] select");
  await list.selectOption({ label: await list.locator("option", { hasText: name }).first().textContent() });
  expect(await page.locator("[data-presets]").textContent()).toContain("compliance with no standard");
}

const fillCell = (pane, field, label, value) => pane.field(field).getByLabel(`${label}, row 1`).fill(String(value));

async function finish(pane, recipe) {
  const answer = await pane.run();
  expect(pageOf(recipe)).toContain(`> ${answer}\n`);
  expect(await pane.charts()).toBeGreaterThan(0);
  expect(pane.faults).toEqual([]);
  return answer.replaceAll(",", "");
}

describeInBrowser("the recipe for", (site) => {
  test("HTOL and FIT rate", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter({ timeUnit: "hours", goal: "failure rate", solveFor: "reliability", confidence: "60%" });
    await pane.enter({ lots: 3, units: 77, testTime: 1000, accelerateBy: "stresses" });
    await takePreset(pane, "HTOL");
    await fillCell(pane, "factors", "Use level", 55);
    const rate = (-1e9 * Math.log(0.4)) / (231 * 1000 * arrhenius(0.7, 55, 125));
    expect(await finish(pane, "htol-fit-rate")).toContain(`at most ${rate.toFixed(1)} FIT`);
  });

  test("solder joints", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter({ accelerateBy: "solder" });
    await takePreset(pane, "Tin-lead");
    await pane.enter({ useSwing: 60, usePeak: 80, useRate: 2, testSwing: 165, testPeak: 125, testRate: 24 });
    await pane.enter({ solveFor: "time", reliability: "R99", missionTime: 10, confidence: "C90" });
    await pane.enter({ missionUnit: "years", usePerDay: 2, units: 32, shape: 4 });
    const factor = (165 / 60) ** 1.9 * (2 / 24) ** (1 / 3) * arrhenius(0.122, 80, 125);
    const cycles = Math.ceil((7300 * lives(0.99, 0.9, 32, 4)) / factor);
    expect(await finish(pane, "solder-thermal-cycling")).toContain(`for ${cycles} cycles each`);
  });

  test("an automotive mission profile", async () => {
    const phases = [...pageOf("automotive-mission-profile").matchAll(/^\| (-?\d+) \| (\d+) \|$/gm)].map((row) =>
      row.slice(1).map(Number),
    );
    const pane = await openPane(site, "demonstration/mine", { inExcel: true });
    await pane.enter({ timeUnit: "hours", accelerateBy: "profile" });
    await takePreset(pane, "HTOL");
    await fillCell(pane, "factors", "Highest level", 150);
    await pane.excel.enter("Profile", "B2", [["Temperature (°C)", "Hours"], ...phases]);
    pane.excel.select("Profile", "B2:C7");
    await pane.button("Use the selection").click();
    await pane.sees("5 phases.");
    await pane.enter({ solveFor: "time", reliability: "R97", confidence: "C50", units: 24, shape: 2 });
    await pane.reveal("alsoShow");
    await pane.field("alsoShow").getByRole("button", { name: "Add a row" }).click();
    await fillCell(pane, "alsoShow", "Reliability", "R95");
    await fillCell(pane, "alsoShow", "Confidence", "C90");
    const mission = phases.reduce((total, [level, hours]) => total + hours / arrhenius(0.7, level, 150), 0);
    const hours = Math.ceil(10 * mission * lives(0.95, 0.9, 24, 2)) / 10;
    expect(await finish(pane, "automotive-mission-profile")).toContain(`for ${hours} hours each`);
  });

  test("package ageing by Q10", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter({ timeUnit: "days", reliability: "R95", missionTime: 5, confidence: "C95", missionUnit: "years" });
    await pane.enter({ accelerateBy: "stresses" });
    await takePreset(pane, "Package ageing");
    await fillCell(pane, "factors", "Use level", 23);
    await fillCell(pane, "factors", "Highest level", 55);
    const days = Math.ceil((10 * 1825) / 2 ** 3.2) / 10;
    expect(await finish(pane, "shelf-life-q10")).toContain(`Test 59 specimens for ${days} days each`);
  });
});
