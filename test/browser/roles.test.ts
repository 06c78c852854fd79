import { describeInBrowser } from "../support/browser";
import { value } from "../support/functions";
import { openPane } from "../support/pane";

const ROWS = [
  [17.2, 410, "u", 1],
  [19.9, 655, "u", 2],
  [18.4, 700, "w", 1],
  [21.7, 820, "u", 1],
  [16.1, 1090, "u", 3],
  [20.3, 1500, "v", 6],
];
const text = (header) => [header, ...ROWS].map((row) => row.join("\t")).join("\n");

describeInBrowser("a table whose headings mean nothing", (site) => {
  test("is fitted by choosing roles, and again after saving and reopening", async () => {
    const pane = await openPane(site, "fit-life-data/mine");
    await pane.chooseFile("Open a file…", "lab.txt", text(["Qa", "Qb", "Qc", "Qd"]));
    await pane.field("data").getByRole("alert").filter({ hasText: "no header names a time" }).waitFor();
    for (const [column, role] of Object.entries({ Qb: "time", Qc: "status", Qd: "count" }))
      await pane.page.getByLabel(`Role of ${column}`).selectOption(role);
    const marks = pane.page.getByRole("group", { name: /What each value of "Qc" means/ });
    for (const [status, mark] of Object.entries({ u: "failed", v: "still running", w: "come off" }))
      await marks.getByLabel(status, { exact: true }).selectOption(mark);

    const clean = ROWS.map(([, time, status, count]) => [time, status === "u" ? "F" : "S", count]);
    const answer = await pane.run();
    expect(answer).toContain(` ${Math.round(await value("FIT_QUANTILE", clean, "B10"))} `);
    expect(answer).toContain("7 failures among 14 specimens");

    await pane.unfold("Save or open a study");
    const { bytes } = await pane.download("Export a study file");
    expect(JSON.parse(String(bytes)).inputs.roles).toEqual([
      ["Qb", "time"],
      ["Qc", "status"],
      ["Qd", "count"],
    ]);
    const reopened = await openPane(site, "fit-life-data/mine");
    await reopened.unfold("Save or open a study");
    await reopened.chooseFile("Import…", "study.json", bytes);
    await reopened.sees(/^Opened/);
    expect(await reopened.page.getByLabel("Role of Qb").inputValue()).toBe("time");
    expect(await reopened.run()).toBe(answer);

    // The choices belong to that table, and go when another comes.
    await reopened.chooseFile("Open a file…", "other.csv", "Hours,Status\n100,F\n200,F\n250,F\n300,S");
    await reopened.sees(/^other\.csv/);
    expect(await reopened.run()).toContain("3 failures among 4 specimens");
    expect([...pane.faults, ...reopened.faults]).toEqual([]);
  });
});
