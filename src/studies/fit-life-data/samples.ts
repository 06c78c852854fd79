import { LifePlanError } from "../../core/errors";
import { shortened, shortenedApart } from "../../core/names";
import { quoteCell } from "../../input/cells";
import type { LifeData } from "../../input/life-data/read";
import type { Column } from "../../input/life-data/table";
import { timeUnitsOf } from "../../input/life-data/time-unit";
import type { FitValues } from "./fields";
import { columnNamed, filterApplies, filtered, rowsWith, valuesIn } from "../shared/data/selection";
import { dataIn } from "../shared/data/typed-data";

const LONGEST_NAME = 30;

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
    return { name: valuesIn(data, column)[0] ?? "", source, data };
  };
  const first = chosen("productA", values.productB === undefined ? undefined : chosen("productB", undefined));
  return withShortNames([first, chosen("productB", first)], column);
}

/** "Batch A" for the value A under Batch; a value that holds the heading, as "Batch 7" does, stands alone. */
function withShortNames(pair: readonly [Product, Product], column: Column): [Product, Product] {
  const values = shortenedApart(
    pair.map(({ name }) => name),
    LONGEST_NAME,
  );
  const [first, second] = pair.map((product, index) => {
    const isSelfNamed = product.name.toLowerCase().includes(column.name);
    return {
      ...product,
      name: isSelfNamed ? values[index] : `${shortened(column.heading, LONGEST_NAME)} ${values[index]}`,
    };
  });
  return [first, second];
}
