import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import path from "node:path";

export interface PeerResult {
  readonly trialsPerSecond: number;
  /** Of the figure that the job estimates, to show that the peer does the same job. */
  readonly variance: number;
}

/** Runs once; undefined where the peer is not installed. */
export type Peer = () => PeerResult | undefined;

const source = (file: string): string => path.join(__dirname, "peers", file);

function run(command: string, ...args: string[]): PeerResult | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8" });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

function compiled(name: string): Peer {
  const program = path.resolve(__dirname, "../build", name);
  let isCompiled: boolean | undefined;
  return () => {
    mkdirSync(path.dirname(program), { recursive: true });
    const flags = ["-O3", "-march=native", source(`${name}.c`), "-o", program, "-lm"];
    isCompiled ??= ["gcc", "cc"].some((compiler) => spawnSync(compiler, flags).status === 0);
    return isCompiled ? run(program, "100000") : undefined;
  };
}

export const tunedC = compiled("tuned");
export const tunedDeadline = compiled("tuned_deadline");

export const survreg =
  (job: string): Peer =>
  () =>
    run("Rscript", source("survreg.R"), "300", job);

/** The first Python that has the script's packages. */
const python =
  (file: string, trials: number): Peer =>
  () =>
    [process.env.PYTHON ?? "python3", "/usr/bin/python3"].reduce<PeerResult | undefined>(
      (result, command) => result ?? run(command, source(file), String(trials)),
      undefined,
    );

export const numpy = python("numpy_batch.py", 200_000);
export const scipy = python("scipy_fit.py", 40);
