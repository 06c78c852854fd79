import { atMost, type Benchmark, timeRatios } from "./benchmark";
import { inLab, WEEKDAY_LAB } from "./jobs";

const TRIALS = 20_000;
const SCALE = 100;

// These have no deadline, so that a calendar changes the length of a test and not the data that it fits.
const PLANS = {
  "3 rigs of 4": [3, 4, 2, 72, 42, "none"],
  "1 rig of 5": [1, 5, 3, 50, "none", "none"],
  "5 single stands": [5, 1, 1, 30, "none", "none"],
  // With its changeover, a runout fills two days and so ends on the edge of a shift.
  "5 stands, censored": [5, 1, 1, 30, 42, "none"],
};

const WITH_HOLIDAYS = [
  ...WEEKDAY_LAB,
  ["Start", "2027-03-22 08:00"],
  ["Holiday", "2027-03-26"],
  ["Holiday", "2027-03-29"],
];

const calendarCost: Benchmark = {
  name: "cost of a calendar",
  async measure(hosts) {
    const figures = [];
    for (const [name, plan] of Object.entries(PLANS)) {
      for (const lab of [WEEKDAY_LAB, WITH_HOLIDAYS]) {
        const values = await timeRatios(
          hosts,
          () => inLab(plan, SCALE, lab)(TRIALS),
          () => inLab(plan, SCALE, null)(TRIALS),
        );
        figures.push({
          label: `× time, ${name}${lab === WITH_HOLIDAYS ? ", holidays" : ""}`,
          values,
          target: atMost(2),
        });
      }
    }
    return figures;
  },
};

/** The same 18 groups take two weeks, or 2,000 weeks with lives a thousand times as long. */
const calendarSpan: Benchmark = {
  name: "span of a calendar",
  async measure(hosts) {
    const groups = (scale: number) => () => inLab([3, 4, 1, 72, "none", "none"], scale, WEEKDAY_LAB)(TRIALS);
    const values = await timeRatios(hosts, groups(1000 * SCALE), groups(SCALE));
    return [{ label: "× time, for 1,000 times the weeks", values, target: atMost(1.25) }];
  },
};

export const LAB: Benchmark[] = [calendarCost, calendarSpan];
