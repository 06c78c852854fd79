import type { LifePlanError } from "../../../core/errors";
import type { Cell } from "../../cells";
import { isFailure, type Status } from "../words/status-words";

/** A meaning that is not sure was worked out from the rest of the column. */
export type Reading = { readonly status: Status; readonly isSure: boolean } | undefined;

/** How the values of one column are read. An empty cell and 0 both arrive as null. */
export interface Rules {
  readonly read: (cell: Cell) => Reading;
  /** For a row whose value has no meaning. */
  readonly refusal: (row: number) => LifePlanError;
}

export const sure = (status: Status): Reading => ({ status, isSure: true });
export const unsure = (status: Status): Reading => ({ status, isSure: false });
export const opposite = (status: Status): Status => (isFailure(status) ? "unfailed" : "failed");
