import { describeInBrowser } from "../support/browser";
import { openPane } from "../support/pane";

const DATA = [
  ["Hours", "Code"],
  [410, 1],
  [655, 1],
  [820, 1],
  [1090, 1],
  [1500, 2],
  [1500, 2],
];

describeInBrowser("what a result advises", (site) => {
  test("is done with one click: a file of format 1 changes its bounds, and a doubtful reading is confirmed", async () => {
    const pane = await openPane(site, "fit-life-data/mine");
    const file = { format: "lifeplan-study", version: 1, study: "fit-life-data", inputs: { data: DATA, q: "B10" } };
    await pane.unfold("Save or open a study");
    await pane.chooseFile("Import…", "old.json", JSON.stringify(file));
    await pane.sees(/^Opened/);
    expect(await pane.run()).not.toContain("conditional");

    const offers = pane.page.getByRole("group", { name: "Changes to try" });
    await offers.getByRole("button", { name: /bounds/ }).click();
    await pane.sees(/^Changed the inputs/);
    expect(await pane.answer()).toContain("conditional");

    expect(await pane.page.locator(".result").textContent()).toContain('under "Code"');
    await pane.button("The data was read rightly").click();
    await pane.sees("Changed the inputs: The data was read rightly");
    expect(await pane.answer()).toContain("4 failures among 6 specimens");
    expect(await pane.page.locator(".result").textContent()).not.toContain('under "Code"');
    expect(pane.faults).toEqual([]);
  });
});
