import { STUDIES } from "../../../src/studies/catalogue";
import { likeliestSheet } from "../../../src/studies/framework/likeliest-sheet";

const field = STUDIES.flatMap(({ fields }) => fields).find(({ editor }) => editor?.kind === "data");
const HEADER = ["Hours", "Status"];
const RESULTS = [HEADER, [380, "F"], [610, "F"], [2000, "S"]];
const SHEETS = {
  Results: { range: RESULTS },
  Repeat: { range: RESULTS },
  "Run sheet": { range: [HEADER] },
  Hidden: { range: RESULTS, isHidden: true },
  Faulty: { range: [...RESULTS, ["soon", "F"]] },
  Numbers: { range: [[85], [105], [125]] },
  Labelled: { range: [["Ovens"], [85], [105], [125]] },
  Cover: { range: [["Endurance test of seals"], [], ["Project", 4711], ["Test duration (h)", 2000], ["Units", 10]] },
  Climate: {
    range: [
      ["Temperature (°C)", "Humidity (%)"],
      [85, 60],
      [86, 61],
      [84, 60],
    ],
  },
  Words: { range: [["See over"]] },
};

test.each([
  ["Results,Repeat", "Results"],
  ["Results,Run sheet", "Run sheet"],
  ["Hidden,Words,Numbers,Labelled,Cover,Climate,Faulty,Results", "Results"],
  ["Hidden,Numbers,Faulty", "Faulty"],
  ["Words,Numbers", "Numbers"],
  ["Hidden,Words", "Words"],
  ["Hidden", "Hidden"],
])("of the sheets %s, %s opens", (names, chosen) => {
  const sheets = names.split(",").map((name) => ({ name, notes: [], ...SHEETS[name] }));
  expect(likeliestSheet(sheets, field).name).toBe(chosen);
});
