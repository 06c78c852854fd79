import { describeInBrowser } from "../../support/browser";
import { openExcel } from "./harness";

const TABLE = [
  ["Hours", "Status"],
  [100, "F"],
  ["", ""],
  ["1500+", ""],
  [300, "S"],
];

describeInBrowser("reading the selection", (site) => {
  test("a range, whole columns, or any one cell give the table, empty rows and all", async () => {
    const { excel, run } = await openExcel(site);
    await excel.enter("Lab", "B3", TABLE);
    for (const address of ["B3:C7", "B:C", "A1:E40", "3:7"]) {
      excel.select("Lab", address);
      expect(await run("readSelection")).toMatchObject({ address: "Lab!B3:C7", range: TABLE });
    }
    await excel.enter("Lab", "B1", [["Results of March"]]);
    await excel.enter("Lab", "B10", [["Checked by Ann"]]);
    await excel.enter("Lab", "F3", [[1], [2]]);
    for (const address of ["B3", "C4", "B6", "C7"]) {
      excel.select("Lab", address);
      expect(await run("readSelection")).toMatchObject({ address: "Lab!B3:C7", range: TABLE });
    }
  });

  test("a long column is read in parts, in order", async () => {
    const { excel, run } = await openExcel(site);
    const rows = Array.from({ length: 60_000 }, (_, index) => [index + 1]);
    await excel.enter("Sheet1", "A1", rows);
    excel.select("Sheet1", "A:A");
    expect((await run("readSelection")).range.join()).toBe(rows.join());
  });

  test("an empty, split or huge selection is refused with the remedy", async () => {
    const { excel, run } = await openExcel(site);
    const refusalOf = async (address) => (excel.select("Sheet1", address), (await run("readSelection")).refused);
    expect(await refusalOf("D4")).toMatch(/empty; select the data/);
    expect(await refusalOf("A1:A3,C1:C3")).toMatch(/select one block/);
    await excel.enter("Sheet1", "A1", [[1]]);
    await excel.enter("Sheet1", "Z900000", [[1]]);
    expect(await refusalOf("A:Z")).toMatch(/A1:Z900000 is past the limit/);
  });
});

describeInBrowser("saved texts", (site) => {
  test("outlive the pane, and are listed, replaced and deleted by name", async () => {
    const { excel, run, reopen } = await openExcel(site);
    excel.settings.set("Office.AutoShowTaskpaneWithDocument", true);
    await run("saveText", "Seals", "old");
    await run("saveText", "Seals", '{"é": "=1+1"}');
    await run("saveText", "bearings", "b");
    await reopen();
    expect(await run("listSaved")).toEqual(["bearings", "Seals"]);
    expect(await run("loadText", "Seals")).toBe('{"é": "=1+1"}');
    await run("deleteSaved", "Seals");
    expect(await run("listSaved")).toEqual(["bearings"]);
    expect((await run("loadText", "Seals")).refused).toMatch(/no saved study "Seals"/);
    expect((await run("saveText", " ", "text")).refused).toMatch(/give it a name/);
  });

  test("past the limit a text is refused, and the old one is kept", async () => {
    const { run } = await openExcel(site);
    await run("saveText", "Big", "x".repeat(600_000));
    expect(await run("saveText", "Big", "y".repeat(600_000))).toBeNull();
    await run("saveText", "Small", "kept");
    expect((await run("saveText", "Small", "é".repeat(200_000))).refused).toMatch(
      /401 KB.*300 KB; delete a saved study/,
    );
    expect((await run("saveText", "Small", "x".repeat(1_000_000))).refused).toMatch(/KB; export it as a file/);
    expect(await run("loadText", "Small")).toBe("kept");
  });
});
