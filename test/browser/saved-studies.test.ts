import { FORMAT_VERSION } from "../../src/studies/framework/study-file";
import { describeInBrowser } from "../support/browser";
import { openPane, SEAL } from "../support/pane";

const FOLD = "Save or open a study";

const savedIn = ({ excel }) => [...excel.settings.keys()].filter((key) => key.startsWith("lifeplan.study:"));

describeInBrowser("saved studies", (site) => {
  test("an exported file opens its own study, with the same answer", async () => {
    const first = await openPane(site, "demonstration/mine");
    await first.enter({ ...SEAL, label: "Valve 7", testTime: 2345, confidence: "80%" });
    const answer = await first.run();
    await first.unfold(FOLD);
    const { name, bytes } = await first.download("Export a study file");
    expect(name).toBe("Demonstration-test-Valve-7.json");
    expect(JSON.parse(bytes.toString())).toMatchObject({ study: "demonstration", inputs: { testTime: 2345 } });

    const second = await openPane(site, "sample-size/mine");
    await second.unfold(FOLD);
    await second.chooseFile("Import…", name, bytes);
    await second.sees(`Opened “${name}”`);
    expect(await second.run()).toBe(answer);
  });

  test("a damaged or newer file is refused with the reason, and changes nothing", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter({ testTime: 2345 });
    await pane.unfold(FOLD);
    const file = (changes) =>
      JSON.stringify({ format: "lifeplan-study", version: 1, study: "demonstration", inputs: {}, ...changes });
    for (const [content, reason] of [
      [file({}).slice(0, 40), "damaged or is not JSON"],
      [file({ version: 99 }), "saved by a newer LifePlan"],
      [file({ study: "astrology" }), 'no study "astrology"'],
      [file({ inputs: { testTime: { hours: 1 } } }), 'input "testTime" is damaged'],
      [new Uint8Array([80, 75, 3, 4, 255, 0]), "it is a workbook"],
    ]) {
      await pane.chooseFile("Import…", "study.json", content);
      await pane.page.getByRole("alert").filter({ hasText: reason }).waitFor();
      expect(await pane.box("testTime").inputValue()).toBe("2345");
    }
    expect(pane.faults).toEqual([]);
  });

  test("one saved in the workbook reopens after the pane has closed, and can be deleted", async () => {
    const pane = await openPane(site, "demonstration/mine", { inExcel: true });
    await pane.enter({ ...SEAL, testTime: 2345 });
    const answer = await pane.run();
    await pane.unfold(FOLD);
    await pane.page.getByLabel("Save as").fill("Seal <b>2</b>");
    await pane.button("Save in workbook").click();
    await pane.button("Replace in workbook").waitFor();

    await pane.page.reload();
    await pane.goTo("sample-size/mine");
    await pane.unfold(FOLD);
    await pane.button("Open Seal <b>2</b>").click();
    await pane.sees("Opened “Seal <b>2</b>”");
    expect(await pane.run()).toBe(answer);

    await pane.unfold(FOLD);
    await pane.button("Delete Seal <b>2</b>").click();
    expect(savedIn(pane).length).toBe(1);
    await pane.button("Really delete Seal <b>2</b>").click();
    await pane.sees("Deleted");
    expect(savedIn(pane).length).toBe(0);
  });

  test("a newer one in the workbook is refused, and left as it was", async () => {
    const pane = await openPane(site, "demonstration/mine", { inExcel: true });
    const newer = JSON.stringify({ format: "lifeplan-study", version: FORMAT_VERSION + 1 });
    await pane.page.evaluate(
      (text) => Excel.run(async ({ workbook }) => void workbook.settings.add("lifeplan.study:Next", text)),
      newer,
    );
    const before = [...pane.excel.settings];
    await pane.page.reload();
    await pane.unfold(FOLD);
    await pane.button("Open Next").click();
    await pane.sees("saved by a newer LifePlan");
    expect([...pane.excel.settings]).toEqual(before);
  });
});
