import { BEARING_JOB } from "../support/bearing-job";
import { describeInBrowser } from "../support/browser";
import { readXlsx } from "../support/excel-host/xlsx";
import { openPane } from "../support/pane";

describeInBrowser("Your lab", (site) => {
  test("takes the bearing job with a start date and a deadline date, and gives dates", async () => {
    const pane = await openPane(site, "find-my-plan/mine");
    expect(await pane.box("rigs").isVisible()).toBe(false);
    await pane.enter({ ...BEARING_JOB, rigHourlyCost: 5, trials: 2000 });
    expect(await pane.field("stands").count()).toBe(0);
    expect(await pane.run()).toMatch(/on 3 rigs, .* on Mon 18 Jan 2027, 08:00: .* likely finish is \w+ \d+ Jan 2027/);

    await pane.charts();
    expect((await pane.page.locator(".plot svg").allTextContents()).join()).toMatch(/Mon 4 Jan/);
    const workbook = JSON.stringify(readXlsx((await pane.download("Download .xlsx")).bytes));
    for (const words of ["Changeover", "No staff", "Add a Saturday shift", "Start Mon 4 Jan 2027, 08:00"]) {
      expect(workbook).toContain(words);
    }
    expect(pane.faults).toEqual([]);
  });

  test("is remembered between studies, but a saved study holds its own", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter({ changeover: 2 });
    await pane.unfold("Save or open a study");
    const { name, bytes } = await pane.download("Export a study file");
    await pane.chooseFile("Import…", name, bytes);
    await pane.sees(/^Opened/);

    await pane.goTo("sudden-death/mine");
    await pane.sees("“Your lab” is as you last entered it.");
    expect(await pane.box("changeover").inputValue()).toBe("2");
    await pane.enter({ timeUnit: "million cycles", changeover: 6, rate: 0.018 });

    const labIn = async (id, timeUnit) => {
      await pane.goTo(`${id}/mine`);
      await pane.enter({ timeUnit });
      return pane.shown("changeover", "rate");
    };
    // A rate in million cycles means nothing to a study in hours.
    expect(await labIn("sample-size", "hours")).toEqual(["6", ""]);
    expect(await labIn("find-my-plan", "million cycles")).toEqual(["6", "0.018"]);
    expect(await labIn("demonstration", "million cycles")).toEqual(["2", ""]);
    expect(pane.faults).toEqual([]);
  });
});
