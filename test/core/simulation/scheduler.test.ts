import fc from "fast-check";
import { RunningTime } from "../../../src/core/simulation/schedule/running-time";
import { Scheduler } from "../../../src/core/simulation/schedule/scheduler";
import { readLab } from "../../../src/input/lab/table";
import { expectNear } from "../../support/near";
import { byTheMinute, randomLabs, randomMinutes } from "../lab/by-the-minute";

/** The lab's rules, one minute after another. Every time is in whole minutes; `underWay` is what running loads have left. */
function byTheRules(lab, rigCount, durations, deadline, underWay) {
  const { isStaffedMinute } = byTheMinute(lab);
  const rigs = Array.from({ length: rigCount }, (_, rig) => ({
    run: underWay[rig] ?? 0,
    work: 0,
    ready: !underWay[rig],
  }));
  let [started, unended] = [0, durations.length + underWay.length];
  for (let minute = 0; minute < deadline; minute++) {
    const staffed = isStaffedMinute(minute);
    for (const rig of rigs) {
      if (rig.run === 0 && rig.work === 0 && (staffed || isStaffedMinute(minute - 1))) rig.ready = true;
      if (!staffed && !lab.unattended) continue;
      if (rig.ready && started < durations.length) Object.assign(rig, { run: durations[started++], ready: false });
      if (rig.run === 0) rig.work -= Number(staffed && rig.work > 0);
      else if (--rig.run === 0) {
        rig.work = Math.round(lab.changeover * 60);
        if (--unended === 0) return { started, finished: true, length: minute + 1 };
      }
    }
  }
  return { started, finished: false, length: deadline };
}

const positive = (most) => randomMinutes(most).map((minutes) => minutes || 60);

test("the scheduler agrees with the rules followed minute by minute, from the start or from running loads", () => {
  const outcomes = new Set();
  const durations = fc.array(positive(2000), { minLength: 1, maxLength: 10 });
  const running = fc.array(positive(2000), { maxLength: 2 });
  fc.assert(
    fc.property(
      randomLabs,
      fc.integer({ min: 1, max: 4 }),
      durations,
      positive(30_000),
      running,
      (lab, rigs, loads, deadline, left) => {
        const underWay = left.slice(0, rigs);
        const expected = byTheRules(lab, rigs, loads, deadline, underWay);
        const age = (minutes) => (minutes / 60) * lab.rate;
        const scheduler = new Scheduler({ rigs, loads: loads.length, deadline: deadline / 60, lab });
        // A deadline with no running time before it is refused before any scheduling.
        fc.pre(scheduler.time.clock.runsBefore(0, deadline / 60));
        scheduler.resume(underWay.map((minutes) => ({ runsFor: age(minutes) })));
        while (scheduler.next()) scheduler.run(age(loads[scheduler.started]));
        expect([scheduler.started, scheduler.finished]).toEqual([expected.started, expected.finished]);
        expectNear(scheduler.length * 60, expected.length, { abs: 1e-4 });
        outcomes.add(expected.finished);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
  expect(outcomes.size).toBe(2);
});

test("a rig that is being changed as a test resumes takes its load when it is ready", () => {
  const scheduler = new Scheduler({ rigs: 2, loads: 2, deadline: Infinity });
  scheduler.resume([{ readyAt: 3 }, { runsFor: 5 }]);
  const starts = [];
  for (; scheduler.next(); scheduler.run(10)) starts.push([scheduler.rig, scheduler.start]);
  expect([starts, scheduler.length]).toEqual([
    [
      [0, 3],
      [1, 5],
    ],
    15,
  ]);
});

test("the table of the week gives the calendar's own changeovers, and answers for most times", () => {
  let [tabled, asked] = [0, 0];
  fc.assert(
    fc.property(randomLabs, (lab) => {
      const time = RunningTime.of({ ...lab, unattended: true });
      let worst = 0;
      for (let step = 0; step < 600; step++, asked++) {
        const hours = step % 2 === 0 ? step * 2.5 : step * Math.E;
        tabled += Number(!Number.isNaN(time.week?.readyAfter(hours * lab.rate)));
        worst = Math.max(
          worst,
          Math.abs(time.readyAfter(hours * lab.rate) / lab.rate - time.clock.changeoverEnd(hours)),
        );
      }
      expect(worst).toBeLessThan(1e-8);
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(tabled).toBeGreaterThan(0.9 * asked);
});

test.each([0, 0.25, 6, 60])(
  "it answers at every edge of a shift, holidays too, with a changeover of %f",
  (changeover) => {
    const rows = [
      ["Changeover", changeover],
      ["Staffed", "Mon-Fri 08:00-17:00"],
      ["Start", "2027-03-22 13:07"],
    ];
    const time = RunningTime.of(readLab([...rows, ["Holiday", "2027-03-26"], ["Holiday", "2027-04-19"]], "lab"));
    let worst = 0;
    for (let minutes = 3; minutes < 60_000; minutes += 5) {
      for (const hours of [-1e-5, -1e-12, 0, 1e-12, 1e-5].map((hair) => (minutes / 60) * (1 + hair))) {
        worst = Math.max(worst, Math.abs(time.week.readyAfter(hours) - time.clock.changeoverEnd(hours)));
      }
    }
    expect(worst).toBeLessThan(1e-8);
  },
);
