import fc from "fast-check";
import { LifePlanError } from "../../../src/core/errors";
import { readLifeData } from "../../../src/input/life-data/read";
import { withStresses } from "../../../src/input/life-data/stresses";
import { timeUnitsOf } from "../../../src/input/life-data/time-unit";

const words = (list) => fc.constantFrom(...list.split("|"));
const heading = words(
  "Time|Hours (h)|Start|End|Last inspected|Status|Failed|Suspended|Censored|Censor (1=censored)|Count|Temp|Stress 1|Notes|Runout time|",
);
const anyCell = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(0, 1, 1, 2, 7.5, 300, "", null) },
  { weight: 3, arbitrary: words("F|S|left|yes|*|Inf|1,500|2,5|1.500|40+|<3|0+|Total|#N/A|1e999|constructor| ") },
  fc.constantFrom(true, false, -1, 1e308, 5e-324, "x".repeat(400), "(".repeat(400)),
  fc.string({ unit: "binary", maxLength: 8 }),
  heading,
);
const anyRange = fc.integer({ min: 1, max: 4 }).chain((width) => {
  const row = (cell) => fc.array(cell, { minLength: width, maxLength: width });
  const parts = [fc.array(row(heading), { maxLength: 1 }), fc.array(row(anyCell), { minLength: 1, maxLength: 3 })];
  return fc.tuple(...parts).map((both) => both.flat());
});

/** Whether it was read. Anything but sound entries or a short refusal fails the test. */
function isRead(makeRange) {
  try {
    const data = readLifeData(makeRange(), "data");
    const isSound = ({ start, end, count }) =>
      start >= 0 && start < Infinity && end >= start && end > 0 && Number.isInteger(count) && count > 0;
    expect(data.entries.filter((entry) => !isSound(entry))).toEqual([]);
    expect(timeUnitsOf(data).every((unit) => unit.length <= 30)).toBe(true);
    if (data.columns.some(({ role }) => role === "stress")) {
      expect(withStresses(data, [{ relationship: "power", use: 2 }]).every(({ x }) => Number.isFinite(x[0]))).toBe(
        true,
      );
    }
    return true;
  } catch (error) {
    if (!(error instanceof LifePlanError)) throw error;
    expect(error.message).toMatch(/^data: .{10,248}$/s);
    return false;
  }
}

test("any range gives sound entries or a short refusal", () => {
  let read = 0;
  fc.assert(
    fc.property(anyRange, (range) => void (read += Number(isRead(() => range)))),
    { seed: 1, numRuns: 4000 },
  );
  expect(read).toBeGreaterThan(400);
});

const units = fc.array(
  fc.record({
    time: fc.integer({ min: 2, max: 9e6 }).map((n) => n / 4),
    failed: fc.boolean(),
    count: fc.integer({ min: 1, max: 50 }),
  }),
  { minLength: 1, maxLength: 8 },
);
const style = fc.record({
  empty: fc.constantFrom("", null, 0),
  titles: fc.subarray(["Rig 3 endurance run", "", "Life test", "Checked by the lab"]),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
  status: fc.constantFrom(["Status", "F", "S"], ["Event", 1, 0], ["Runout?", "no", "Yes"], ["Censored", false, true]),
  locale: fc.constantFrom(undefined, "en-US", "de-DE", "fr-FR"),
  gaps: fc.boolean(),
});

function typed(list, { empty, titles, order, status: [name, failed, running], locale, gaps }) {
  const written = (time) => (locale ? time.toLocaleString(locale, { minimumFractionDigits: 2 }) : time);
  const rows = list.flatMap((unit, index) => [
    [written(unit.time), unit.failed ? failed : running, unit.count, 100 + index, index % 2 ? "seal worn" : ""],
    ...(gaps ? [["", "", "", 900 + index, ""]] : []),
  ]);
  const table = [["Time (h)", name, "Qty", "Serial", "Notes"], ...rows].map((row) =>
    order.map((column) => row[column]),
  );
  return [...titles.map((title) => [title, "", "", "", ""]), ...table].map((row) =>
    row.map((cell) => (cell === "" ? empty : cell)),
  );
}

test("however the same units are typed, they are read back exactly", () => {
  const property = fc.property(units, style, (list, how) => {
    const { entries } = readLifeData(typed(list, how), "data");
    expect(entries.map(({ start, end, count }) => ({ time: start, failed: end === start, count }))).toEqual(list);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("a spoilt time is refused by its row, never dropped", () => {
  const spoilt = fc.constantFrom("soon", "#REF!", -4, true, "12 days", "2025-01-09", "1,2,3");
  const property = fc.property(units, style, fc.nat(), spoilt, (list, how, pick, cell) => {
    const range = typed(list, { ...how, gaps: false });
    const row = how.titles.length + 1 + (pick % list.length);
    range[row][how.order.indexOf(0)] = cell;
    expect(() => readLifeData(range, "data")).toThrow(`row ${row + 1}`);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
