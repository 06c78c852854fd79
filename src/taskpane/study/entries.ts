import type { Report } from "../../report/report";
import type { Headline, Inputs } from "../../studies/framework/study";

/** A study has two sessions, the user's own and the worked example, and no value passes from one to the other. */
export type Side = "mine" | "example";

export const VARIANT_NAMES = ["A", "B", "C"] as const;

/** Inputs that the user has set aside to compare. */
export interface Variant {
  readonly name: (typeof VARIANT_NAMES)[number];
  readonly inputs: Inputs;
  /** Undefined where another release of LifePlan computed it, whose digits may differ. */
  readonly outcome?: Headline & { readonly warnings: number };
}

/** All that the user has put into a study: what Undo brings back, and what outlives the pane. */
export interface Entries {
  readonly inputs: Inputs;
  readonly variants: readonly Variant[];
  /** What to check in a field, by name, until it is edited. */
  readonly reminders: Readonly<Record<string, string>>;
  /** It was opened from a saved study, which holds its own lab. */
  readonly isSaved?: boolean;
  /** In milliseconds since 1970. Undefined until the user has entered something, and again after Reset. */
  readonly editedAt?: number;
}

export const isUntouched = ({ editedAt, variants }: Entries): boolean =>
  editedAt === undefined && variants.length === 0;

/** The user's name for the product or test, or "". */
export const nameOf = ({ inputs }: Pick<Entries, "inputs">): string => String(inputs.label ?? "").trim();

export const freeName = (variants: readonly Variant[]): Variant["name"] | undefined =>
  VARIANT_NAMES.find((name) => !variants.some((variant) => variant.name === name));

export const outcomeOf = ({ answer, keyFigures, warnings }: Report): Variant["outcome"] => ({
  answer,
  keyFigures,
  warnings: warnings.length,
});
