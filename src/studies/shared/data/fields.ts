import type { RangeArgument } from "../../../input/argument";
import { MARK_NAMES } from "../../../input/life-data/choices";
import { ROLES } from "../../../input/life-data/table";
import { filledRows, isRange } from "../../framework/inputs";
import { field, type Field } from "../../framework/study";
import { CHOICES, type DataName, decimalMark } from "./typed-data";

/** The lists under the preview fill these. They show once they hold something, so that a choice can be removed. */
export function choiceFields<Name extends DataName>(
  of: Name,
  group: string,
): readonly [Field<(typeof CHOICES)[Name]["roles"]>, Field<(typeof CHOICES)[Name]["marks"]>] {
  const choiceField = <A extends RangeArgument>(
    argument: A,
    label: string,
    subject: string,
    choices: readonly string[],
  ): Field<A> =>
    field(argument, {
      label: of === "data" ? label : `${label}, second range`,
      explain: "What you chose under the preview. Remove a row to leave that to LifePlan again.",
      example: null,
      group,
      advanced: true,
      editor: {
        kind: "table",
        columns: () => [
          { label: subject, isText: true },
          { label: "Read as", choices },
        ],
        maxRows: 100,
      },
      appliesWhen: (inputs) => filledRows(inputs[argument.name]).length > 0 && isRange(inputs[of]),
    });
  return [
    choiceField<(typeof CHOICES)[Name]["roles"]>(CHOICES[of].roles, "Roles of columns", "Column", ROLES),
    choiceField<(typeof CHOICES)[Name]["marks"]>(
      CHOICES[of].marks,
      "Meanings of statuses",
      "Value",
      Object.values(MARK_NAMES),
    ),
  ];
}

export const decimalMarkField = (group: string): Field<typeof decimalMark> =>
  field(decimalMark, {
    label: "Decimal mark",
    example: null,
    group,
    advanced: true,
    choiceLabels: { point: "Point (1,500.5)", comma: "Comma (1.500,5)" },
  });
