import { readLifeData, readWithDoubts } from "../../../src/input/life-data/read";
import { withStresses } from "../../../src/input/life-data/stresses";
import { timeUnitsOf } from "../../../src/input/life-data/time-unit";
import { inBrief, sheet } from "./sheet";

const read = (range) => inBrief(readLifeData(range, "data"));

describe.each([[""], [null], [0]])("with empty cells delivered as %p", (empty) => {
  test.each([
    ["Hours on test|Result;12|Broken;30|run-out", "12 30+"],
    ["Seal trial 4|;Duration|900;|;Time (h)|F/S;12|F;|;30|S;|", "12 30+"],
    ["Life test|;Serial|Hours;7001|12;7002|30+", "12 30+"],
    ["Time|Temp|Status;s|C|;12|85|F;30|85|S", "12 30+"],
    ["Time|Failed;12|1;30|", "12 30+"],
    ["Time|Survived;12|;30|1", "12 30+"],
    ["Time|Censored;12|FALSE;30|TRUE", "12 30+"],
    ["Time|Censor (0 = censored);12|1;30|0", "12 30+"],
    ["Time|Code (failed=0, suspended=1);12|0;30|1", "12 30+"],
    ["Time|Verdict|Rig;12|fail|1;30|OK|0", "12 30+"],
    ["Time|Cycles|Status|Count;12||F|;30||S|", "12 30+"],
    ["12|Failed|2;0|Suspended|5;30|Suspended|1", "12×2 0+×5 30+"],
    ["Time|Status;<5|F;9|left;> 30|S", "<5 <9 30+"],
    ["From|To|Qty;|5|2;5|9|1;9|14|;14|14|1;14||3;20|Inf|1", "<5×2 5..9 14 14+×3 20+"],
    ["Last inspected|Time to state|State;0|5|F;5|9|F;9|14|S", "<5 5..9 14+"],
    ["Lower|Upper|Event;5|5|Left;9|9|Right", "<5 9+"],
    ["Runouts|Failures;30|12;|17", "12 30+ 17"],
    ["12|17|30+|", "12 17 30+"],
    ["Rig 2;12;;30+", "12 30+"],
    ["Time;1,5;'1.250;2 000", "1.5 1250 2000"],
    ["Time;'1.5;1,250;1'300", "1.5 1250 1300"],
    ["Time|Count;12|'1.500;17|2", "12×1500 17×2"],
    ["Time（h）|Status;１２|Ｆ", "12"],
  ])("%s reads as %s", (text, expected) => expect(read(sheet(text, empty))).toBe(expected));

  test.each([
    ["Time|Censored;12|0;30|1", /censored or failed/],
    ["Time|Status (1 = pulled);12|0;30|1", /status of 1 may mean/],
    ["Time|Status;12|F;30|", /status in row 3/],
    ["Time|Status;12|2;30|1", /status in row 2/],
    ["Time|Status;30+|F", /row 2 says that the specimen failed/],
    ["Time|Flag;12|Yes;30|No", /"Flag" may be one in code/],
    ["Time|A|B;12|F|OK", /both "A" and "B"/],
    ["Title|;Time|Status;12|F;|F", /time in row 4/],
    ["Time;#N/A;12", /row 2, "#N\/A"/],
    ["Time;n/a;12", /row 2, "n\/a"/],
    ["Time;-3", /row 2.*negative/],
    ["Time;1e999", /row 2.*not a number/],
    ["Time;1,500;12", /comma in "1,500" in row 2/],
    ["Time;1,5;'2.5", /decimal point.*decimal comma/],
    ["Time|Count;12|2;30|", /count in row 3/],
    ["Start|End;9|5", /row 2 the end time/],
    ["Start|End|Status;9||F", /row 2 is a failure, but it has no end/],
    ["Hours|Miles;12|400", /could be the time/],
    ["Time|Start;12|3", /"Start" looks like an age at entry/],
    ["Time|Cycles at runout;12|;|30", /times of running specimens/],
    ["Failures|Censored;12|0;30|1", /only 1s and 0s/],
    ["Month|Failures;1|12", /not a list of times/],
    ["Part|Time;a|12;Total:|12", /row 3 is labelled/],
    ["Reading|Status;12|F", /no header names a time/],
    ["12|1|1|85;17|1|1|85", /add a header/],
    ["Time|Status;|", /no rows/],
  ])("%s is refused with %s", (text, message) => expect(() => read(sheet(text, empty))).toThrow(message));

  test("a run sheet reads as the lab fills it, stresses and all", () => {
    const range = sheet(
      [
        "Run sheet||||||",
        "Record each specimen's time at failure or runout.||||||",
        "Specimen|Group|Stand|Stress 1 (°C)|Stop when|Time (million cycles)|Status",
        "1|1|1|85|It fails||",
        "2|1|2|85|It fails|3.5|F",
        "3|Standby|A freed stand|125|It fails|1.25|S",
        "4|Standby|A freed stand|125|It fails||",
      ].join(";"),
      empty,
    );
    const data = readLifeData(range, "data");
    expect(withStresses(data, [{ relationship: "linear", use: 25 }])).toMatchObject([
      { start: 3.5, end: 3.5, x: [60], row: 4 },
      { start: 1.25, end: Infinity, x: [100], row: 5 },
    ]);
    expect(timeUnitsOf(data)).toEqual(["million cycles"]);
  });
});

test("an empty cell and 0 differ only where 0 has a meaning", () => {
  expect(read(sheet("Time|Status;0|S;9|F"))).toBe("0+ 9");
  expect(() => read(sheet("Time|Status;|S;9|F"))).toThrow(/row 2 is empty/);
  expect(read(sheet("Time|Status;9|0"))).toBe("9+");
  expect(() => read(sheet("Time|Status;9|"))).toThrow(/status column/);
});

test("a chosen decimal mark settles only what the text leaves open", () => {
  const first = (text, mark) => readWithDoubts(sheet(text), "data", { decimalMark: mark }).entries[0].end;
  expect([first("1,500", "point"), first("1,500", "comma"), first("'1.500", "comma")]).toEqual([1500, 1.5, 1500]);
  expect(first("1,500;2,5", "point")).toBe(1.5);
  expect(readLifeData(sheet("'1.500"), "data").table.doubts).toMatchObject([
    { problem: expect.stringMatching(/could mark thousands/) },
  ]);
});

test.each([
  ["kilocycles", "kilocycles"],
  ["Time [Hrs]", "hours"],
  ["Age, d", "days"],
  ["Cycles to failure (N)", "cycles"],
  ["Cycles (×1000)", "cycles (×1000)"],
  ["Life (flights)", "flights"],
  ["Time", undefined],
])("the heading %s gives the unit %s", (heading, unit) => {
  expect(timeUnitsOf(readLifeData([[heading], [5]], "data"))[0]).toBe(unit);
});

describe("stress columns", () => {
  const laws = [
    { relationship: "power", use: 1 },
    { relationship: "arrhenius", use: 20 },
  ] as const;
  const levels = (text) => withStresses(readLifeData(sheet(text), "data"), laws)[0].levels;

  test.each(["Temp|Volts", "Stress 2|Stress 1", "Stress 2|Load", "Stress (°C)|kV"])(
    "%s find their factors",
    (heads) => {
      expect(levels(`Time|${heads};9|85|12`)).toEqual([12, 85]);
    },
  );

  test.each([
    ["Time|Volts;9|12", /number of stress columns, 1/],
    ["Time|Stress 1|Stress 3;9|12|85", /"Stress 3" has no row/],
    ["Time|Volts|Temp (°F);9|12|185", /Celsius/],
    ["Time|Volts|Temp;h|V|K;9|12|358", /Celsius/],
    ["Time|Volts|Temp;9|12|85;9||85", /stress in row 3 is empty/],
    ["Time|Volts|Temp;9|0|85", /row 2, the stress level 0/],
  ])("%s is refused with %s", (text, message) => expect(() => levels(text)).toThrow(message));
});

test("the limit counts filled rows, so a whole column may be selected", () => {
  expect(read([["Time"], [5], ...new Array(1_048_574).fill([null])])).toBe("5");
  expect(() => read(new Array(1_000_001).fill([5]))).toThrow(/more than 1,000,000 rows/);
});
