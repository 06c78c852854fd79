import { meanLife, lifeModel } from "../../core/distributions/life-model";
import { toDigits } from "../../report/format";
import { CARRIED_DIGITS } from "../framework/carried-notes";
import { study } from "../framework/declare";
import { fields } from "./fields";
import { impliedChoices } from "./fields/choices";
import { fixedTest } from "./fixed";
import { goalOf } from "./goals";
import { type Setting, settingOf } from "./setting";
import { stagedTest } from "./staged";

export const demonstrationStudy = study({
  id: "demonstration",
  title: "Demonstration test",
  question: "How many specimens, for how long, show a reliability, an MTBF or a FIT rate at a confidence?",
  about: "An invented pump seal must show R95 at 1,000 hours with 90% confidence, on 8 stands.",
  fields,
  impliedChoices,
  takeFit: ({ life }) => ({
    expectFrom: "scale",
    goodMtbf: life.dist === "exponential" ? life.scale : null,
    goodMeanLife: life.dist === "weibull" ? toDigits(meanLife(lifeModel(life)), CARRIED_DIGITS) : null,
  }),
  async run(values, task) {
    const setting = settingOf(values);
    const outcome = await (setting.rule === "fixed" ? fixedTest : stagedTest)(setting, task);
    return {
      ...outcome,
      warnings: [...(setting.chamber?.warnings ?? []), ...setting.unused, ...outcome.warnings],
      setAside: setAside(setting),
    };
  },
});

/** The inputs that played no part, among them the folded choices that were left alone. */
function setAside(setting: Setting): string[] {
  const { expected } = goalOf(setting);
  return [
    ...(setting.lab ? ["hourlyCost"] : []),
    ...(setting.hasTime ? [] : ["timeUnit"]),
    ...(setting.hasShape ? [] : ["dist"]),
    ...(setting.hasShape && setting.goal !== "failure rate" ? [] : ["shapeLow", "shapeHigh"]),
    ...(expected ? [] : ["expectFrom"]),
    ...(expected && setting.hasShape ? [] : ["lifeLow", "lifeHigh"]),
    ...(setting.chamber ? [] : ["accelerateBy"]),
    ...(setting.creditFrom === "none" ? ["creditFrom"] : []),
    ...(setting.rule === "fixed" ? ["rule"] : []),
    ...(setting.chamber?.missionTime === undefined ? [] : ["missionTime"]),
    ...(setting.missionScale === 1 ? ["missionUnit"] : []),
  ];
}
