import { textsIn } from "../../support/wording";
import { run } from "./support";

const NAMES = ["north", "south"].map(
  (plant) => `Deep groove bearing 6205-2RS from the ${plant} plant, sealed for life`,
);
const TIMES = [310, 420, 505, 640, 700, 820, 900, 1130];
const tableWith = (heading) => [
  ["Time (h)", "Status", heading],
  ...TIMES.map((time, row) => [time, "F", NAMES[row % 2]]),
];

test.each([
  ["products", { data: tableWith("Supplier"), compareBy: "Supplier" }],
  ["failure modes", { data: tableWith("Mode") }],
  ["groups", { data: tableWith("Group"), atUse: `Group = ${NAMES[1]}` }],
])("%s whose long names differ late stay apart in charts and tables", async (_, inputs) => {
  const { report } = await run({ ...inputs, bounds: "likelihood" });
  const blocks = [report.chart, ...report.sections.flatMap((section) => section.blocks)];
  for (const kind of ["chart", "table"]) {
    const named = textsIn(blocks.filter((block) => block.kind === kind)).filter((text) => text.includes("Deep"));
    expect(named.filter((text) => !/north|south/.test(text))).toEqual([]);
    expect(named.join()).toMatch(/north.*south|south.*north/);
  }
});
