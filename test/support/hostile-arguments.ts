import { LifePlanError } from "../../src/core/errors";
import { call } from "./functions";

const ERROR_CELL = { type: "Error", basicValue: "#N/A" };
export const NEVER_VALID = [ERROR_CELL, "#REF!", "banana"];
export const CELLS = [
  null,
  "",
  " ",
  true,
  false,
  0,
  -0,
  1,
  -1,
  0.5,
  2.5,
  95,
  1e-9,
  1 - 1e-12,
  1e-308,
  5e-324,
  1e15,
  1e308,
  -1e308,
  "none",
  "=1+1",
  ...NEVER_VALID,
];

const SMALLER = { BESTPLAN: { stands: 2, deadline: 50 }, MSDT_COMPARE: { k: 2, units: 6 } };

/** The example, with few trials and units: what is tried here is the reading and the guards. */
export const baseArguments = ({ name: called, args, example }) =>
  args.map(({ name }, index) => ({ trials: 20, maxUnits: 4, ...SMALLER[called] })[name] ?? example.args[index] ?? null);

/** What is wrong with a call's outcome: anything but cells that Excel can show, or a refusal that names an argument. */
export async function fault(definition, args) {
  const outcome = await call(definition.name, ...args).catch((error) => [[error]]);
  const namesArgument = (error) => definition.args.some(({ name }) => new RegExp(`\\b${name}\\b`).test(error.argument));
  const isSound = (cell) => {
    if (cell instanceof LifePlanError)
      return namesArgument(cell) && !/NaN|undefined|Infinity|\[object/.test(cell.message) && cell.message.length <= 255;
    return typeof cell === "string" || typeof cell === "boolean" || Number.isFinite(cell);
  };
  const unsound = outcome.flat().filter((cell) => !isSound(cell));
  const isRagged = outcome.some((row) => row.length !== outcome[0].length);
  return unsound.length > 0 || isRagged
    ? `${JSON.stringify(args).slice(0, 300)}: ${isRagged ? "ragged" : unsound[0]}`
    : undefined;
}
