import { readShifts, shiftsText } from "../../../src/input/lab/shifts";
import { demonstrationStudy } from "../../../src/studies/demonstration";
import { findMyPlanStudy } from "../../../src/studies/find-my-plan";
import { sampleSizeStudy } from "../../../src/studies/sample-size";
import { suddenDeathStudy } from "../../../src/studies/sudden-death";
import { call, value } from "../../support/functions";
import { expectNear } from "../../support/near";
import { block, column, expectLiveSheetToAgree, reportOf, resultOf } from "../../support/reports";

const LIFE = { timeUnit: "hours", lifeFrom: "shape and scale", q: "B10", shape: 2, scale: 55, trials: 300 };
const WEEKDAYS = { staffed: "Mon-Fri 08:00-17:00", startDate: "2027-05-03" };
const NO_COSTS = { unitCost: null, hourlyCost: null };

/** The moments in a text, such as "Fri 7 May 2027, 17:00", at which a weekday lab is empty. */
function unstaffedIn(text) {
  const moments = [...text.matchAll(/(\w{3}) \d+ \w{3} \d{4}, (\d\d:\d\d)/g)];
  expect(moments.length).toBeGreaterThan(0);
  return moments.filter(([, day, time]) => /Sat|Sun/.test(day) || time < "08:00" || time > "17:00").map(([all]) => all);
}

describe("Find my plan", () => {
  const job = { ...LIFE, ...WEEKDAYS, ...NO_COSTS, changeover: 3, maxUnits: 30, deadline: "2027-05-21 17:00" };

  test("with a budget, leaves rigs idle rather than give a worse plan, and ends in staffed hours", async () => {
    const costs = { rigSize: 2, unitCost: 200, rigHourlyCost: 10, budget: 9000, precision: null };
    const [few, many] = [
      await reportOf(findMyPlanStudy, { ...job, ...costs, rigs: 2 }),
      await reportOf(findMyPlanStudy, { ...job, ...costs, rigs: 6 }),
    ];
    expect(many.keyFigures[0].value).toBeLessThanOrEqual(few.keyFigures[0].value);
    expect(many.answer).toMatch(/leave \d rigs? idle/);
    for (const report of [few, many]) {
      const [unchanged, ...changed] = column(block(report, "What a change in the lab"), "Precision factor");
      // Other hours give the same draws other censoring, so a row may be higher by chance: by under half a standard error.
      expect(Math.max(...changed)).toBeLessThanOrEqual(1.03 * unchanged);
      expect(
        unstaffedIn(
          JSON.stringify(report)
            // That change makes Saturday a staffed day.
            .replace(/"Add a Saturday shift[^"]*"/g, "")
            .match(/stop everything on .{22}/g)
            .join(),
        ),
      ).toEqual([]);
    }
  });

  test.each([true, false])(
    "suggests a staffed deadline, after its own plan's finish (unattended: %s)",
    async (unattended) => {
      const tight = {
        ...job,
        stands: 4,
        maxUnits: 200,
        deadline: "2027-05-14 17:00",
        precision: unattended ? 1.4 : 1.7,
        unattended,
      };
      const { report, offers } = await resultOf(findMyPlanStudy, tight);
      expect(report.answer).toMatch(/likely finish is \w+ 14 May.*\. To do better, raise [^.]+\.$/);
      expect(unstaffedIn(offers.find(({ changes }) => changes.deadline).label)).toEqual([]);
    },
  );

  test("on one stand lists no groups, and offers the last staffed moment for a deadline at night", async () => {
    const { report, offers } = await resultOf(findMyPlanStudy, {
      ...job,
      stands: 1,
      deadline: "2027-06-30",
      precision: null,
    });
    expect(column(block(report, "The best plan of each"), "Plan").sort()).toEqual(["Run to deadline", "Traditional"]);
    expect(report.warnings.join()).toContain("Nobody is there at your deadline of Wed 30 Jun 2027, 00:00");
    expect(offers.map(({ changes }) => changes.deadline)).toContain("2027-06-29 17:00");
  });
});

test("Sudden death says that it leaves out an own plan's standbys on rigs", async () => {
  const own = { ...LIFE, rigs: 3, rigSize: 3, units: 27, censorTime: 30, plan: "own", g: 6, r: 2, standby: 1 };
  const { report, offers, follow } = await resultOf(suddenDeathStudy, own);
  const without = (await follow(offers.find(({ changes }) => changes.standby === 0))).report;
  expect([report, without].map(({ warnings }) => /standbys are left out/.test(warnings.join()))).toEqual([true, false]);
  expect(without.answer).toBe(report.answer);
});

describe("Sample size, with looks", () => {
  const job = { ...LIFE, scale: 500, units: 30, censorTime: 400, precision: null, required: null, ratio: null };

  test("chooses the best staffed ages, and dates them on the run sheet", async () => {
    const report = await reportOf(sampleSizeStudy, { ...job, ...WEEKDAYS, looks: 3 });
    expect(report.warnings).toEqual([]);
    expect(report.answer).toContain("Thu 20 May 2027, 00:00 (the staff are back Thu 20 May 2027, 08:00)");
    expect(unstaffedIn(report.runSheet.instructions.find((line) => /looks fall on/.test(line)))).toEqual([]);
    const variance = (ages) =>
      value(
        "AVAR",
        "B10",
        30,
        400,
        2,
        500,
        "weibull",
        false,
        ages.map((age) => [age]),
      );
    // Every third staffed hour from Monday 08:00.
    const hours = [0, 1, 2, 3, 4, 7, 8, 9, 10, 11, 14, 15]
      .flatMap((day) => [0, 3, 6, 9].map((hour) => 24 * day + hour))
      .slice(1);
    const tried = await Promise.all(
      hours.flatMap((first) => hours.filter((age) => age > first).map((age) => variance([first, age]))),
    );
    expect(await variance(column(block(report, "What each look"), "Age"))).toBeLessThanOrEqual(
      1.002 * Math.min(...tried),
    );
  });

  test("has the same precision on rigs as on single stands, and the length of its loads", async () => {
    const readouts = [[168], [336]];
    const single = await reportOf(sampleSizeStudy, { ...job, readouts });
    for (const [rigs, rigSize, length] of [
      [1, 30, 400],
      [1, 15, 800],
    ]) {
      const report = await reportOf(sampleSizeStudy, { ...job, readouts, rigs, rigSize });
      expect(report.keyFigures[2].value).toBe(single.keyFigures[2].value);
      expectNear(report.keyFigures[1].value, length, { rel: 1e-3 });
      expect([report.answer, report.runSheet.inspected]).toEqual([expect.stringContaining("with 3 looks"), true]);
      await expectLiveSheetToAgree(report.liveSheet);
    }
  });

  test("says which tests are more precise than was asked, and why", async () => {
    const report = await reportOf(sampleSizeStudy, { ...job, units: null, precision: 1.8, looks: 3, trials: 1000 });
    const table = block(report, "Tests that reach a factor of 1.8");
    const reasons = column(table, "Size set by");
    const finer = column(table, "Precision factor").flatMap((factor, row) => (factor < 1.5 ? reasons[row] : []));
    expect(new Set(finer)).toEqual(new Set(["An estimate in 99% of tests"]));
  });
});

describe("likely slips in the lab", () => {
  const warningsOf = async (study, lab) => (await reportOf(study, { hourlyCost: null, ...lab })).warnings.join(" ");

  test.each([
    [{ staffed: "Mon-Fri 9:00-5:00" }, "write 09:00-17:00"],
    [{ staffed: "Mon-Fri 8:00-12:00, 1:00-5:00" }, "write 13:00-17:00"],
    [{ staffed: "Mon-Fri; 09:00-17:00" }, "leave out the semicolon"],
    [{ staffed: "Mon-Fri 08:00-12:00; 13:00-17:00" }, "every day of the week"],
    [{ rate: 18_000 }, "18,000 times the pace of the clock"],
    [{ ...WEEKDAYS, holidays: [["2026-05-06"]] }, "Wed 6 May 2026 is before the start"],
    [{ rigHourlyCost: 50 }, "not on a clock"],
  ])("%j has a warning", async (lab, words) => {
    expect(await warningsOf(demonstrationStudy, { timeUnit: "hours", ...lab })).toContain(words);
  });

  test.each([
    "Mon-Fri 22:00-06:00",
    "Mon-Fri 14:00-22:00, 06:00-14:00",
    "Mon-Fri 08:00-17:00; Sat",
    "06:00-22:00; Sat",
  ])("%s has none", async (staffed) =>
    expect(await warningsOf(demonstrationStudy, { timeUnit: "hours", staffed, rate: 1 })).not.toMatch(/Check the|pace/),
  );

  test("every study has the check", async () => {
    const lab = { ...LIFE, staffed: "Mon-Fri 9:00-5:00", deadline: 400, units: 15, censorTime: 60, precision: null };
    for (const study of [findMyPlanStudy, suddenDeathStudy, sampleSizeStudy]) {
      expect(await warningsOf(study, lab)).toContain("write 09:00-17:00");
    }
  });

  test.each(["2027-05-06 to 2027-05-07", "2027-05-06 - 2027-05-07", "2027-05-06, 2027-05-07"])(
    "%s needs a row for each day",
    (days) =>
      expect(reportOf(demonstrationStudy, { ...WEEKDAYS, holidays: [[days]] })).rejects.toThrow("one row for each day"),
  );

  test("a function says that its deadline is not a date", async () => {
    await expect(call("BESTPLAN", "B10", 4, "2027-05-21", 30, 2, 55)).rejects.toThrow(
      "clock hours from the lab's Start",
    );
    await expect(call("SIM_LAB", "B10", 2, 2, 1, 30, "none", "2027-05-21 17:00", 2, 55)).rejects.toThrow(
      "clock hours from",
    );
  });

  test("a week that wraps past Sunday is written as it was typed", () => {
    expect(shiftsText(readShifts("Sun-Thu 07:00-15:00", "staffed"))).toBe("Sun-Thu 07:00-15:00");
  });
});
