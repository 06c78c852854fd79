import { marksArgument, rolesArgument } from "../../../src/input/life-data/choices";
import { withModes } from "../../../src/input/life-data/modes";
import { readLifeData, readWithDoubts } from "../../../src/input/life-data/read";
import { withStresses } from "../../../src/input/life-data/stresses";
import { timeUnitsOf } from "../../../src/input/life-data/time-unit";
import { call, cell } from "../../support/functions";
import { inBrief, sheet } from "./sheet";

const inCell = (text) => readLifeData(sheet(text), "data");
const inStudy = (text, options) => readWithDoubts(sheet(text), "data", options);
const doubtsOf = ({ table }) => table.doubts.map(({ problem }) => problem).join("; ");

const FIVE = "1|120;2|340;3|200;4|150;5|410";

test.each([
  ["Sample #|Hours at removal|Pass/Fail;1|120|F;2|340|P", "120 340+"],
  ["Unit|Miles|Still running;a|120|no;b|340|yes", "120 340+"],
  ["Unit|Hours|Pass;a|120|0;b|340|1", "120 340+"],
  ["Hours|Result;120|Leak;340|No leak;200|Not OK;90|Failed - seal;70|S (rig stop)", "120 340+ 200 90 70+"],
  ["Hours|Remarks;120|;340|did not fail;200|", "120 340+ 200"],
  ["S (MPa)|Nf|Runout;200|1000|x;250|230|", "1000+ 230"],
  ["Probe|Betriebsstunden|Befund|Stückzahl;a|120|Bruch|2;b|340|Durchlaeufer|5", "120×2 340+×5"],
  ["Éprouvette|Nombre de cycles à rupture|Observations;a|900|non rompue;b|230|", "900+ 230"],
  ["Muestra|Horas|Estado|Cantidad;a|120|Falla|2;b|340|sin fallo|5", "120×2 340+×5"],
  ["样品编号|试验时间(h)|是否失效|数量;a|120|是|2;b|340|否|5", "120×2 340+×5"],
  ["No.|寿命|状態|個数;1|120|故障|2;2|340|故障なし|5", "120×2 340+×5"],
  ["Hours|Mode;120|Seal;340|N/A;200|Bearing;340|", "120 340+ 200 340+"],
  ["Hours|Mode;120|S;100|None;200|Wear", "120 100+ 200"],
  ["Hours|State|Verdict;120|Texas|F;340|Ohio|S", "120 340+"],
  [`N|Hours;${FIVE}`, "120 340 200 150 410"],
  ["Frequency (Hz)|Hours;20|120;20|340", "120 340"],
  ["Hours|Type|Rig;120|A|1;340|B|2;200|A|1;100|B|2", "120 340 200 100"],
  ["Side|Hours;Left|120;Right|340;Left|200", "120 340 200"],
  ["Operator|Hours|Status;Max|120|F;Eva|340|S;Max|200|F", "120 340+ 200"],
  ["Level|Hours;mittel|120;mittel|340;mittel|200;hoch|90", "120 340 200 90"],
  ["Time|Cycles|Status;08:15|120|F;09:30|340|S", "120 340+"],
  ["Start|End|Days;2025-01-01|2025-01-11|10;2025-01-01|2025-01-31|30", "10 30"],
  ["Unit|Hours|Status||Mean|230;a|120|F||Total|460;b|340|S|||", "120 340+"],
  ["Test|Test|Test;No.|hours|result;1|120|F;2|340|S", "120 340+"],
  ["Start|12/03/2025|End|20/06/2025;Load|250||;Specimen|Hours|Status|;a|120|F|;b|340|S|", "120 340+"],
  ["Life|Status;1,280 h|F;1,570.5 h|S", "1280 1570.5+"],
  ["Time;1280:30;970:00", "1280.5 970"],
  ["Time (min);1:30:00;0:45:30", "90 45.5"],
  ["Lower bound|Upper bound|No. of units;.|100|1;100|200|3;200|NA|12", "<100 100..200×3 200+×12"],
  ["125 °C;120;340", "120 340"],
  ["f (Hz)|Failure position (mm)|Load cycles;20|12|120;20|7|340;20|9|200", "120 340 200"],
  ["Hours|Condition|Type;120|dry|X;340|wet|Y;200|dry|X;100|wet|Y", "120 340 200 100"],
  ["Failure no.|Hours;1|120;2|340;3|200", "120 340 200"],
  ["Thermal cycles|Failure code;120|3;340|1;200|3", "120 340 200"],
  ["Hours|Failure mode;100|Crack;200|no damage found", "100 200+"],
  ["Hours|Failed|Qty;100|1|2;200|0|15", "100×2 200+×15"],
  ["Hours|No. of failures;100|2;200|3", "100×2 200×3"],
])("a cell reads %s as %s", (text, expected) => expect(inBrief(inCell(text))).toBe(expected));

describe.each([
  ["Hours|Code;120|1;340|2;200|1;340|2", "120 340+ 200 340+", /"Code"/],
  ["Hours|Status;120|F;340|R;200|F", "120 340+ 200", /row 3, "R"/],
  ["Hours|Result;120|Fogged;340|Pass;200|Loose", "120 340+ 200", /"Fogged"/],
  ["Hours|Notes;120|;250|removed for another test;300|noisy", "120 250+ 300", /"Notes"/],
  ["Hours|Reason;120|failure;340|upgrade", "120 340+", /"Reason"/],
  ["Hours|Failure date;120|2025-01-03;340|;300|", "120 340+ 300+", /"Failure date"/],
  ["Hours|Failed|Suspended;120|1|0;340|0|1", "120 340+", /both "Failed" and "Suspended"/],
  ["Hours|判定;120|×;340|○", "120 340+", /"判定"/],
  ["Hours|Status|Weight;120|F|2;340|S|15", "120×2 340+×15", /"Weight" looks like a count/],
  ["Hours|Status|Population;120|F|1;340|S|150;200|F|1", "120 340+ 200", /"Population" looks like a count/],
  ["Hours|Frequency;120|20;340|20;200|20;100|20", "120 340 200 100", /"Frequency" may be a count/],
  ["Hours|Age at start;120|20;340|0", "120 340", /"Age at start" looks like an age at entry/],
  ["Hours|Status|Valid;100|F|yes;200|S|yes;3|F|no", "100 200+ 3", /"Valid" seems to say which rows count/],
  ["Hour meter at install|Hour meter at removal;5000|5100;2000|2300", "100 300", /readings of a meter/],
  ["Hours|Qty|Xq;168|77|1;500|76|2", "168×77 500×76", /"Xq" may say how many failed/],
  ["Life;1100+;300;* did not fail", "1100+ 300", /row 4 holds/],
  ["Hours|Time unit;120|h;340|min", "120 340", /different units/],
  ["Hours at failure|Hours at removal;120|;|340", "120 340+", /"Hours at removal"/],
  ["Test duration|Hours at removal;1500|120;1500|900", "120 900", /"Test duration" could also be the time/],
  ["Serial|Reading|Status;1|120|F;2|340|S;3|200|F", "120 340+ 200", /only "Reading"/],
  ["Start|End;45700|45828;45703|45860", "128 157", /dates/],
  ["Installed|Removed|Status;13/01/2025|02/02/2025|F;01/01/2025|11/01/2025|S", "20 10+", /dates/],
  ["Hours;120;200;150;500;500;500;500", "120 200 150 500 500 500 500", /4 specimens share the longest time/],
  [`Specimen|Cycles;${FIVE};Average life|244;Min|120`, "120 340 200 150 410", /row 7 is labelled "Average life"/],
  [`Specimen|Cycles;${FIVE};Weibull slope|2.3`, "120 340 200 150 410", /"Weibull slope"/],
  [`Specimen|Cycles;${FIVE};|1220`, "120 340 200 150 410", /row 7 holds the sum/],
  [`Specimen|Cycles;${FIVE};|;|244`, "120 340 200 150 410", /row 8 holds the mean/],
  ["Cycles;120;340;Mean;230", "120 340", /row 4 is labelled "Mean"/],
  ["Hours|Status;120|F;Note: rig 2 was stopped|", "120", /row 3 holds "Note/],
  ["Hours|Status;120|F;Hours|Status;340|S", "120 340+", /row 3 repeats the header/],
  ["120|F;340|S;200|F;Hours|Status;100|F;90|F;80|F;70|F", "100 90 80 70", /above the header/],
])("the doubtful %s", (text, expected, cause) => {
  test(`is read by a study as ${expected}, which names the doubt`, () => {
    expect(inBrief(inStudy(text))).toBe(expected);
    expect(doubtsOf(inStudy(text))).toMatch(cause);
  });
  test("is refused in a cell", () => expect(() => inCell(text)).toThrow(cause));
});

test.each([
  ["Hours|delta;120|1;340|0;200|1;150|0", /"delta" may be one in code/],
  ["Hours|Status;120|F;340|S;90|Rig failure", /row 4, "Rig failure"/],
  ["Life;12 days;30 h", /row 3, "30 h"/],
  ["Hours|Mode;120|Seal;100|;200|Wear", /missing in row 3/],
  ["Start date|End date;01/02/2025|03/04/2025", /day or the month/],
  ["Sample|1|2|3;Cycles|120|340|200;Result|F|S|F", /transpose/],
  ["Hours|Status||Hours|Status;120|F||340|S", /one under the other/],
  ["Repair time|Status;120|F;340|S;200|F", /no header names a time/],
])("even a study refuses %s", (text, cause) => expect(() => inStudy(text)).toThrow(cause));

describe("the user's choices", () => {
  const TABLE = "a|b|c|d;17|120|u|2;19|340|v|5;18|200|w|1;16|90|?|1";
  const roles = (...rows) => rolesArgument("roles", "data").parse(rows, "roles");
  const marks = (...rows) => marksArgument("statuses", "data").parse(rows, "statuses");

  test("read a table whose headings mean nothing, with no doubt left", () => {
    const data = inStudy(TABLE, {
      roles: roles(["B", "time"], ["c", "Status"], [4, "count"]),
      marks: marks(["u", "failed"], ["V", "still running"], ["w", "come off"], ["?", "left out"]),
    });
    expect([inBrief(data), data.leftOut, doubtsOf(data)]).toEqual(["120×2 340+×5 200+", [4], ""]);
    expect(["v", "w"].map(data.statuses.markOf)).toEqual(["running", "off"]);
  });

  test("override the headings and the words", () => {
    const options = { roles: roles(["Cycles", "time"], ["Count", "ignored"]), marks: marks(["S", "failed"]) };
    expect(inBrief(inStudy("Hours|Cycles|Status|Count;1|120|S|4;2|340|OK|4", options))).toBe("120 340+");
  });

  test("that fit no column or role are refused by name", () => {
    expect(() => inStudy(TABLE, { roles: roles(["e", "time"]) })).toThrow(/^roles: .*"e"/);
    expect(() => roles(["a", "life"])).toThrow(/^roles: row 1 says "life"/);
  });
});

test.each([
  ["Time_h;5", "hours"],
  ["寿命(時間);5", "hours"],
  ["Life;5 km", "km"],
  ["Start date|End date;2025-01-01|2025-02-01", "days"],
  ["Time to F or S;5", undefined],
])("the unit of %s is %s", (text, unit) => expect(timeUnitsOf(inStudy(text))[0]).toBe(unit));

test("the mode of a test is no failure mode", () => {
  const { layout } = inCell("Hours|Status|Test mode|Mode de défaillance;9|F|cyclic|Joint;12|F|steady|Usure");
  expect(layout.mode.index).toBe(3);
  expect(inCell("Hours|Test mode;9|cyclic;12|steady").layout.mode).toBeUndefined();
});

test("modes are named as at their first failure, whatever their case and spaces", () => {
  const data = inCell("Hours|Status|Cause;9|S|Rig;12|F| Seal  leak;30|F|Wear;40|F|SEAL LEAK;50|F|");
  expect(withModes(data, "unknown")).toMatchObject({
    names: ["Seal leak", "Wear", "unknown"],
    entries: [undefined, 0, 1, 0, 2].map((mode) => ({ mode })),
  });
  expect(() => withModes(data)).toThrow(/mode in row 6/);
});

describe("with more columns of stress than laws", () => {
  const levels = (text) => withStresses(inCell(text), [{ relationship: "power", use: 1 }]).map((row) => row.levels[0]);

  test.each([
    ["one that is constant", "Hours|RH|S_max;9|50|2;8|50|2;7|50|3;6|50|3"],
    ["one that restates the plain one", "Hours|Force (kN)|Load;9|20|2;8|20|2;7|30|3;6|30|3"],
    ["a measurement", "Hours|Leakage current|Load;9|1.1|2;8|1.4|2;7|1.2|3;6|1.9|3"],
  ])("a cell leaves out %s", (_, text) => expect(levels(text)).toEqual([2, 2, 3, 3]));

  test("a cell refuses one that was set at levels of its own", () => {
    expect(() => levels("Hours|RH|Load;9|50|2;8|85|2;7|50|3;6|85|3")).toThrow(/stress columns, 2 \("RH", "Load"\)/);
  });
});

test("DATA_COLUMNS answers where FIT refuses, and says why beside the column at fault", async () => {
  const table = await call("DATA_COLUMNS", sheet("Serial|Hours||Censored|Cause;a|12|x7|0|Seal;b|30||1|"));
  expect(table.slice(1).map((row) => row.slice(0, 2).join())).toEqual([
    "Serial,Ignored",
    "Hours,Time",
    "Column 3,Ignored",
    "Censored,Status",
    "Cause,Mode",
  ]);
  expect(cell(table, "Censored/Note")).toMatch(/FIT refuses.*censored or failed/);
});

describe.each([
  ["Time (h)|Sample size|Rejects;168|77|1;500|76|2;1000|70|0", "<168 168..500×2 500+×4 1000+×70"],
  ["Lot|Readout (h)|Tested|Failed;A|168|77|0;|500|77|1;B|168|77|0;|500|77|0", "168..500 500+×76 500+×77"],
  ["Lot|Hours|Sample size|Failures;A|1000|77|0;B|1000|77|0;C|1000|77|0", "1000+×77 1000+×77 1000+×77"],
  ["Hours|Qty|Cum. failures;0|20|0;100|20|2;200|20|5", "<100×2 100..200×3 200+×15"],
  ["hours|inspected|failed;4|39|0;10|53|4;14|33|2", "4+×39 <10×4 10+×49 <14×2 14+×31"],
  ["Months in service|Claims|Still in service;3|2|400;6|5|380", "3×2 3+×400 6×5 6+×380"],
  ["Hours|Failures|Survivors;100|2|18;200|5|13;300|3|10", "<100×2 100..200×5 200..300×3 300+×10"],
])("the tally %s", (text, expected) => {
  test(`is read by a study as ${expected}, and the study says how`, () => {
    expect(inBrief(inStudy(text))).toBe(expected);
    expect(doubtsOf(inStudy(text))).toMatch(/seems to be a tally/);
  });
  test("is refused in a cell", () => expect(() => inCell(text)).toThrow(/tally.*Count/));
});

test("a tally whose roles are chosen is read by them, and refused by its row where it does not add up", () => {
  const roles = (failed) =>
    rolesArgument("roles", "data").parse(
      [
        ["b", "number tested"],
        ["c", failed],
      ],
      "roles",
    );
  const read = (text, failed) => inStudy(`Hours|b|c;${text}`, { roles: roles(failed) });
  expect(inBrief(read("100|20|2;200|20|5", "number failed so far"))).toBe("<100×2 100..200×3 200+×15");
  expect(doubtsOf(read("100|20|2;200|20|5", "number failed"))).toBe("");
  expect(() => read("100|20|2;200|19|5", "number failed")).toThrow(/in row 2 the numbers .* do not add up/);
});
