import fc from "fast-check";
import { LifePlanError } from "../../../src/core/errors";
import { readLifeData, readWithDoubts } from "../../../src/input/life-data/read";

// Clean data is dressed as labs dress it. Some of the headings and words are ones that the reader does not know.

const oneOf = (list) => fc.constantFrom(...list.split("|"));

const timeHeading = oneOf(
  "Hours|Time on test (h)|Cycles completed|Hours at removal|TTF [h]|Life (km)|time_h|OperatingHours|Total cycles|Nf|Bearing life|Laufzeit [h]|Betriebsstunden|Lastwechsel|Durée de vie (h)|Nombre de cycles|Horas de ensayo|Tiempo hasta el fallo|失效时间|循环次数|試験時間|繰返し数|Gearbox hours|Reading",
);
const statusStyle = fc.constantFrom(
  ["Status", "F", "S"],
  ["Pass/Fail", "Fail", "Pass"],
  ["Test result", "NG", "OK"],
  ["Condition", "Broken", "Working"],
  ["Failed?", "Yes", "No"],
  ["Runout", "", "x"],
  ["Survived", 0, 1],
  ["Remarks", "", "did not fail"],
  ["Verdict", "Fracture", "Run-out"],
  ["End state", "failed (leak)", "suspended"],
  ["Ergebnis", "Bruch", "Durchläufer"],
  ["État", "rompu", "non rompu"],
  ["Estado", "fallo", "sin fallo"],
  ["结果", "失效", "未失效"],
  ["判定", "故障", "打ち切り"],
  ["Outcome", "Failed", "Completed"],
  ["Code", 1, 2],
);
const countHeading = oneOf("Qty|No. of units|Number of specimens|n_units|Anzahl|Effectif|Cantidad|数量|台数|Weight");

const DECOYS = {
  Serial: (row) => `SN-${7001 + row}`,
  N: (row) => row + 1,
  "No.": (row) => row + 1,
  "Frequency (Hz)": () => 20,
  Operator: (row) => ["AB", "CD", "EF"][row % 3],
  Batch: () => "C",
  Rig: (row) => 1 + (row % 4),
  "Start date": (row) => `2025-03-${10 + row}`,
  "Repair time": (row) => 2 + (row % 5),
  "Mass (g)": (row) => 101.3 + row / 7,
  "Test temp (°C)": () => 85,
  "Planned duration": () => 2000,
  Prüfer: () => "K",
  備考: (row) => (row === 2 ? "要確認" : ""),
};

const TITLES = [
  ["Life test, rig 3"],
  [],
  ["Start", "12/03/2025", "End", "20/06/2025"],
  ["Load", 250],
  ["Test duration", 2000],
  ["Results of the endurance run"],
];

const units = fc
  .record({
    failures: fc.uniqueArray(fc.integer({ min: 100, max: 1999 }), { minLength: 5, maxLength: 12 }),
    counts: fc.array(fc.constantFrom(1, 1, 1, 2, 3), { minLength: 12, maxLength: 12 }),
    survivors: fc.integer({ min: 2, max: 6 }),
    isGrouped: fc.boolean(),
  })
  .map(({ failures, counts, survivors, isGrouped }) => [
    ...failures.map((time, at) => ({ time, failed: true, count: isGrouped ? counts[at] : 1 })),
    ...(isGrouped ? [survivors * 5] : Array(survivors).fill(1)).map((count) => ({ time: 2000, failed: false, count })),
  ]);

const dress = fc.record({
  time: timeHeading,
  status: statusStyle,
  count: countHeading,
  decoys: fc.shuffledSubarray(Object.keys(DECOYS), { maxLength: 4 }),
  titles: fc.shuffledSubarray(TITLES, { maxLength: 3 }),
  summaries: fc.shuffledSubarray(["Total", "Mean", "Median", "Mittelwert", "平均", "Max"], { maxLength: 2 }),
  order: fc.array(fc.nat(), { minLength: 8, maxLength: 8 }),
  empty: fc.constantFrom("", null),
});

function dressed(list, { time, status, count, decoys, titles, summaries, order, empty }) {
  const movable = [
    [time, (row) => list[row].time],
    [status[0], (row) => status[list[row].failed ? 1 : 2]],
    ...(list.some((unit) => unit.count > 1) ? [[count, (row) => list[row].count]] : []),
    ...decoys.map((heading) => [heading, DECOYS[heading]]),
  ];
  const shuffled = movable.map((column, at) => [order[at], column]).sort((one, other) => one[0] - other[0]);
  const columns = [["Specimen", (row) => `A${row + 1}`], ...shuffled.map(([, column]) => column)];
  const rows = [
    ...titles,
    columns.map(([heading]) => heading),
    ...list.map((_, row) => columns.map(([, cellIn]) => cellIn(row))),
    ...summaries.map((label) => columns.map(([heading], at) => (at === 0 ? label : heading === time ? 1234.5 : ""))),
  ];
  return rows.map((row) =>
    Array.from({ length: Math.max(4, columns.length) }, (_, at) => ((row[at] ?? "") === "" ? empty : row[at])),
  );
}

const unitsOf = ({ entries }) =>
  entries.map(({ start, end, count }) => ({ time: start, failed: end === start, count }));

function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof LifePlanError) return error;
    throw error;
  }
}

const CASES = fc.sample(fc.tuple(units, dress), { seed: 10, numRuns: 800 });

test("a study reads nine in ten dressed tables as the clean one, and names the cause for the rest", () => {
  const misread = CASES.flatMap(([list, how]) => {
    const data = attempt(() => readWithDoubts(dressed(list, how), "data"));
    if (!(data instanceof Error) && JSON.stringify(unitsOf(data)) === JSON.stringify(list)) return [];
    const said = data instanceof Error ? data.message : data.table.doubts.map(({ problem }) => problem).join("; ");
    return [{ how, said }];
  });
  const namesCause = ({ how, said }) =>
    /names a time/.test(said) || [how.time, how.status[0], how.count].some((heading) => said.includes(`"${heading}"`));
  expect(misread.filter((each) => !namesCause(each))).toEqual([]);
  expect(misread.length).toBeLessThan(CASES.length / 10);
});

test("a cell reads a dressed table as the clean one, or refuses it", () => {
  const outcomes = CASES.map(([list, how]) => [
    list,
    attempt(() => readLifeData(dressed(list, { ...how, summaries: [] }), "data")),
  ]);
  const read = outcomes.filter(([, data]) => !(data instanceof Error));
  for (const [list, data] of read) expect(unitsOf(data)).toEqual(list);
  expect(read.length).toBeGreaterThan(0.7 * CASES.length);
});
