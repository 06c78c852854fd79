import type { Forecast } from "../../../core/running/estimation/decide";
import { type Option, priceOf } from "../../../core/running/estimation/options";
import type { Outlook } from "../../../core/running/estimation/outlook";
import { capitalised, inWords } from "../../../report/format";
import type { Formatted, ReportTable, ReportValue, Section } from "../../../report/report";
import { shortWhen, spanInWords } from "../calendar";
import { OPTION_NAMES } from "../fields";
import { chanceInWords, precisionCell, signed, text } from "../words";
import { aimInWords } from "./answer";
import { cellInWords, changeInWords, confidenceEndingWith, failuresSoFar, loweredInWords } from "./change-words";
import type { Decided } from "./tracked";

function optionsTable(decided: Decided, { planned, options }: Forecast): ReportTable {
  const { test, calendar, advised, isOver } = decided;
  const isCosted = test.costs.specimen + test.costs.time > 0;
  const isJudged = test.analysis.required !== undefined;
  const row = (name: string, outlook: Outlook): (ReportValue | Formatted)[] => {
    const { specimens, time, money } = priceOf(test, outlook, planned);
    const lowered = outlook.failures > planned.failures ? confidenceEndingWith(decided, outlook.failures) : undefined;
    const days = time * (calendar.dates?.daysInUnit ?? 1);
    return [
      name,
      chanceInWords(outlook.chance),
      signed(Math.round(specimens), Math.abs(specimens) < 0.5),
      signed(days, Math.abs(time) <= 0.005 * planned.finish.likely),
      ...(isCosted ? [signed(money, money === 0)] : []),
      spanInWords(calendar, outlook.finish) ?? shortWhen(calendar, outlook.finish.likely),
      precisionCell(outlook.factor.likely),
      ...(isJudged ? [lowered ?? test.analysis.confidence] : []),
    ];
  };
  const labels = [
    ...[
      "Option",
      `Chance of ${aimInWords(decided)}`,
      "Extra specimens",
      `Extra ${calendar.dates ? "days" : calendar.unit}`,
      ...(isCosted ? ["Extra cost"] : []),
    ],
    ...["Finish (9 times in 10)", "Likely precision"],
  ];
  return {
    kind: "table",
    title: "The options, priced",
    columns: [
      ...labels.map((label) => ({ label })),
      ...(isJudged ? [{ label: "True confidence", format: "percent" } as const] : []),
    ],
    rows: [
      row(isOver ? "Leave it at that" : OPTION_NAMES.planned, planned),
      ...options.map((option) =>
        row(
          capitalised(
            (option.kind === "combined" ? `${OPTION_NAMES.combined}: ` : "") + changeInWords(decided, option),
          ),
          option.outlook,
        ),
      ),
    ],
    highlight: advised ? 1 + options.indexOf(advised) : 0,
    note: "Each kind of change is shown in the cheapest size that gives a good chance, or else in the likeliest.",
  };
}

function additionsTable(decided: Decided, additions: readonly Option[]): ReportTable {
  const factors = additions.map(({ outlook }) => outlook.factor.likely);
  return {
    kind: "table",
    title: `Where ${inWords(additions[0].change.extraLoads ?? 0)} more specimens would help most`,
    columns: ["Started now at", "Likely precision", `Chance of ${aimInWords(decided)}`, "Likely finish"].map(
      (label) => ({ label }),
    ),
    rows: additions.map(({ outlook }, index) => [
      cellInWords(decided, index),
      precisionCell(outlook.factor.likely),
      chanceInWords(outlook.chance),
      shortWhen(decided.calendar, outlook.finish.likely),
    ]),
    highlight: factors.indexOf(Math.min(...factors)),
  };
}

export function optionsSection(decided: Decided, forecast: Forecast): Section {
  const early = decided.isOver ? undefined : confidenceEndingWith(decided, failuresSoFar(decided));
  const price =
    decided.test.analysis.required === undefined
      ? []
      : [
          `Each extra look at which the test may pass is another chance for a product that just misses the requirement. So extending the test lowers the true confidence, as the last column shows.${early ? ` Being ready to stop today, had it passed, ${loweredInWords(decided, early)}.` : ""}`,
        ];
  return {
    title: "The options",
    blocks: [
      optionsTable(decided, forecast),
      ...price.map(text),
      ...(forecast.additions.length > 1 ? [additionsTable(decided, forecast.additions)] : []),
    ],
  };
}
