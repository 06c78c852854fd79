import { LifePlanError } from "../../core/errors";
import { quoteCell } from "../../input/cells";
import type { LifeData } from "../../input/life-data/read";
import { timeUnitsOf } from "../../input/life-data/time-unit";
import type { FitValues } from "./fields";
import { columnNamed, filterApplies, filtered, rowsWith, valuesIn } from "../shared/data/selection";
import { dataIn } from "../shared/data/typed-data";

export interface Product {
  /** "" for the only one. */
  readonly name: string;
  /** The range that it came from, before any rows were chosen. */
  readonly source: LifeData;
  readonly data: LifeData;
}

/** The rows that the inputs choose. */
export interface Samples {
  readonly values: FitValues;
  readonly product: Product;
  readonly rival?: Product;
  /** As the user or the header gave it, or "". */
  readonly givenUnit: string;
  readonly timeUnit: string;
}

export function samplesOf(values: FitValues): Samples {
  const { decimalMark, roles, statuses } = values;
  const source = dataIn(values.data, "data", { decimalMark, roles, marks: statuses });
  const [product, rival] = productsIn(source, filtered(source, values.keep), values);
  const givenUnit = values.timeUnit ?? timeUnitsOf(source)[0] ?? "";
  return { values, product, rival, givenUnit, timeUnit: givenUnit || "time units" };
}

function productsIn(source: LifeData, kept: LifeData, values: FitValues): [Product, Product?] {
  const { compareBy, dataB, keep, decimalMark, rolesB, statusesB } = values;
  if (dataB) {
    const second = dataIn(dataB, "dataB", { decimalMark, roles: rolesB, marks: statusesB });
    const data = keep !== undefined && filterApplies(second, keep) ? filtered(second, keep) : second;
    return [
      { name: "the first range", source, data: kept },
      { name: "the second range", source: second, data },
    ];
  }
  if (compareBy === undefined) return [{ name: "", source, data: kept }];
  const column = columnNamed(kept, compareBy, "compareBy");
  const found = valuesIn(kept, column);
  if (found.length < 2) {
    throw new LifePlanError(
      "compareBy",
      `${quoteCell(column.heading)} has fewer than two values`,
      "choose another column",
    );
  }
  const chosen = (argument: "productA" | "productB", other: Product | undefined): Product => {
    const isFree = (value: string): boolean =>
      rowsWith(kept, column, value, argument).entries[0] !== other?.data.entries[0];
    const value = values[argument] ?? (found.length === 2 ? found.find(isFree) : undefined);
    if (value === undefined) {
      throw new LifePlanError(argument, `${quoteCell(column.heading)} has more than two values`, "choose one");
    }
    if (!isFree(value)) throw new LifePlanError(argument, "both products are the same", "choose another value");
    const data = rowsWith(kept, column, value, argument);
    const [typed = ""] = valuesIn(data, column);
    const isSelfNamed = typed.toLowerCase().includes(column.name);
    return { name: `${isSelfNamed ? "" : `${column.heading.slice(0, 30)} `}${typed.slice(0, 30)}`, source, data };
  };
  const first = chosen("productA", values.productB === undefined ? undefined : chosen("productB", undefined));
  return [first, chosen("productB", first)];
}
