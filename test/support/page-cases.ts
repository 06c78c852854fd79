// Every study in each of its modes, as changes to its example, for the tests of the page to sign.
const LAB = { changeover: 2, staffed: "Mon-Fri 08:00-17:00", startDate: "2027-01-04" };
const BEARING = { timeUnit: "hours", shape: 1.5, scale: 600, q: "B10" };
const lives = (header, rows) => [header, ...rows];
const TIMES = [310, 420, 505, 590, 660, 745, 830, 940, 1080, 1290];
const SIX_FIXTURES = {
  ...{ test: "demonstration", timeUnit: "hours", specimens: 6, censorTime: 3000, failures: 0, reliability: 0.95 },
  ...{
    missionTime: 1000,
    shape: 2,
    scale: 8000,
    rigs: null,
    rigSize: null,
    deadline: null,
    startDate: null,
    today: null,
  },
};
const fixtures = (...rows) => lives(["Time (hours)", "Status", "Count"], rows);

const words = (length) => "Rear hub bearing of the WM-4000 wide mower, ".repeat(6).slice(0, length).trim();
const LONGEST = {
  ...{
    label: words(100),
    part: words(100),
    purpose: words(250),
    author: "Powertrain reliability group 2",
    reportDate: "Monday 4 January 2027",
  },
  ...{ conditions: words(100), quotedCost: "EUR 23,400 before tax, by the offer of 12 December" },
};

export const CASES = {
  "find-my-plan": {
    example: {},
    "long names and no cost": { unitCost: null, hourlyCost: null, ...LONGEST },
    "out of reach": { maxUnits: 8, deadline: 20, trials: 400 },
    "in a lab": {
      ...BEARING,
      ...LAB,
      rigs: 3,
      rigSize: 4,
      maxUnits: 12,
      precision: 4,
      deadline: "2027-02-05 17:00",
      hourlyCost: null,
      rigHourlyCost: 4,
    },
  },
  "sample-size": {
    example: {},
    "on few stands": { stands: 40, precision: 2.5 },
    "too few": { units: 6 },
    "with looks in a lab": { ...LAB, readouts: [[100], [300], [1000]], precision: 2.5 },
  },
  "sudden-death": {
    example: {},
    "late in a lab": {
      ...BEARING,
      ...LAB,
      rigs: 3,
      rigSize: 4,
      precision: 1.5,
      units: 48,
      censorTime: 600,
      deadline: "2027-01-25",
    },
  },
  demonstration: {
    example: {},
    staged: { rule: "stages" },
    sequential: { rule: "sequential", goal: "mtbf" },
    accelerated: { accelerateBy: "stresses", missionTime: 10, missionUnit: "years", testTime: 1000, scale: null },
    "a failure rate": { goal: "failure rate", accelerateBy: "factor", unitCost: null, hourlyCost: null },
    "late in a lab": { ...LAB, deadline: "2027-02-01", rigHourlyCost: 2 },
    "with credit": { creditFrom: "earlier test", earlierTime: 1500, solveFor: "time" },
    "for the confidence": { solveFor: "confidence", units: 4, goodReliability: null },
    "of two requirements": { alsoShow: [[0.99, 0.5, 1000]] },
  },
  accelerated: {
    example: {},
    "of two stresses": {
      factors: [
        ["arrhenius", 0.7, 55, 125, "°C", "estimated"],
        ["humidity", 2.7, 50, 85, "%RH", "known"],
      ],
      missionTime: 20000,
    },
    "too few": { units: 9, censorTime: 300 },
  },
  "partly-accelerated": { example: {} },
  "small-sample": { example: {}, "too few": { units: 5, precision: 1.2 } },
  "fit-life-data": {
    example: {},
    "two products": { compareBy: "Batch" },
    "two modes": {
      data: lives(
        ["Time (cycles)", "Status", "Mode"],
        TIMES.flatMap((time, at) => [
          [time * 10, "F", "Wear"],
          [time * (at + 1), "F", "Crack"],
        ]),
      ),
      missionTime: 1000,
    },
    "no failure": {
      data: lives(
        ["Time (km)", "Status"],
        TIMES.map(() => [50000, "S"]),
      ),
      fixedShape: 2,
      missionTime: 20000,
    },
    "no failure at a stress": {
      data: lives(
        ["Time (h)", "Status", "Temperature (°C)"],
        TIMES.map(() => [1000, "S", 125]),
      ),
      ...{ fixedShape: 2, use1: 55, slope1: 0.7 },
    },
    "with earlier products": { prior: [["Shape", 1.5, 3]], rateConfidence: 0.6 },
    "at stresses": {
      data: lives(
        ["Time (h)", "Status", "Temperature (°C)"],
        [85, 105, 125].flatMap((level, at) => TIMES.map((time) => [(time * 9) / 3 ** at, "F", level])),
      ),
      use1: 55,
    },
    "three failures": {
      data: lives(
        ["Time (h)", "Status"],
        [
          [310, "F"],
          [505, "F"],
          [660, "F"],
          [700, "S"],
          [700, "S"],
        ],
      ),
    },
  },
  "track-my-test": {
    example: {},
    "out of reach": { required: 900 },
    "a demonstration on course": { ...SIX_FIXTURES, censorTime: 2800, data: fixtures([1400, "Running", 6]) },
    "a demonstration with a failure": { ...SIX_FIXTURES, data: fixtures([1400, "F", 1], [1400, "Running", 5]) },
    "a demonstration passed": { ...SIX_FIXTURES, unfailed: "off", data: fixtures([3000, "S", 6]) },
  },
};
