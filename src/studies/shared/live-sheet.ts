import type { LifeModel } from "../../core/distributions/life-model";
import type { SimulationJob } from "../../core/simulation/job";
import type { LiveSheet, LiveTerm } from "../../report/report";
import { SIGNATURES } from "./signatures";

type LiveInputs = LiveSheet["inputs"];
type LiveResults = LiveSheet["results"];
export type LiveCall = LiveResults[number]["formula"];

/** A result whose figure the report may lack. */
export type PossibleResult = Omit<LiveResults[number], "reported"> & { readonly reported: number | undefined };

/** A figure that the report lacks gets no formula, which would show an error. */
export const reportedOnly = (results: readonly PossibleResult[]): LiveResults =>
  results.flatMap(({ reported, ...result }) =>
    reported !== undefined && Number.isFinite(reported) ? [{ ...result, reported }] : [],
  );

export type FunctionName = keyof typeof SIGNATURES;
export type ArgumentOf<Name extends FunctionName> = (typeof SIGNATURES)[Name][number];

/** A string is the key of an input or of an earlier result, and `{ text }` is a word itself. Undefined is left out. */
type Binding = string | number | { readonly text: string } | LiveCall | undefined;

/** Arguments by name. A bare name is bound to the cell whose key is that name. */
export type Bindings<Name extends FunctionName> = ArgumentOf<Name> | { readonly [Each in ArgumentOf<Name>]?: Binding };

function termOf(binding: Binding): LiveTerm {
  if (typeof binding === "string") return { ref: binding };
  return typeof binding === "object" && "text" in binding ? binding.text : (binding ?? null);
}

/** A call of a worksheet function. The bindings may come in any order: `formula("AVAR", "shape", { target: "q" })`. */
export function formula<Name extends FunctionName>(call: Name, ...bindings: readonly Bindings<Name>[]): LiveCall {
  const signature: readonly string[] = SIGNATURES[call];
  const bound = new Map<string, Binding>(
    bindings.flatMap((each) => (typeof each === "string" ? [[each, each]] : Object.entries<Binding>(each))),
  );
  const stray = [...bound.keys()].find((name) => !signature.includes(name));
  if (stray) throw new Error(`${call} has no argument ${stray}.`);
  const args = signature.map((name) => termOf(bound.get(name)));
  while (args.at(-1) === null) args.pop();
  return { call, args };
}

/** The planning values and the analysis, keyed as the worksheet functions name them. */
export const liveLifeInputs = (life: LifeModel, job: SimulationJob, timeUnit: string): LiveInputs => [
  { key: "dist", label: "Life distribution", value: life.dist },
  { key: "shape", label: "Shape", value: life.shape },
  { key: "scale", label: "Scale", value: life.scale, note: timeUnit },
  { key: "q", label: "Quantile to estimate", value: job.q, note: "0.1 is B10" },
  { key: "confidence", label: "Confidence", value: job.confidence },
  { key: "shapeKnown", label: "Take the shape as known", value: job.shapeKnown },
];

export const liveSimulationInputs = ({ trials, seed }: SimulationJob): LiveInputs => [
  { key: "trials", label: "Simulated tests (trials)", value: trials },
  { key: "seed", label: "Seed", value: seed },
];

export const liveCensorTime = (label: string, censorTime: number, timeUnit: string): LiveInputs[number] => ({
  key: "censorTime",
  label,
  value: censorTime < Infinity ? censorTime : "none",
  note: `${timeUnit}, or none`,
});
