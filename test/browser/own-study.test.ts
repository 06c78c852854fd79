import { STUDIES } from "../../src/studies/catalogue";
import { describeInBrowser } from "../support/browser";
import { readXlsx } from "../support/excel-host/xlsx";
import { openPane, SEAL } from "../support/pane";

const BEARINGS = { timeUnit: "hours", stands: 4, maxUnits: 12, deadline: 900, q: "B10", shape: 1.5, scale: 200 };

const cellsOf = ({ bytes }) => readXlsx(bytes).flatMap(({ cells }) => Object.values(cells).map(({ value }) => value));

describeInBrowser("the user's own study", (site) => {
  test("starts empty in every study, with what a plan needs on one screen", async () => {
    const pane = await openPane(site, "", { viewport: { width: 350, height: 700 } });
    for (const { id } of STUDIES) {
      await pane.goTo(`${id}/mine`);
      const typed = await pane.page.locator("form input").evaluateAll((boxes) => boxes.map(({ value }) => value));
      expect([id, typed.join("")]).toEqual([id, ""]);
      const { y, height } = await pane.page.locator("form .group").last().boundingBox();
      expect([id, y + height <= 700]).toEqual([id, true]);
      await pane.sees("Still to enter");
    }
  });

  test("holds nothing of the example, even of one that was changed first", async () => {
    const pane = await openPane(site, "find-my-plan");
    await pane.enter({ trials: 300, label: "Tried out", unitCost: 777, changeover: 3 });
    await pane.link("My study").click();
    await pane.enter({ trials: 300, ...BEARINGS });
    await pane.run();
    const file = await pane.download("Download .xlsx");
    expect(file.name).toBe("Find-my-plan.xlsx");
    const cells = cellsOf(file).filter((value) => value !== "");
    expect(cells.join("\n")).not.toMatch(/Laminate|Tried out|million cycles|Changeover|Changed example/);
    expect(cells[cells.indexOf("Cost of a specimen") + 1]).toBe("0");
    expect(pane.faults).toEqual([]);
  });

  test("cannot be mistaken for a changed example, which says what it is and cannot be saved", async () => {
    const pane = await openPane(site, "demonstration");
    await pane.enter({ label: "Bearings" });
    await pane.run();
    expect(cellsOf(await pane.download("Download .xlsx")).join()).toContain("Changed example: Bearings");
    await pane.unfold("Open a saved study");
    expect(await pane.button("Export a study file").count()).toBe(0);
    expect(await pane.field("author").count()).toBe(0);
  });

  test("prints its particulars on the page to sign, with no new run, and shares the author", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter(SEAL);
    await pane.run();
    await pane.enter({ part: "S-114 rev C", author: "A".repeat(51) });
    await pane.field("author").getByRole("alert").waitFor();
    expect(await pane.button("Download .xlsx").isDisabled()).toBe(true);
    await pane.enter({ author: "Test lab" });
    expect(await pane.currentAnswer().count()).toBe(1);
    expect(cellsOf(await pane.download("Download .xlsx")).join()).toMatch(/S-114 rev C.*Test lab/s);

    await pane.goTo("fit-life-data/mine");
    await pane.chooseFile("Open a file…", "lab.csv", "Hours,Status\n100,F\n200,F\n250,F\n300,S");
    expect(await pane.shown("part", "author")).toEqual(["", "Test lab"]);
  });

  test("keeps variants, and sets them side by side", async () => {
    const pane = await openPane(site, "demonstration/mine");
    const variants = pane.page.getByRole("group", { name: "Variants", exact: true });
    const row = (name) => variants.getByRole("row", { name }).first().getByRole("cell").allInnerTexts();
    await pane.enter(SEAL);
    for (const [name, testTime] of Object.entries({ A: 1500, B: 2000, C: 3000 })) {
      await pane.enter({ testTime });
      await pane.answer();
      await pane.button(`Keep this as ${name}`).click();
    }
    await pane.page.reload();
    expect(await row(/^Test time per specimen/)).toEqual(["1500", "2000", "3000"]);
    // ln 0.1 / ln 0.95 / lives^1.8 is 21.6, 12.9 and 6.2.
    expect((await row(/^Units/)).map((text) => parseInt(text))).toEqual([22, 13, 7]);
    expect(await variants.locator(".differences tr").count()).toBe(1);
    expect(await pane.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

    await pane.button("Open B").click();
    expect(await pane.answer()).toMatch(/^Test 13 specimens/);
    await pane.button("Remove A").click();
    expect(await row(/^Test time per specimen/)).toEqual(["2000", "3000"]);
    await pane.button("Undo").click();
    await pane.button("Open A").waitFor();
    expect(pane.faults).toEqual([]);
  });

  test("survives double clicks, and Undo goes back step by step", async () => {
    const pane = await openPane(site, "demonstration/mine", { inExcel: true });
    await pane.enter(SEAL);
    await pane.button("Run").dblclick();
    await pane.answer();
    await pane.button("Keep this as A").dblclick();
    await pane.button("Write to sheet").dblclick();
    await pane.sees("Written to the new sheet");
    expect(pane.excel.sheetNames()).toHaveLength(2);

    const entries = () => pane.shown("confidence", "testTime", "shape");
    await pane.button("Reset").dblclick();
    expect(await entries()).toEqual(["", "", ""]);
    await pane.button("Undo").click();
    expect(await entries()).toEqual(["0.9", "1500", "1.8"]);
    // The variant goes, then the shape and the test time.
    for (let step = 0; step < 3; step++) await pane.button("Undo").click();
    expect(await entries()).toEqual(["0.9", "", ""]);
    await pane.button("Redo").click();
    expect(await entries()).toEqual(["0.9", "1500", ""]);
    expect(pane.faults).toEqual([]);
  });
});
