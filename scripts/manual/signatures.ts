import { FUNCTIONS } from "../../src/functions/catalogue";

/** The source of `src/studies/shared/signatures.ts`. */
export const signaturesModule = (): string =>
  [
    "// Written from the worksheet functions by `npm run docs`, since a study may not import them.",
    "",
    "/** The names of each function's arguments, in order. */",
    "// prettier-ignore",
    "export const SIGNATURES = {",
    ...FUNCTIONS.map(({ name, args }) => `  ${name}: [${args.map((each) => `"${each.name}"`).join(", ")}],`),
    "} as const;",
  ].join("\n");
