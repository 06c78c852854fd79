import { optional, renamed, withDefault } from "../../../input/argument";
import { units } from "../../../input/arguments/common";
import { failures, priorFailures, priorPasses } from "../../../input/arguments/demonstration";
import { positive, word } from "../../../input/readers";
import { current } from "../../framework/inputs";
import { field } from "../../framework/study";
import { allOf, type Condition, hasRule, sizesTest } from "./choices";

const creditFrom = withDefault(
  word("creditFrom", "Only for the same design, made in the same way. The report also gives the plan without it.", [
    "none",
    "earlier test",
    "prior",
  ]),
  "none",
);

const mayHaveCredit = allOf(sizesTest, hasRule("fixed"));
const isFrom = (source: string): Condition => allOf(mayHaveCredit, (inputs) => current(creditFrom, inputs) === source);

const part = { group: "Credit for what you know", advanced: true } as const;
const earlier = { ...part, appliesWhen: isFrom("earlier test") };
const prior = { ...part, appliesWhen: isFrom("prior") };

export const creditFields = [
  field(creditFrom, {
    ...part,
    label: "Give credit for",
    example: "none",
    choiceLabels: { none: "Nothing", "earlier test": "An earlier test", prior: "A beta prior on the reliability" },
    appliesWhen: mayHaveCredit,
  }),
  field(renamed(units, "earlierUnits", "The specimens of the earlier test, failed ones included."), {
    ...earlier,
    label: "Earlier specimens",
    example: 10,
  }),
  field(
    optional(positive("earlierTime", "Under the conditions of this test. Leave it empty if each ran for one mission.")),
    { ...earlier, label: "Earlier time per specimen", example: null, unit: "time" },
  ),
  field(renamed(failures, "earlierFailures", "All that failed, even for a cause that is thought to be mended."), {
    ...earlier,
    label: "Earlier failures",
    example: 0,
  }),
  field(priorPasses, { ...prior, label: "Prior passes", example: 20 }),
  field(priorFailures, { ...prior, label: "Prior failures", example: 1 }),
] as const;
