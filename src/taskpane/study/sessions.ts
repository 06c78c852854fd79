import { STUDIES } from "../../studies/catalogue";
import type { Study } from "../../studies/framework/study";
import type { Side } from "./entries";
import { Session } from "./session";
import { SharedInputs } from "./shared-inputs";

export const sharedInputs = new SharedInputs();

export const SESSIONS: readonly Session[] = STUDIES.flatMap((study) => [
  new Session(study, "mine", sharedInputs),
  new Session(study, "example"),
]);

export const sessionOf = (study: Study, side: Side): Session =>
  SESSIONS.find((session) => session.study === study && session.side === side)!;
