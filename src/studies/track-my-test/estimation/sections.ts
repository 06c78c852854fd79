import { shapeEstimate } from "../../../core/fitting/estimates";
import { countUnits, hasFailed } from "../../../core/fitting/observation";
import { evenlySpaced } from "../../../core/numerics/sequences";
import { failuresAgainst, isOutsideBand } from "../../../core/running/against-plan";
import type { Forecast } from "../../../core/running/estimation/decide";
import type { Outlook } from "../../../core/running/estimation/outlook";
import { rowsIn, rowsSoFar } from "../../../core/running/estimation/test";
import { type ForecastRange, shareOf } from "../../../core/running/ranges";
import { runningUnits } from "../../../core/running/remainder";
import { capitalised, finiteOrBlank, inWords, percent } from "../../../report/format";
import type { ReportChart, ReportTable, ReportValue, Section, Series } from "../../../report/report";
import { roughly } from "../../shared/estimate-words";
import { dateAfter, shortWhen } from "../calendar";
import { bandInWords } from "../failures-chart";
import { chanceInWords, countsInWords, precisionCell, text, toComeInWords } from "../words";
import { aimInWords, standingInWords } from "./answer";
import { cellInWords } from "./change-words";
import type { Decided } from "./tracked";

export function soFarSection(decided: Decided): Section {
  const { standing, test, values, lifeName } = decided;
  const { fit, twoSided } = standing;
  const { confidence } = test.analysis;
  const shape =
    fit && !fit.shapeHeld && standing.factor < Infinity
      ? shapeEstimate(fit, { confidence, sides: 2, bounds: "likelihood" })
      : undefined;
  const guessed = test.guess?.life;
  const estimates = [
    [
      `${lifeName} (${values.timeUnit})`,
      twoSided,
      guessed && Math.exp(guessed.mu + guessed.sigma * guessed.family.quantile(values.q)),
    ] as const,
    ...(shape ? [["Shape", shape, guessed?.shape] as const] : []),
  ];
  const table: ReportTable = {
    kind: "table",
    title: "Estimates from the results alone",
    columns: [
      "Quantity",
      "Estimate",
      `Lower (${percent(confidence)})`,
      `Upper (${percent(confidence)})`,
      "The plan's guess",
    ].map((label) => ({ label })),
    rows: estimates.map(([label, { value, lower, upper }, guess]) => [
      label,
      ...[value, lower, upper, guess].map(finiteOrBlank),
    ]),
  };
  return {
    title: "What the results show",
    blocks: [
      text(`${standingInWords(decided)} ${standing.explanation}`),
      ...(standing.factor < Infinity ? [table] : []),
    ],
  };
}

/** A cell that has had no failure, and what to make of that. */
export function quietCellNotes(decided: Decided): string[] {
  const { test, forecast, isOver } = decided;
  const { guess, remainder } = test;
  if (!test.isAccelerated || !guess) return [];
  return remainder.cells.flatMap((cell, index) => {
    const band = failuresAgainst(rowsIn(cell), guess);
    if (band.failures > 0 || isOutsideBand(band) || band.expected === 0) return [];
    const further = isOver ? undefined : forecast?.planned.furtherInCells[index];
    const ahead = further ? ` The chance that it has any by the end is ${chanceInWords(further.chanceOfAny)}.` : "";
    return [
      `The cell at ${cellInWords(decided, index)} has no failure, which is within what the plan expects (${countsInWords(band)}).${ahead} Its survivors count in the fit, but without a failure it cannot confirm how life changes with stress.`,
    ];
  });
}

export function asPlannedSection(decided: Decided): Section {
  const { test, forecast, isOver } = decided;
  const { guess, remainder, isAccelerated } = test;
  const band = guess && failuresAgainst(rowsSoFar(remainder), guess);
  const further = isOver ? undefined : forecast?.planned;
  const verdict = band && (isOutsideBand(band) ? "That is outside the band." : "That is within the band.");
  const soFar = band
    ? `${capitalised(bandInWords(band))}. ${verdict}`
    : "No guess was given, so there is no band to hold the failures against.";
  const toCome = further ? ` As planned, ${toComeInWords(further.furtherFailures)}.` : "";
  const rows = remainder.cells.map((cell, index): ReportValue[] => {
    const inCell = guess && failuresAgainst(rowsIn(cell), guess);
    const failed = countUnits(cell.ended, hasFailed);
    return [
      isAccelerated ? cellInWords(decided, index) : "All",
      ...[failed, countUnits(cell.ended) - failed, runningUnits(cell), cell.loads * cell.rigSize],
      ...(inCell ? [Number(inCell.expected.toFixed(1)), countsInWords(inCell)] : ["", ""]),
      further ? countsInWords(further.furtherInCells[index]) : "",
    ];
  });
  const counts = ["Failed", "Came off", "Running", "Yet to start"].map(
    (label) => ({ label, format: "integer" }) as const,
  );
  const columns = [
    { label: isAccelerated ? "Cell" : "Specimens" },
    ...counts,
    { label: "Failures expected" },
    { label: "Band" },
    { label: "Failures to come" },
  ];
  return {
    title: "Is it going as planned?",
    blocks: [text(soFar + toCome), { kind: "table", title: "The specimens now", columns, rows }],
  };
}

function finishChart({ calendar, test, advised, isOver }: Decided, planned: Outlook): ReportChart {
  const shown = [
    ...(isOver ? [] : [["As planned", planned] as const]),
    ...(advised ? [["With the change", advised.outlook] as const] : []),
  ];
  const last = 1.1 * Math.max(...shown.map(([, { finish }]) => finish.high));
  const place = (length: number): number => dateAfter(calendar, length) ?? length;
  const curves = shown.map(([name, { lengths }]): Series => ({
    name,
    style: "line",
    points: evenlySpaced(0, last, 100).map((length) => [place(length), shareOf(lengths, (each) => each <= length)]),
  }));
  const due: Series = { name: "Deadline", style: "dashed", points: [0, 1].map((share) => [place(test.dueIn), share]) };
  return {
    kind: "chart",
    title: "When the test will end",
    x: calendar.dates ? { title: "Date", format: "date" } : { title: `From now (${calendar.unit})`, min: 0 },
    y: { title: "Chance of having ended", format: "percent", min: 0, max: 1 },
    series: [...curves, ...(test.dueIn > 0 && test.dueIn < 2 * last ? [due] : [])],
  };
}

export function forecastSection(decided: Decided, { planned }: Forecast): Section {
  const { calendar, test, values, lifeName, advised } = decided;
  const outlook = advised?.outlook ?? planned;
  const row = (label: string, range: ForecastRange, cell: (value: number) => ReportValue): ReportValue[] => [
    label,
    ...[range.low, range.likely, range.high].map(cell),
  ];
  const lower = (value: number): string => (value > 0 ? roughly(value) : "No bounds");
  const table: ReportTable = {
    kind: "table",
    title: advised ? "The end of the test, with the change" : "The end of the test, as planned",
    columns: ["Forecast", "Low (5%)", "Likely", "High (95%)"].map((label) => ({ label })),
    rows: [
      row("Finish", outlook.finish, (length) => shortWhen(calendar, length)),
      row("Further failures", outlook.furtherFailures, (count) => inWords(count, "integer")),
      row("Final precision (factor)", outlook.factor, precisionCell),
      ...(test.analysis.required === undefined
        ? []
        : [row(`Final lower bound on ${lifeName} (${values.timeUnit})`, outlook.lower, lower)]),
    ],
  };
  const error = 2 * Math.sqrt(Math.max(outlook.chance * (1 - outlook.chance), 1 / outlook.trials) / outlook.trials);
  const onTime =
    test.dueIn < Infinity ? ` The chance of ending by the deadline is ${chanceInWords(outlook.onTime)}.` : "";
  const lead = `The chance of ${aimInWords(decided)} is ${chanceInWords(outlook.chance)}, give or take ${inWords(Math.ceil(100 * error))} in a hundred from simulation.${onTime}`;
  const isDrawable = (dateAfter(calendar, Math.max(planned.finish.high, outlook.finish.high)) ?? 0) < 1e6;
  return {
    title: "The forecast",
    blocks: [text(lead), table, ...(isDrawable && outlook.finish.high > 0 ? [finishChart(decided, planned)] : [])],
  };
}
