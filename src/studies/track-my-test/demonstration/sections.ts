import { exposureNeeded } from "../../../core/demonstration/exposure";
import { countUnits } from "../../../core/fitting/observation";
import { wholeNumbers } from "../../../core/numerics/sequences";
import { failuresAgainst } from "../../../core/running/against-plan";
import { allRows, stagesOf } from "../../../core/running/demonstration/standing";
import { capitalised, inWords, percent } from "../../../report/format";
import type { Point, ReportChart, ReportValue, Section, Series } from "../../../report/report";
import { shortWhen, spanInWords } from "../calendar";
import { bandInWords, failuresChart } from "../failures-chart";
import { OPTION_NAMES } from "../fields";
import { chanceInWords, countsInWords, signed, text } from "../words";
import { priceInWords, wayInWords } from "./answer";
import { goalName, shownInWords } from "./claim";
import type { Decided } from "./tracked";

/** Failures against exposure, with the lines at which the test is decided. */
export function progressChart({ test, standing, values }: Decided): ReportChart {
  const { plan } = test;
  const { status, failures } = standing;
  if (!status || !(status.exposure < 1e100)) return failuresChart(allRows(test), test.guess, values.timeUnit);
  const counts = wholeNumbers(
    Math.max(0, failures - 20),
    Math.min(Math.max(failures, plan.failures), failures + 20) + 1,
  );
  const unit = exposureNeeded(plan, failures);
  const whole = plan.stages?.[0].acceptAt ?? unit;
  const line = (points: readonly Point[]): Point[] => points.map(([exposure, count]) => [exposure / whole, count]);
  const accept =
    plan.stages?.map(({ acceptAt }, count): Point => [acceptAt, count]) ??
    counts.map((count): Point => [exposureNeeded(plan, count), count]);
  const reject = (plan.stages ?? []).flatMap(({ rejectBefore }, count): Point[] =>
    rejectBefore > 0 ? [[rejectBefore, count]] : [],
  );
  const series: Series[] = [
    { name: plan.stages ? "Pass" : "Shown, by Weibayes", style: "line-points", points: line(accept), colour: 2 },
    ...(reject.length > 0 ? [{ name: "Reject", style: "line-points", points: line(reject), colour: 1 } as const] : []),
    { name: "The test now", style: "points", points: line([[status.exposure, failures]]), colour: 0 },
    {
      name: "Still to run",
      style: "dashed",
      points: line([
        [status.exposure, failures],
        [Math.max(status.exposure, plan.stages?.[failures]?.acceptAt ?? (plan.stages ? 0 : unit)), failures],
      ]),
      colour: 0,
      unlisted: true,
    },
  ];
  return {
    kind: "chart",
    title: "How far the test has come",
    x: {
      title: plan.stages ? "Exposure, as a share of the first stage" : "Exposure, as a share of what is needed now",
      format: "percent",
      min: 0,
    },
    y: {
      title: "Failures",
      min: 0,
      ticks: accept.length <= 12 ? accept.map(([, at]) => ({ at, label: String(at) })) : undefined,
    },
    series,
    note: "Running moves the test to the right, and each failure moves it up. Old specimens add exposure fastest if the shape is above 1.",
  };
}

export function soFarSection(decided: Decided): Section {
  const { test, standing } = decided;
  const { plan, guess } = test;
  const { status, failures } = standing;
  const rows: ReportValue[][] = [
    ["Failed", inWords(failures, "integer")],
    ["Came off unfailed", inWords(countUnits(test.ended) - failures, "integer")],
    ["Running", inWords(countUnits(test.running), "integer")],
    ["Yet to start", inWords(test.waiting, "integer")],
  ];
  if (status) {
    rows.push(
      [`${goalName(decided)} shown, by Weibayes`, shownInWords(decided) ?? ""],
      ["Confidence shown for the goal", percent(Math.floor(1000 * status.confidenceShown) / 1000)],
      ["Share done of the exposure that Weibayes needs", percent(Math.min(status.shareDone, 1e4))],
    );
  }
  const isOtherRule = standing.byPlan === "passed" && status && !status.isShown && !stagesOf(plan);
  const notes = [
    ...(guess ? [`${capitalised(bandInWords(failuresAgainst(allRows(test), guess)))}.`] : []),
    ...(isOtherRule
      ? [
          "Weibayes shows a little less here. A test that ends as planned is judged by its own binomial rule, which holds its confidence exactly.",
        ]
      : []),
  ];
  const table = {
    kind: "table",
    title: "The test now",
    columns: [{ label: "Figure" }, { label: "So far" }],
    rows,
  } as const;
  const chart = guess && status ? [failuresChart(allRows(test), guess, decided.values.timeUnit)] : [];
  return { title: "Is it going as planned?", blocks: [...notes.map(text), table, ...chart] };
}

export function optionsSection(decided: Decided): Section {
  const { ways, advised, calendar, values, test, trueConfidence } = decided;
  const { unitCost = 0, timeCost = 0 } = values;
  const isCosted = unitCost + timeCost > 0;
  const rows = ways.map((way): ReportValue[] => {
    const length = way.finish?.likely ?? way.clean?.length ?? 0;
    const isOwnRule = way.kind === "planned" && decided.standing.byPlan === "open";
    return [
      capitalised((way.kind === "planned" ? `${OPTION_NAMES.planned}: ` : "") + wayInWords(decided, way)),
      signed(way.addedUnits, way.addedUnits === 0),
      ...(isCosted ? [way.addedUnits * unitCost + length * timeCost] : []),
      (way.finish && spanInWords(calendar, way.finish)) ?? shortWhen(calendar, length),
      way.furtherFailures ? countsInWords(way.furtherFailures) : "",
      way.chance === undefined ? "" : chanceInWords(way.chance),
      isOwnRule ? test.plan.confidence : (trueConfidence ?? test.plan.confidence),
    ];
  });
  const labels = [
    "Option",
    "Extra specimens",
    ...(isCosted ? ["Cost from now"] : []),
    "Finish, if it passes",
    "Further failures",
    "Chance of passing",
  ];
  const price = priceInWords(decided);
  return {
    title: "The options",
    blocks: [
      {
        kind: "table",
        title: "The options, priced",
        columns: [...labels.map((label) => ({ label })), { label: "True confidence", format: "percent" }],
        rows,
        highlight: advised && ways.indexOf(advised),
        note: ways.some(({ kind }) => kind !== "planned")
          ? "Every option but the plan's own passes only if no other specimen fails."
          : undefined,
      },
      ...(price
        ? [
            text(
              `${price}, since a product that only just misses the goal gets more than one chance to pass. A plan with stages, from Demonstration test, allows for that from the start.`,
            ),
          ]
        : []),
    ],
  };
}
