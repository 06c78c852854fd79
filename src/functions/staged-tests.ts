import { demonstrationStatus } from "../core/demonstration/exposure";
import { sequentialPlan } from "../core/demonstration/sequential";
import { paced } from "../core/fitting/steps";
import { stagedOutcome } from "../core/demonstration/stages";
import { described, withDefault } from "../input/argument";
import { shape } from "../input/arguments/common";
import { demonstratedConfidence, missionTime, mtbf, mtbfRisks, reliability } from "../input/arguments/demonstration";
import { data } from "../input/arguments/life-data";
import { stages } from "../input/arguments/stages";
import { entriesGoingOn } from "../input/life-data/going-on";
import { count } from "../input/readers";
import { worksheetFunction } from "./wrapper/definition";

const status = worksheetFunction({
  name: "DEMO_STATUS",
  help: "What a running demonstration has shown so far, and how much longer it must run, for a Weibull of known shape.",
  details:
    "By Weibayes. Column `Value`; rows `Shown`, `Reliability shown`, `Confidence shown`, `Failures`, `Share done`, `Run to` (the age that every running specimen must reach, with no further failure and no new specimen) and `Further time` (the equal time from now that does the same, with `newUnits` added). If any row's status is `running`, only such rows go on; otherwise every unfailed row does. Extending a test after a failure lowers its true confidence: see SEQUENTIAL_PASS.",
  args: [
    data,
    reliability,
    demonstratedConfidence,
    missionTime,
    described(shape, "The Weibull shape β to assume, from experience of similar products."),
    withDefault(count("newUnits", "New specimens that start now, beside those that are running.", { least: 0 }), 0),
  ],
  returns: "table",
  example: {
    says: "Six specimens are to show R95 at one life with 90% confidence, at a shape of 2. One has failed at 1.4 lives.",
    args: [
      [
        ["Time", "Status", "Count"],
        [1.4, "F", 1],
        [1.4, "running", 5],
      ],
      0.95,
      0.9,
      1,
      2,
    ],
    expect: { "Shown/Value": false, "Run to/Value": 3.8438, "Further time/Value": 2.4438 },
    source: "closed form: √((3.8897/−ln 0.95 − 1.4²)/5)",
  },
  run(args) {
    const found = demonstrationStatus(args.data.entries, entriesGoingOn(args.data), args, args.newUnits);
    return [
      ["Figure", "Value"],
      ["Shown", found.isShown],
      ["Reliability shown", found.reliabilityShown],
      ["Confidence shown", found.confidenceShown],
      ["Failures", found.failures],
      ["Share done", found.shareDone],
      ["Run to", found.runTo ?? ""],
      ["Further time", found.furtherTime ?? ""],
    ];
  },
});

const plan = worksheetFunction({
  name: "SEQUENTIAL_PLAN",
  help: "A truncated sequential test that tells a good MTBF from a bad one, with exactly the risks asked.",
  details:
    "A row for each count of `Failures`. The test passes when the total time on test reaches `Accept at`. It is rejected if that failure comes before `Reject before`, or at a failure beyond the last row.",
  args: mtbfRisks,
  returns: "table",
  example: {
    says: "A sequential test that tells an MTBF of 2000 h from one of 1000 h, with both risks 10%.",
    args: [1000, 2000, 0.1, 0.1],
    expect: { "#1/Accept at": 4668.3, "#5/Reject before": 1262.7 },
    source: "Aroian's recursion, computed independently",
  },
  run: async (args, task) => [
    ["Failures", "Accept at", "Reject before"],
    ...(await paced(sequentialPlan(args), task)).map((stage, failures) => [
      failures,
      stage.acceptAt,
      stage.rejectBefore || "",
    ]),
  ],
});

const pass = worksheetFunction({
  name: "SEQUENTIAL_PASS",
  help: "Exact chance of passing a sequential or staged test, with its mean total time and mean failures.",
  details:
    "`stages` is laid out as SEQUENTIAL_PLAN's result. An empty `Accept at` takes the next one below, and rows after the last filled one reject. At the MTBF to be shown, 1 − the chance is the test's true confidence.",
  args: [stages, described(mtbf, "The product's true mean time between failures.")],
  returns: "row",
  columns: ["Pass chance", "Mean time", "Mean failures"],
  example: {
    says: "A test of an MTBF of 1000 h at 90% confidence is extended after one failure. Its true confidence is only 85.3%.",
    args: [
      [
        ["Failures", "Accept at"],
        [0, 2302.6],
        [1, 3889.7],
      ],
      1000,
    ],
    expect: [0.14709, 1752.9, 1.7529],
    source: "closed form: exp(−2.3026) + 2.3026 × exp(−3.8897)",
  },
  run(args) {
    const { passChance, meanTime, meanFailures } = stagedOutcome(args.stages, args.mtbf);
    return [passChance, meanTime, meanFailures];
  },
});

export const stagedTestFunctions = [status, plan, pass];
