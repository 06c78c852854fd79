import { Command, CommanderError } from "commander";
import { LifePlanError } from "../core/errors";
import { VERSION } from "../core/version";
import { printExample } from "./example";
import { fileFault } from "./files";
import { writeManifest } from "./manifest";
import { runStudyFile } from "./run";
import { DEFAULT_PORT, serve } from "./serve";
import { start } from "./start";

const program = new Command("lifeplan")
  .description("Plan life tests: serve the Excel add-in, or run its studies with no Excel.")
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError("(add --help for the usage)")
  .addHelpText(
    "after",
    "\nTo try it:\n  lifeplan example sudden-death > s.json\n  lifeplan run s.json --out plan.xlsx",
  );

const portOption = ["--port <number>", "the port on localhost; 0 picks a free one", String(DEFAULT_PORT)] as const;
const forceOption = ["--force", "replace files that exist"] as const;

program
  .command("start")
  .description("serve the add-in and add it to this computer's Excel; with no Excel, serve it as a web page")
  .option(...portOption)
  .action(start);

program
  .command("serve")
  .description("serve the add-in over HTTPS on localhost")
  .option(...portOption)
  .option("--cert <file>", "your own certificate for localhost, in PEM form")
  .option("--key <file>", "its private key")
  .option("--http", "use plain HTTP: enough for a browser, but not for Excel")
  .action(async (options) => void (await serve(options)));

program
  .command("manifest")
  .description("print the manifest for a copy of the add-in on your own static hosting")
  .requiredOption("--url <url>", "the HTTPS address of the folder that will hold the add-in")
  .option("--out <file>", "write the manifest to a file instead")
  .option("--site <folder>", "write all the files to upload, the manifest among them")
  .option(...forceOption)
  .action(writeManifest);

program
  .command("example")
  .description("print a study's worked example as a study file; with no name, list them")
  .argument("[name]", "the study")
  .action(printExample);

program
  .command("run")
  .description("run a study file, print its answer, and write its report")
  .argument("<study.json>", "a study file, from `lifeplan example` or exported from the pane; - for standard input")
  .option("--data <file>", "take the life data from a .csv, .tsv, .txt or .xlsx file; - for standard input")
  .option("--sheet <name>", "the sheet of that workbook, if not the likeliest")
  .option("--out <file.xlsx>", "write the report as a workbook")
  .option("--page", "write only the page to sign")
  .option("--what-if", "add Excel's own formulas to it: a What if sheet, and a demonstration's status")
  .option("--json", "print the whole report as JSON")
  .option(...forceOption)
  .action(runStudyFile);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit(0);
  fail(fileFault("standard output", error, "send it elsewhere"));
});

// Commander would end the process at once, before a failed write of its help could be reported.
program
  .parseAsync()
  .catch((error: Error) => (error instanceof CommanderError ? (process.exitCode = error.exitCode) : fail(error)));

function fail(error: Error): never {
  console.error(`lifeplan: ${error instanceof LifePlanError ? error.message : `failed unexpectedly: ${error.stack}`}`);
  process.exit(1);
}
