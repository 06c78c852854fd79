import { STUDIES } from "../../studies/catalogue";
import { readStudyFile } from "../../studies/framework/study-file";
import { goTo, studyAddress } from "../route";
import { sessionOf } from "./sessions";

/** Shows a saved study as the user's own, whichever study it is. One that cannot be read is refused before anything changes. */
export function openStudy(name: string, text: string): void {
  const { study, inputs } = readStudyFile(text, STUDIES);
  sessionOf(study, "mine").open(name, inputs);
  goTo(studyAddress(study, "mine"));
}
