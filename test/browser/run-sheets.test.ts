import { describeInBrowser } from "../support/browser";
import { cellName } from "../support/excel-host/areas";
import { call, cell } from "../support/functions";
import { expectNear } from "../support/near";
import { openLikeExample } from "../support/own-study";
import { openPane } from "../support/pane";

const LOGNORMAL = { dist: "lognormal", shape: 0.5 };

/** For each planning study: changes to its example, and the function that fits its sheet, given the plan by hand. */
const STUDIES = {
  "find-my-plan": [LOGNORMAL, (table) => call("FIT", table, "lognormal")],
  "sample-size": [{ dist: "lognormal" }, (table) => call("FIT", table, "lognormal")],
  "sudden-death": [LOGNORMAL, (table) => call("FIT", table, "lognormal")],
  demonstration: [{ shape: 2.5 }, (table) => call("FIT", table, "weibull", null, null, null, 2.5)],
  accelerated: [LOGNORMAL, (table) => call("ALT_FIT", table, [["arrhenius", "", 55]], "lognormal")],
  "small-sample": [LOGNORMAL, (table) => call("ALT_FIT", table, [["arrhenius", "", 60]], "lognormal")],
  "partly-accelerated": [
    {},
    ([header, ...rows]) => {
      const group = (name) => [header, ...rows.filter((row) => row.includes(name))];
      return call("PALT_FIT", group("Use"), group("Accelerated"), "frechet");
    },
  ],
};

describeInBrowser("run sheets", (site) => {
  test("of every planning study are filled, opened and fitted with nothing retyped, one after another", async () => {
    const pane = await openPane(site, "", { inExcel: true });
    for (const [id, [changes, fitByHand]] of Object.entries(STUDIES)) {
      await openLikeExample(pane, id, { ...changes, ...(id !== "demonstration" && { trials: 400 }) });
      await pane.run();
      const name = await pane.write("Lab run sheet");
      const top = pane.excel.sheet(name).print.repeatedRow;
      const [header, ...specimens] = pane.excel.values(name).slice(top);
      const results = specimens.map((_, at) => [
        Math.round(900 / (1 + at / 20)) + ((at * 37) % 101),
        at % 5 === 4 ? "S" : "F",
      ]);
      await pane.excel.enter(name, cellName(top + 1, header.indexOf("Status") - 1), results);

      await pane.goTo("fit-life-data/mine");
      pane.excel.select(name, cellName(top + 2, 0));
      await pane.button("Use the selection").first().click();
      await pane.sees(new RegExp(`^${name.replace(/[()]/g, "\\$&")}!`));
      await pane.run();
      const scale = pane.page
        .getByRole("row", { name: /^Scale/ })
        .first()
        .getByRole("cell")
        .first();
      const expected = cell(await fitByHand(pane.excel.values(name).slice(top)), "Scale");
      expectNear(Number((await scale.textContent()).replaceAll(",", "")), expected, { rel: 1e-4 });
      expect(await pane.page.locator(".result").textContent()).not.toMatch(/was not used|one population|plan has/);
    }
    expect(pane.faults).toEqual([]);
  });
});
