// Three tests from plan to verdict, and a lab that fills in their run sheets.
import { layOutRunSheet } from "../../src/report/layout/run-sheet";

/** A report's run sheet, as the rows of cells that a lab gets. */
export function sheetOf(report) {
  const rows = [];
  for (const { row, column, value } of layOutRunSheet(report, report.runSheet).cells)
    (rows[row] ??= [])[column] = value;
  return Array.from(rows, (row) => Array.from(row ?? [], (cell) => cell ?? ""));
}

export const headerRow = (sheet) => sheet.findIndex((row) => row[0] === "Specimen");

/** `entry` gets each specimen's row by heading, and gives its time and status, or nothing to leave the row as it is. */
export function filled(sheet, entry) {
  const top = headerRow(sheet);
  const time = sheet[top].findIndex((heading) => /^Time/.test(heading));
  const specimens = sheet
    .slice(top + 1)
    .map((row) => Object.fromEntries(sheet[top].map((heading, column) => [heading, row[column]])));
  return sheet.map((row, index) => {
    const given = index > top ? entry(specimens[index - top - 1], specimens) : undefined;
    return given ? [...row.slice(0, time), ...given, ...row.slice(time + 2)] : row;
  });
}

/** A fraction of the life distribution for each specimen, spread evenly but in no order. */
const fractionOf = (specimen) => (0.3 + specimen * 0.6180339887) % 1;
const weibullLife = (specimen, shape, scale) => scale * (-Math.log(1 - fractionOf(specimen))) ** (1 / shape);
const rounded = (time) => Number(time.toPrecision(5));

export const SIX_FIXTURES = {
  study: "demonstration",
  inputs: { timeUnit: "lives", solveFor: "time", missionTime: 1, units: 6, stands: 6, shape: 2, goodReliability: 0.99 },
  partway: ({ Specimen }) => [1.4, Specimen === 3 ? "F" : "Running"],
  atEnd: ({ Specimen }) => (Specimen === 3 ? undefined : [3.85, "S"]),
};

/** The groups take turns on three rigs. Each ends as its own row says. Those that have ended on the sheet stay so. */
function bearingsAt(now) {
  return (specimen, all) => {
    const freeAt = [0, 0, 0];
    for (const group of new Set(all.map(({ Group }) => Group))) {
      const members = all.filter(({ Group }) => Group === group);
      const lives = members.map(({ Specimen }) => weibullLife(Specimen, 1.5, 1.5 * 600)).sort((a, b) => a - b);
      const rule = members.map((member) => member["Stop when"]).find((text) => /failure/.test(text)) ?? "";
      const stopAt = ["first", "second"].findIndex((word) => rule.includes(word)) + 1;
      const limit = Number(/failure or ([\d,.]+)/.exec(rule)?.[1].replace(",", "") ?? Infinity);
      const length =
        stopAt > 0 ? Math.min(lives[stopAt - 1], limit) : Math.max(...members.map((member) => member["Time (hours)"]));
      const rig = freeAt.indexOf(Math.min(...freeAt));
      const age = Math.min(length, now - freeAt[rig]);
      freeAt[rig] += length;
      if (group !== specimen.Group) continue;
      const life = weibullLife(specimen.Specimen, 1.5, 1.5 * 600);
      if (age <= 0 || stopAt === 0) return undefined;
      return life <= age ? [rounded(life), "F"] : [rounded(age), age < length ? "Running" : "S"];
    }
  };
}

/** They live half as long again as the guess of 600 hours. */
export const BEARINGS = {
  study: "sudden-death",
  inputs: {
    ...{
      timeUnit: "hours",
      shape: 1.5,
      scale: 600,
      q: "B10",
      precision: 2,
      units: 48,
      censorTime: 600,
      allowStandbys: "false",
    },
    ...{ rigs: 3, rigSize: 4, mostFailures: 2, startDate: "2027-01-04", deadline: "2027-02-15", trials: 1000 },
  },
  partway: bearingsAt(504),
  atEnd: bearingsAt(Infinity),
};

/** The life is as guessed, except that nothing fails in the coolest cell. */
function modulesAt(now) {
  return (specimen, all) => {
    const level = (row) => row["Stress 1 (°C)"];
    const scale = 60_000 * Math.exp(0.7 * 11604.518 * (1 / (level(specimen) + 273.15) - 1 / 328.15));
    const life =
      level(specimen) === Math.min(...all.map(level)) ? Infinity : weibullLife(specimen.Specimen, 1.8, scale);
    const limit = Number(/([\d,]+) hours/.exec(specimen["Stop when"])?.[1].replace(",", "") ?? 0);
    if (limit === 0) return undefined;
    return life < Math.min(now, limit) ? [rounded(life), "F"] : now < limit ? [now, "Running"] : [limit, "S"];
  };
}

export const COOL_CELL = {
  study: "accelerated",
  inputs: { trials: 1000 },
  partway: modulesAt(1000),
  atEnd: modulesAt(Infinity),
};
