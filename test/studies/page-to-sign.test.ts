// What the page to sign says, for every study in each of its modes.
import { layOutReport } from "../../src/report/layout/report-sheet";
import { PAGE_HEIGHT } from "../../src/report/layout/pages";
import { total } from "../../src/report/layout/sheet";
import { isPlain } from "../../src/report/plain-words";
import { STUDIES } from "../../src/studies/catalogue";
import { reportToXlsx } from "../../src/writers/xlsx";
import { describeInLibreOffice, printed } from "../support/libreoffice";
import { CASES } from "../support/page-cases";
import { blemishes, reportOf } from "../support/reports";
import { textsIn, wrongWords } from "../support/wording";

const ALL = STUDIES.flatMap(({ id }) => Object.keys(CASES[id]).map((name) => [id, name]));

const changed = (id, changes) =>
  reportOf(
    STUDIES.find((each) => each.id === id),
    { trials: 200, ...changes },
  );

const reports = new Map();
function reportFor(id, name) {
  if (!reports.has(id + name)) reports.set(id + name, changed(id, CASES[id][name]));
  return reports.get(id + name);
}

const printedCells = ({ cells, printArea }) => cells.filter(({ column }) => column < printArea.columns);
const numbersIn = (text) => (text.match(/\d[\d,]*(\.\d+)?/g) ?? []).map((each) => Number(each.replace(/,/g, "")));
const factOf = ({ signOff }, label) => new Map(signOff.test).get(label);
const figureOf = ({ keyFigures }, label) => keyFigures.find((each) => each.label === label).value;

describe.each(ALL)("%s, %s", (id, name) => {
  test("one page in plain words, with a chart, three risks and lines to sign on", async () => {
    const report = await reportFor(id, name);
    const page = layOutReport(report, { pageOnly: true });
    const texts = printedCells(page).map(({ value }) => value);
    expect(total(page.rowHeights)).toBeLessThanOrEqual(PAGE_HEIGHT);
    const labels = ["Part", "Purpose", "Author", "Signature", "Date", "1.", "2.", "3."];
    const ofPlan = report.signOff.kind === "plan" ? ["Specimens", "Stress", "Length", "Cost", "Approved by"] : [];
    expect(texts).toEqual(expect.arrayContaining([...labels, ...ofPlan, ...report.signOff.known]));
    expect(new Set(report.signOff.risks).size).toBe(3);

    const [{ title, x, y, series }] = page.charts;
    const legend = series.filter(({ listed }) => listed).map((each) => each.name);
    // The heading holds the user's own name for the work.
    expect([...texts.slice(1), title, x.title, y.title, ...legend].filter((text) => !isPlain(text))).toEqual([]);
    expect([...blemishes(report.signOff), ...wrongWords(report)]).toEqual([]);
  });

  test("each figure of the headline is one that the answer or the inputs give", async () => {
    const { signOff, answer, keyFigures, inputs } = await reportFor(id, name);
    const given = [...numbersIn(textsIn([answer, inputs]).join(" ")), ...keyFigures.map(({ value }) => value)];
    expect(given).toEqual(expect.arrayContaining(numbersIn(signOff.headline)));
  });

  test("no standard error is printed before the appendix", async () => {
    const texts = printedCells(layOutReport(await reportFor(id, name))).map(({ value }) => String(value));
    expect(texts.slice(0, texts.indexOf("Appendix")).filter((text) => /standard error/i.test(text))).toEqual([]);
  });
});

const PLANS = ALL.filter(([id]) => !["fit-life-data", "track-my-test"].includes(id));

test.each(PLANS)("%s, %s: the plan is the largest point or the heaviest line of its chart", async (id, name) => {
  const [{ series }] = layOutReport(await reportFor(id, name), { pageOnly: true }).charts;
  const plan = series.find((each) => each.name.startsWith("This plan"));
  const size = (each) => (plan.markerSize ? each.markerSize : each.line?.width) ?? 0;
  expect(size(plan)).toBeGreaterThanOrEqual(2 * Math.max(...series.filter((each) => each !== plan).map(size)));
});

test.each(PLANS.filter(([id, name]) => id !== "demonstration" && name === "example"))(
  "%s promises the range that its answer gives",
  async (id, name) => {
    const { answer, signOff } = await reportFor(id, name);
    expect(signOff.known[0]).toContain(/\((about [\d,.]+ to [^)]+)\)/.exec(answer)[1]);
  },
);

test("a cost says what it covers, and an MTBF test its spares", async () => {
  const mtbf = { goal: "mtbf", mtbf: 5000, solveFor: "time", units: 5, failures: 2, unitCost: 10, hourlyCost: null };
  const report = await changed("demonstration", { ...mtbf, deadline: null });
  expect(factOf(report, "Specimens")).toContain("Keep 2 spares");
  expect(factOf(report, "Cost")).toMatch(/^Your rates give about \d+, for specimens alone\.$/);
});

test("a staged MTBF test has the same spares on its page as on its run sheet", async () => {
  const mtbf = { goal: "mtbf", mtbf: 5000, solveFor: "time", units: 5, rule: "stages", deadline: null };
  const report = await changed("demonstration", mtbf);
  expect(factOf(report, "Specimens")).toContain(/Keep \d+ spares?/.exec(report.runSheet.instructions.join())[0]);
});

test("a test that longer lives would make late says when it would end, and how often late", async () => {
  const { signOff, risks } = await changed("sudden-death", {
    ...{ timeUnit: "million revolutions", shape: 1.4, scale: 300, q: "L10", stands: 4, units: 16, censorTime: 400 },
    ...{ rate: 0.18, staffed: "Mon-Fri 07:00-16:00", changeover: 3, startDate: "2027-02-01", deadline: "2027-09-30" },
  });
  const [, day, late] = /ends on \w+ (.+) on average, and about (\d+) in 100/.exec(signOff.risks.join());
  const [, hours, onTime] = /takes ([\d,]+) clock hours on average \(on time in ([\d.]+)%/.exec(risks.join());
  expect(Date.parse(`${day} UTC`)).toBe(Date.UTC(2027, 1, 1 + Math.floor(numbersIn(hours)[0] / 24)));
  expect(Math.abs(100 - Number(onTime) - Number(late))).toBeLessThanOrEqual(2.5);
});

test("a range that the fit's own bounds widen is promised at their width, and says why", async () => {
  const { answer, signOff } = await reportFor("find-my-plan", "out of reach");
  const [low, high] = numbersIn(/range of (.*),/.exec(signOff.known[0])[1]);
  const factor = Number(/or ([\d.]+) by the fit's own bounds/.exec(answer)[1]);
  expect(Math.sqrt(high / low) / factor).toBeCloseTo(1, 1);
  expect(signOff.known[1]).toMatch(/wider than the range in the engineer's summary/);
});

test.each(["example", "two modes", "at stresses", "three failures"])(
  "a fit (%s) gives the limits that its answer gives",
  async (name) => {
    const { answer, signOff } = await reportFor("fit-life-data", name);
    const [, low, high] = /interval ([\d,.]+) to ([\d,.]+)\)/.exec(answer);
    expect(signOff.known[0]).toContain(`between ${low} and ${high} `);
  },
);

test("a fit at stresses owns up to limits that miss more often than they claim", async () => {
  const { answer, signOff } = await reportFor("fit-life-data", "at stresses");
  const holds = Number(/(\d+)% of the time/.exec(answer)[1]);
  expect(holds).toBeLessThan(95);
  expect(signOff.risks.join()).toContain(`miss the true life in about ${100 - holds} in 100`);
});

test("a demonstration's length, cost and chance of failing follow from its inputs", async () => {
  // 22 specimens at 400 each, in 3 batches of 1,500 hours on 8 stands at 0.5 an hour.
  const report = await reportFor("demonstration", "example");
  expect(factOf(report, "Length")).toBe("4,500 hours in all, in 3 batches.");
  expect(numbersIn(factOf(report, "Cost"))).toEqual([22 * 400 + 8 * 4500 * 0.5]);
  const failing = 1 - 0.98 ** (22 * 1.5 ** 1.8);
  expect(report.signOff.risks[0]).toContain(`about ${Math.round(100 * failing)} in 100 such tests end in failure`);
});

test("a plan's cost and length are its key figures, to three digits", async () => {
  const report = await reportFor("find-my-plan", "example");
  expect(numbersIn(factOf(report, "Cost"))).toEqual([Number(figureOf(report, "Mean cost").toPrecision(3))]);
  expect(numbersIn(factOf(report, "Length"))).toEqual([91, Number(figureOf(report, "Mean length").toPrecision(3))]);
});

test.each([
  ["accelerated", "example", /^\d+ at 90 °C; \d+ at 105 °C; \d+ at 125 °C/],
  ["demonstration", "accelerated", /^At 125 °C/],
  ["fit-life-data", "at stresses", /^85 °C; 105 °C; 125 °C/],
  ["fit-life-data", "no failure at a stress", /^125 °C/],
])("%s, %s: the stresses are named", async (id, name, words) =>
  expect(factOf(await reportFor(id, name), "Stress")).toMatch(words),
);

test.each([
  ["find-my-plan", "out of reach", /less precise than was asked for/],
  ["sample-size", "too few", /^Do not run/],
  ["sudden-death", "late in a lab", /miss the deadline/],
  ["demonstration", "late in a lab", /overruns the deadline/],
  ["demonstration", "for the confidence", /proves little/],
  ["accelerated", "too few", /^Do not run/],
  ["small-sample", "too few", /less precise than was asked for/],
  ["track-my-test", "out of reach", /has failed/],
])("%s, %s: the headline does not pass for good news", async (id, name, words) => {
  const { signOff } = await reportFor(id, name);
  expect(signOff).toMatchObject({ fallsShort: true, headline: expect.stringMatching(words) });
});

test("the particulars reach the page and nothing else, so that they can change without another run", async () => {
  const study = STUDIES.find(({ id }) => id === "demonstration");
  const typed = { part: "P-1", purpose: "Release", author: "Test lab B", reportDate: "4 Jan", conditions: "6 bar" };
  const { particulars, ...rest } = await reportOf(study, { trials: 200, ...typed, quotedCost: "EUR 27,000" });
  expect({ ...rest, particulars: {} }).toEqual(await reportFor("demonstration", "example"));
  const texts = printedCells(layOutReport({ ...rest, particulars }, { pageOnly: true })).map(({ value }) => value);
  expect(texts).toEqual(
    expect.arrayContaining([
      "P-1",
      "Release",
      "Test lab B",
      "4 Jan",
      "6 bar. As in use.",
      "EUR 27,000. Your rates give about 26,800, for specimens and stand time.",
    ]),
  );
});

describeInLibreOffice("in print", () => {
  test("on A4 and on Letter it is one page, and no text is under 10 points", async () => {
    const cases = [
      ["find-my-plan", "long names and no cost"],
      ["demonstration", "late in a lab"],
      ["fit-life-data", "at stresses"],
    ];
    const books = [];
    for (const [id, name] of cases) books.push(await reportToXlsx(await reportFor(id, name), { pageOnly: true }));
    const prints = printed(books.flatMap((bytes) => ["A4", "Letter"].map((paper) => ({ bytes, paper }))));
    expect(prints.map(({ width }) => Math.round(width))).toEqual(cases.flatMap(() => [595, 612]));
    for (const { pages, fontSizes } of prints) {
      expect(pages).toBe(1);
      expect(fontSizes.length).toBeGreaterThan(30);
      // LibreOffice sets type in whole hundredths of a millimetre.
      expect(Math.min(...fontSizes)).toBeGreaterThan(9.98);
    }
  });
});
