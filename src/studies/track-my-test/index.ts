import { isRunSheet, planOnSheet } from "../../input/life-data/run-sheet";
import { timeUnitsOf } from "../../input/life-data/time-unit";
import { study } from "../framework/declare";
import { doubtInWords, offerToConfirm } from "../shared/data/doubts";
import { dataIn } from "../shared/data/typed-data";
import { trackDemonstration } from "./demonstration";
import { trackEstimate } from "./estimation";
import { fields } from "./fields";
import { requireSane } from "./guess";
import { modeWarnings, resultsIn } from "./results";

const NO_PLAN =
  "This is a run sheet without the lines above its table, which hold its plan. Open or select the whole sheet, or check the plan in the form.";

export const trackMyTestStudy = study({
  id: "track-my-test",
  title: "Track my test",
  question: "Can we still pass, what now, and when?",
  about: "The example is made up: 48 bearings on three rigs of four, five weeks into a sudden death test.",
  fields,
  async run(typed, task) {
    const { decimalMark, roles, statuses: marks } = typed;
    const data = dataIn(typed.data, "data", { decimalMark, roles, marks });
    const values = { ...typed, timeUnit: typed.timeUnit ?? timeUnitsOf(data)[0] ?? "time units" };
    for (const name of [
      "censorTime",
      "missionTime",
      "acceleration",
      "required",
      "rate",
      "changeover",
      "standbyTime",
    ] as const) {
      requireSane(name, values[name] || undefined);
    }
    const track = values.test === "demonstration" ? trackDemonstration : trackEstimate;
    const { warnings, offers = [], ...found } = await track(values, resultsIn(data, values.unfailed), task);
    const lacksPlan = isRunSheet(data) && !planOnSheet(values.data);
    return {
      ...found,
      warnings: [
        ...data.table.doubts.map(doubtInWords),
        ...(lacksPlan ? [NO_PLAN] : []),
        ...warnings,
        ...modeWarnings(data),
      ],
      offers: [...offerToConfirm([data]), ...offers],
    };
  },
});
