import { readDataFile } from "../../src/input/files";
import { describeInBrowser } from "../support/browser";
import { NO_PAUSE, workbookOf } from "../support/data-files";
import { cellName } from "../support/excel-host/areas";
import { openLikeExample } from "../support/own-study";
import { openPane } from "../support/pane";
import { BEARINGS, COOL_CELL, filled, headerRow, SIX_FIXTURES } from "../support/running-tests";

// Each story goes from its plan to its verdict. After the plan, nothing is typed but the lab's results.

/** Two ways for a run sheet to go to the lab and come back. Each resolves once the study has taken the filled sheet. */
const ROUTES = {
  "in Excel": async (pane, entry) => {
    const name = await pane.write("Lab run sheet");
    const sheet = filled(pane.excel.values(name), entry);
    const [top, time] = [headerRow(sheet) + 1, sheet[headerRow(sheet)].indexOf("Status") - 1];
    await pane.excel.enter(
      name,
      cellName(top, time),
      sheet.slice(top).map((row) => row.slice(time, time + 2)),
    );
    await pane.goTo("track-my-test/mine");
    pane.excel.select(name, cellName(top, 0));
    await pane.button("Use the selection").first().click();
    await pane.sees(new RegExp(`^${name.replace(/[()]/g, "\\$&")}!`));
  },
  "through a file": async (pane, entry, visit) => {
    const sheets = await readDataFile("report.xlsx", (await pane.download("Download .xlsx")).bytes, NO_PAUSE);
    const { name, range } = sheets.find((sheet) => sheet.name === "Run sheet");
    const width = Math.max(...range.map((row) => row.length));
    const rows = filled(
      range.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? "")),
      entry,
    );
    await pane.goTo("track-my-test/mine");
    await pane.chooseFile("Open a file…", `visit-${visit}.xlsx`, workbookOf({ name, rows }));
    await pane.sees(`visit-${visit}.xlsx`);
  },
};

const STORIES = {
  "six fixtures at R95/C90, with a failure at 1.4 lives": {
    ...SIX_FIXTURES,
    answers: [
      /^Not shown yet. Run the five survivors to 3.85 lives, or refill the empty stand and stop at 3.71 lives. .* Chance of passing from here: \d\d%. .* from 90% to 85.3%/,
      /^Passed: the results show 95% reliability at 1 life, with 90% confidence. .* to 85.3%. Rule: Weibayes/,
    ],
    parts: ["The options, priced"],
  },
  "bearings on three rigs that live half as long again as guessed": {
    ...BEARINGS,
    answers: [
      /^Change the plan: .* chance of ending by the deadline is \d\d%. Likely finish: \w+ \d+ Feb 2027/,
      /^The test is over, and its goal is met. B10 is/,
    ],
    parts: ["Is it going as planned?", "When the test will end", "The options, priced"],
  },
  "an accelerated test whose coolest cell has no failure": {
    ...COOL_CELL,
    answers: [
      /^(Go on as planned|Change the plan).* Likely finish: \w+ \d+ \w+ 2027/,
      /^The test is over.* B10 at use is/,
    ],
    parts: ["°C has no failure, which is within what the plan expects", "more specimens would help most"],
  },
};

describeInBrowser("Track my test", (site) => {
  for (const [title, { study, inputs, partway, atEnd, answers, parts }] of Object.entries(STORIES)) {
    test.each(Object.keys(ROUTES))(`follows ${title}, %s`, async (route) => {
      const pane = await openPane(site, "", { inExcel: route === "in Excel" });
      await openLikeExample(pane, study, inputs);
      await pane.run();

      await pane.page.clock.setFixedTime(new Date(2027, 0, 25, 9));
      await ROUTES[route](pane, partway, 1);
      expect(await pane.run()).toMatch(answers[0]);
      const result = await pane.page.locator(".result").textContent();
      for (const part of parts) expect(result).toContain(part);
      expect(await pane.charts()).toBeGreaterThan(0);

      await pane.page.clock.setFixedTime(new Date(2027, 3, 15, 9));
      await ROUTES[route](pane, atEnd, 2);
      expect(await pane.run()).toMatch(answers[1]);
      expect(pane.faults).toEqual([]);
    });
  }
});
