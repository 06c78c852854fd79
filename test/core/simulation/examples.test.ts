import { readLab } from "../../../src/input/lab/table";
import { exampleLoads, oneRun, simulatedFits } from "../../../src/core/simulation/examples";
import { unitsPerTrial } from "../../../src/core/simulation/size";
import { expectNear } from "../../support/near";
import { accelerated, jobOf, simulate, suddenDeath, toDeadline, traditional } from "./jobs";

const { life } = jobOf(traditional(1));
const lab = readLab(
  [
    ["Changeover", 6],
    ["Staffed", "Mon-Fri 08:00-17:00"],
  ],
  "lab",
);
const PLANS = [
  { ...suddenDeath(6, 3, 2, 0, 2), censorTime: 9, lab },
  { ...suddenDeath(4, 3, 3, 1), lab: { ...lab, unattended: false } },
  { ...traditional(9, 8, 4), readouts: [3, 8] },
  traditional(9, 8),
  traditional(9, 8, 4),
  toDeadline(3, 30, 20, 12),
  suddenDeath(5, 4, 3, 0.3),
  suddenDeath(7, 3, 2, 1, 3),
  accelerated([1], [[0], 4, 8], [[1], 3]),
];

describe.each(PLANS.map((plan) => [JSON.stringify(plan), plan] as const))("%s", (_, plan) => {
  test.each([1, 2, 3])("one run is the first trial of seed %i, with one unit on a stand at a time", async (seed) => {
    const spells = oneRun(plan, life, seed);
    const { units, failures, meanLength } = await simulate(plan, { trials: 1, seed });
    expect(spells.filter(({ outcome }) => outcome !== "paused")).toHaveLength(units.value);
    expect(spells.filter(({ outcome }) => outcome === "failed")).toHaveLength(failures.value);
    expectNear(Math.max(...spells.map(({ end }) => end)), meanLength.value, { rel: 1e-6 });
    const clashes = spells.filter((a) =>
      spells.some((b) => a !== b && a.stand === b.stand && a.start < b.end && b.start < a.end),
    );
    expect(clashes).toEqual([]);
  });

  test("the size of a trial is near its mean", async () => {
    expectNear(unitsPerTrial(plan, life), (await simulate(plan, { trials: 200 })).units.value, { rel: 0.2 });
  });
});

test("the example fits are those of the first trials", async () => {
  const plan = traditional(5, 6);
  const fits = simulatedFits(jobOf(plan), 50).filter(Boolean);
  const { estimates, noEstimate } = await simulate(plan, { trials: 50, q: 1 - Math.exp(-1) });
  expectNear(1 - fits.length / 50, noEstimate.value, { abs: 1e-12 });
  expectNear(fits.reduce((sum, { mu }) => sum + mu, 0) / fits.length, Math.log(10) + estimates.bias.value, {
    rel: 1e-7,
  });
});

test("moving a unit between cells leaves the other units' lives alone", () => {
  const lives = (low, high) => oneRun(accelerated([1], [[0], low], [[1], high]), life, 1).map(({ end }) => end);
  expect(lives(4, 3).filter((end) => lives(3, 4).includes(end))).toHaveLength(6);
});

test("an example's loads and changeovers are on the clock", () => {
  // From Monday 08:00, runouts of 42 h end on Wednesday at 02:00 and on Friday at 08:00.
  const plan = { ...suddenDeath(5, 4, 2), censorTime: 42, deadline: 110, lab };
  expect(exampleLoads(plan, { ...life, scale: 1e9 }, 1)).toEqual([
    { rig: 1, load: 1, start: 0, end: 42, failures: 0, endedBy: "censorTime", changeover: { start: 48, end: 54 } },
    { rig: 1, load: 2, start: 54, end: 96, failures: 0, endedBy: "censorTime", changeover: { start: 96, end: 102 } },
    { rig: 1, load: 3, start: 102, end: 110, failures: 0, endedBy: "deadline" },
  ]);
});
