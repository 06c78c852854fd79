import { STUDIES } from "../../src/studies/catalogue";
import { exampleInputs } from "../../src/studies/framework/inputs";
import type { Pane } from "./pane";

/** Gives the user's own study the example's inputs with some changes, for a test that does not care what they are. */
export const openLikeExample = (pane: Pane, id: string, changes: object = {}): Promise<void> =>
  pane.openStudy(id, { ...exampleInputs(STUDIES.find((study) => study.id === id)), ...changes });
