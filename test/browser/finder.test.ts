import axe from "axe-core";
import { describeInBrowser } from "../support/browser";
import { openPane } from "../support/pane";

async function choose({ page }, question, name) {
  await page.getByRole("searchbox").fill(question);
  await page.getByRole("button", { name: new RegExp(`^${name} `) }).press("Enter");
}

async function violations({ page }) {
  await page.evaluate(axe.source);
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  return (await page.evaluate(() => window.axe.run())).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describeInBrowser("the function finder", (site) => {
  test("finds a function by its task, takes a selection and a choice, and inserts a formula that calculates", async () => {
    const pane = await openPane(site, "functions", { inExcel: true });
    const { excel, page } = pane;
    await excel.enter("Lab data", "A1", [
      ["Hours", "Status"],
      [100, "F"],
      [300, "F"],
      [600, "S"],
    ]);
    expect(await violations(pane)).toEqual([]);
    await choose(pane, "B10 from my data", "FIT_QUANTILE");
    excel.select("Lab data", "A1:B4");
    await pane.button("Selection for data").click();
    await pane.enter({ q: "B10", dist: "exponential" });
    await pane.sees(`=LIFEPLAN.FIT_QUANTILE('Lab data'!A1:B4, "B10", "exponential")`);
    await pane.button("Insert in the active cell").click();
    await pane.sees("A1 is in use");
    expect(await violations(pane)).toEqual([]);

    excel.select("Lab data", "D1");
    await pane.button("Insert in the active cell").click();
    await pane.sees("Inserted in D1");
    await excel.calculated();
    // The exponential's mean is the total time over the failures.
    expect(excel.values("Lab data", "D1")[0][0]).toBeCloseTo(-500 * Math.log(0.9), 6);

    await pane.button("← All functions").click();
    expect(await page.evaluate(() => document.activeElement.value)).toBe("B10 from my data");
    expect(pane.faults).toEqual([]);
  });

  test("with a decimal comma it reads, asks and writes as that Excel does", async () => {
    const pane = await openPane(site, "functions", { locale: "de-DE" });
    await choose(pane, "success run", "DEMO_SAMPLESIZE");
    await pane.enter({ reliability: "0,95", confidence: "90%", missionTime: "1.000", testTime: 1500, shape: "1,8" });
    await pane.sees("The formula still needs missionTime");
    await pane.button("1000").click();
    await pane.sees("=LIFEPLAN.DEMO_SAMPLESIZE(0,95; 0,9; 1000; 1500; 1,8)");
    // ln 0.1 / ln 0.95 / 1.5^1.8 = 21.6.
    await pane.sees("Answer: 22");
    expect(pane.faults).toEqual([]);
  });

  test("on the web it shows the answer, and a refusal that needs two arguments", async () => {
    const pane = await openPane(site, "functions");
    await choose(pane, "success run", "DEMO_SAMPLESIZE");
    await pane.enter({ reliability: "R90", confidence: "90%", missionTime: 100, testTime: 100, shape: 2 });
    // The success run theorem: ln(0.1) / ln(0.9) = 21.85.
    await pane.sees("Answer: 22");
    await pane.button("← All functions").click();
    await choose(pane, "sudden death mean length", "MSDT_MEAN");
    await pane.enter({ g: 4, k: 3, r: 5, shape: 2, scale: 100 });
    expect(await pane.page.getByRole("alert").textContent()).toMatch(/^r: /);
    expect(pane.faults).toEqual([]);
  });
});
