import { unlessRefused } from "../../core/errors";
import { wholeNumbers } from "../../core/numerics/sequences";
import { numberIn, type Range } from "../../input/cells";
import type { PlanOnSheet } from "../../input/life-data/run-sheet";
import { cellAt } from "../../input/life-data/table";
import type { Inputs } from "../framework/study";
import { surveyIn } from "../shared/data/typed-data";
import { ordinal } from "../shared/single-stress-plan/words";

/** The slope of a partly accelerated test is the log of its acceleration, which the user must then correct. */
const TWO_GROUPS = [["linear", 1, 0, null, "estimated"]];

/**
 * What a sheet that carries no plan still shows of one, as those of release 1.0.0 do: a row for each specimen, their
 * stands, and the rule under "Stop when". The goal and the guess are left for the user to enter.
 */
export function inputsOfOldSheet(range: Range, { dist, factors, isPartlyAccelerated }: PlanOnSheet): Inputs {
  const survey = unlessRefused(() => surveyIn(range, "data", {}));
  const cellsUnder = (name: string): string[] => {
    const column = survey?.columns.find((each) => each.name === name);
    const rows = survey && column ? wholeNumbers(survey.firstRow, range.length - 1) : [];
    return rows.map((row) => String((survey && cellAt(survey.table, row, column)) ?? "")).filter((text) => text !== "");
  };
  const [rules, groups] = [cellsUnder("stop when"), cellsUnder("group")];
  const ageIn = (rule = ""): number | undefined =>
    numberIn(/(?:reaches|or at|failure or) (\d[\d,.]*)/.exec(rule)?.[1].replaceAll(",", "") ?? null);
  const standbys = groups.filter((group) => group === "Standby").length;
  const common = {
    dist: dist ?? null,
    specimens: rules.length - standbys || null,
    censorTime: ageIn(rules[0]) ?? null,
  };
  if (factors || isPartlyAccelerated) {
    return {
      ...common,
      test: "accelerated",
      factors: factors?.map((row) => [...row, null, "estimated"]) ?? TWO_GROUPS,
    };
  }
  const stands = cellsUnder("stand").reduce((most, stand) => Math.max(most, numberIn(stand) ?? 0), 0) || null;
  const failure = /group's (\w+) failure/.exec(rules[0] ?? "")?.[1];
  // Only a demonstration has groups that do not stop at a failure.
  if (!failure) return { ...common, test: groups.length > 0 ? "demonstration" : "single-stress", stands };
  return {
    ...common,
    test: "single-stress",
    rigs: new Set(cellsUnder("rig").filter((rig) => numberIn(rig))).size || 1,
    rigSize: stands,
    stopAt: wholeNumbers(1, stands ?? 0).find((rank) => ordinal(rank) === failure) ?? stands,
    standbyTime: standbys > 0 ? (ageIn(rules.at(-1)) ?? "none") : null,
  };
}
