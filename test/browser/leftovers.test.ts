import { describeInBrowser } from "../support/browser";
import { readXlsx } from "../support/excel-host/xlsx";
import { openPane } from "../support/pane";

const noticeIn = ({ page }) => page.getByRole("group", { name: "Values from the example" });
const markedIn = ({ page }) =>
  page.locator("[data-example]").evaluateAll((fields) => fields.map((field) => field.dataset.field));

describeInBrowser("values of the worked example", (site) => {
  test("are listed under the answer once the study is the user's, until emptied or kept", async () => {
    const pane = await openPane(site, "demonstration");
    await pane.run();
    expect(await noticeIn(pane).count()).toBe(0);
    expect(await markedIn(pane)).toContain("missionTime");

    await pane.enter({ missionTime: 2000, timeUnit: "cycles" });
    expect(await markedIn(pane)).not.toContain("missionTime");
    await pane.run();
    const listed = await noticeIn(pane).textContent();
    expect(listed).toMatch(/Check: .*Test time per specimen \(1500\).*Optional: Name \(Pump seal\).*\(400\)/);
    expect(listed).not.toMatch(/Mission time|Time unit|Failures allowed/);

    await pane.button("Empty the optional ones").click();
    await pane.page.getByRole("heading", { name: "Answer", exact: true }).waitFor();
    const [sheet] = readXlsx((await pane.download("Download .xlsx")).bytes);
    expect(JSON.stringify(sheet.cells)).not.toMatch(/Pump seal|Cost of|batches/);
    expect(await noticeIn(pane).textContent()).not.toContain("Optional:");

    await pane.button("Keep them").click();
    expect([await noticeIn(pane).count(), await markedIn(pane)]).toEqual([0, []]);
    await pane.button("Reset").click();
    expect(await markedIn(pane)).toContain("missionTime");
    expect(pane.faults).toEqual([]);
  });

  test("are not looked for in a study that was saved", async () => {
    const pane = await openPane(site, "demonstration");
    await pane.unfold("Save or open a study");
    const { name, bytes } = await pane.download("Export a study file");
    await pane.chooseFile("Import…", name, bytes);
    await pane.sees(/^Opened/);
    expect(await markedIn(pane)).toEqual([]);
  });

  test("give way to a fit's name, and leave no cost behind", async () => {
    const pane = await openPane(site, "fit-life-data");
    await pane.enter({ label: "Fan bearings" });
    await pane.run();
    await pane.button("Find my plan").click();
    await pane.sees(/^Emptied, so enter if needed: Cost of a specimen/);
    const values = await Promise.all(["label", "unitCost", "hourlyCost"].map((name) => pane.box(name).inputValue()));
    expect(values).toEqual(["Fan bearings", "", ""]);
    expect(await markedIn(pane)).toEqual(expect.arrayContaining(["stands", "maxUnits", "precision"]));
  });
});
