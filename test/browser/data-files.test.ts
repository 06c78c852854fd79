import { describeInBrowser } from "../support/browser";
import { encoded, shown, workbookOf } from "../support/data-files";
import { openPane } from "../support/pane";

const HEADER = ["Hours", "Status"];
const ROWS = [380, 610, 820, 1150, 1430, 2000].map((hours) => [hours, hours < 2000 ? "F" : "S"]);

describeInBrowser("files, pasted cells and the selection in the pane", (site) => {
  const alert = (pane, text) => pane.field("data").getByRole("alert").filter({ hasText: text });
  const open = (pane, name, bytes) => pane.chooseFile("Open a file…", name, bytes);

  test.each([
    ["paste", (pane) => pane.page.getByLabel("Paste cells: Life data").fill('Hours,Status\n"30,F'), "quotation mark"],
    ["file", (pane) => open(pane, "lab.xlsx", "PK\x03\x04 broken"), "is damaged"],
    ["selection", (pane) => pane.button("Use the selection").first().click(), "selection is empty"],
  ])("after a refused %s, Run does not answer for the old data until it is brought back", async (_, give, cause) => {
    const pane = await openPane(site, "fit-life-data/mine", { inExcel: true });
    await open(pane, "old.csv", [HEADER, ...ROWS].join("\n"));
    const old = await pane.run();
    await give(pane);
    // Pressed at once, while the new data may still be on its way.
    await pane.button("Run").click();
    await alert(pane, cause).waitFor();
    await pane.button("Run").click();
    await alert(pane, /^Life data: /).waitFor();
    expect(await pane.currentAnswer().count()).toBe(0);

    await pane.goTo("sudden-death/mine");
    await pane.goTo("fit-life-data/mine");
    await pane.button("Go back to the earlier data").click();
    await pane.sees(/^old\.csv: /);
    await alert(pane, /./).waitFor({ state: "detached" });
    expect(await pane.run()).toBe(old);
    expect(pane.faults).toEqual([]);
  });

  test("each sheet shows its own notes, and a hidden one is offered but not taken", async () => {
    const pane = await openPane(site, "fit-life-data/mine");
    const book = workbookOf(
      { name: "Old", state: "hidden", rows: [HEADER, ...ROWS.slice(1)] },
      { name: "Results", rows: [HEADER, ...ROWS, [6390]], table: 'ref="A1:B8" totalsRowCount="1"' },
    );
    await open(pane, "lab.xlsx", book);
    const note = pane.field("data").getByText("The table's totals, in row 8, were left out.");
    await note.waitFor();
    await pane.sees("lab.xlsx: 7 rows");
    await pane.page.getByLabel("Sheet", { exact: true }).selectOption({ label: "Old (hidden)" });
    await note.waitFor({ state: "detached" });
    expect(pane.faults).toEqual([]);
  });

  test("the preview shows Shift-JIS as Japanese, and times as times", async () => {
    const pane = await openPane(site, "fit-life-data/mine", { inExcel: true });
    const previewed = (text) =>
      pane.field("data").locator(".preview").getByText(text, { exact: true }).first().waitFor();
    await open(pane, "lab.csv", encoded("時間,状態\n380,故障\n2000,打切り", "shift_jis"));
    await previewed("打切り");
    await open(pane, "lab.xlsx", workbookOf({ rows: [["Time"], [shown(2.5, "[h]:mm")]] }));
    await previewed("60:00:00");
    await pane.excel.enter("Lab", "A1", [["Time"], ["36:00"], ["48:30"]]);
    pane.excel.format("Lab", "A2:A3", "[h]:mm");
    pane.excel.select("Lab", "A1");
    await pane.button("Use the selection").first().click();
    await previewed("48:30:00");
    expect(pane.faults).toEqual([]);
  });
});
