import { isRefusal, LifePlanError } from "../../../core/errors";
import type { Estimate } from "../../../core/fitting/estimates";
import type { Observation } from "../../../core/fitting/observation";
import type { Task } from "../../../core/task";
import type { Findings } from "../../../report/report";
import { analyse, type Analysis } from "../analysis";
import type { Band } from "../probability-plots";
import type { Product, Samples } from "../samples";

/** One of the two products. It has either a fit of its own, or the reason why not. */
export interface Side {
  readonly name: string;
  /** The input that a refusal of its rows names. */
  readonly input: string;
  readonly product: Product;
  readonly rows: readonly Observation[];
  readonly alone?: Analysis;
  readonly refusal?: LifePlanError;
}

/** A product's figures in the comparison. One with no failure has lower bounds only. */
export interface Standing {
  readonly line?: { readonly mu: number; readonly sigma: number; readonly shape: number };
  readonly life: Partial<Estimate>;
  readonly reliability?: Partial<Estimate>;
}

/** What each kind of comparison finds. */
export interface Compared extends Pick<Findings, "answer" | "warnings" | "risks" | "assumptions" | "method"> {
  /** The product that is shown to live longer, if either is. */
  readonly better?: Side;
  readonly standings: readonly Standing[];
  /** Of the second product's B-life over the first's. */
  readonly ratio: Partial<Estimate>;
  readonly test?: { readonly pValue: number; readonly sides: 1 | 2 };
  /** How the standings were found. */
  readonly note: string;
  readonly bands?: readonly Band[];
  /** Its bounds claim more than the failures can show. */
  readonly overclaims?: boolean;
  readonly setAside?: readonly string[];
}

export async function sideOf(samples: Samples, product: Product, input: string, task: Task): Promise<Side> {
  const side = { name: product.name, input, product, rows: product.data.entries };
  try {
    return { ...side, alone: await analyse({ ...samples, product }, task, input) };
  } catch (error) {
    if (!isRefusal(error, "no fit")) throw error;
    return { ...side, refusal: error };
  }
}

/** For a comparison that cannot go on without this product's own fit. */
export function requireAlone({ alone, refusal, name, input }: Side): Analysis {
  if (alone) return alone;
  throw new LifePlanError(input, `for ${name}, ${refusal?.problem}`, refusal?.remedy ?? "", refusal?.code);
}
