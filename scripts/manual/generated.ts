import { functionReference } from "./function-reference";
import { inputReference } from "./input-reference";
import { signaturesModule } from "./signatures";

/** The files that come from the source. A test holds the committed copies to these. */
export const generatedPages = (): Record<string, string> => ({
  "docs/functions.md": `${functionReference()}\n`,
  "docs/study-inputs.md": `${inputReference()}\n`,
  "src/studies/shared/signatures.ts": `${signaturesModule()}\n`,
});
