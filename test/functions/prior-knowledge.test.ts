import { FUNCTIONS } from "../../src/functions/catalogue";
import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const table = (...rows) => [["Time", "Status", "Count"], ...rows];
const five = [[118], [203], [251], [342], [470]];
const two = table([212, "F", 1], [437, "F", 1], [500, "S", 6]);
const one = table([640, "F", 1], [1000, "S", 9]);
const none = table([1000, "S", 12]);
const [SHAPE, LIFE] = [
  ["Shape", 1.5, 3],
  ["B10", 400, 1600],
];

async function expectRow(args, expected, rel = 1e-5) {
  const [row] = await call(...(args as [string]));
  expected.forEach((each, index) => each === null || expectNear(row[index], each, { rel }));
}

describe("conditional bounds", () => {
  test("agree with independent quadrature", async () => {
    await expectRow(["FIT_QUANTILE", two, "B10", null, 0.9, 1, "conditional"], [313.2385, 1.617466, 821.3707]);
    await expectRow(
      ["FIT_RELIABILITY", one, 1500, "lognormal", 0.9, null, "conditional", 0.6],
      [0.7027858, 0.4197597, 0.9415776],
    );
    const fit = await call("FIT", five, null, null, null, "conditional");
    expectNear(cell(fit, "Shape/Lower"), 0.7375442, { rel: 1e-5 });
    expectNear(cell(fit, "Shape/Upper"), 3.98661, { rel: 1e-5 });
  });

  test("give CMH-17's B-basis factor of 20.581 for two specimens", async () => {
    const basis = Math.sqrt(100 * 110) * Math.exp((-20.581 * Math.log(1.1)) / Math.SQRT2);
    await expectRow(["FIT_QUANTILE", [[100], [110]], "B10", "lognormal", 0.95, 1, "conditional"], [null, basis], 1e-4);
  });

  test("leave the estimates and their standard errors, and give a fixed shape none", async () => {
    const [conditional, wald] = await Promise.all(
      ["conditional", "wald"].map((kind) => call("FIT", two, null, null, null, kind, 2)),
    );
    expect(conditional.map((row) => row.slice(0, 3))).toEqual(wald.map((row) => row.slice(0, 3)));
    expect(conditional[1]).toEqual(["Shape", 2, "", "", ""]);
  });

  test("are empty beyond the range of a number", async () => {
    expect((await call("FIT_QUANTILE", two, "B1", null, 0.9999, null, "conditional"))[0][1]).toBe("");
  });

  test("follow each row of a grid", async () => {
    const kinds = ["conditional", "wald", "conditional"];
    const dists = ["weibull", "weibull", "lognormal"];
    const column = (words) => words.map((word) => [word]);
    const singly = await Promise.all(
      kinds.map((kind, row) => call("FIT_QUANTILE", five, 0.1, dists[row], null, null, kind)),
    );
    expect(await call("FIT_QUANTILE", five, 0.1, column(dists), null, null, column(kinds))).toEqual(singly.flat());
  });

  test("point to a prior and to WEIBAYES where the failures are too few", async () => {
    expect((await refusal("FIT", one, null, null, null, "conditional")).message).toMatch(
      /one failure.*prior.*WEIBAYES/,
    );
    expect((await refusal("FIT", none, null, null, null, "conditional")).message).toMatch(/nothing to fit/);
    expect((await refusal("FIT", five, null, 1 - 1e-9, null, "conditional")).argument).toBe("confidence");
  });
});

describe("a one-sided confidence of 0.5", () => {
  const sided = FUNCTIONS.filter(({ args }) => args.some(({ name }) => name === "sides"));

  test.each(sided.map((each) => [each.name, each]))(
    "in %s is accepted, unless it solves for a width",
    async (name, { args, example }) => {
      const at = (confidence) =>
        args.map((each, index) => ({ confidence, sides: 1 })[each.name] ?? example.args[index] ?? null);
      expect((await refusal(name, ...at(0.499))).argument).toBe("confidence");
      if (args.some((each) => ["precision", "halfWidth"].includes(each.name))) {
        expect((await refusal(name, ...at(0.5))).argument).toBe("confidence");
      } else await call(name, ...at(0.5));
    },
  );

  test("gives the estimate, the posterior median, or a factor of 1", async () => {
    for (const kind of ["wald", "likelihood"]) {
      await expectRow(["FIT_QUANTILE", five, "B10", null, 0.5, 1, kind], [127.0807, 127.0807, 127.0807]);
    }
    await expectRow(["FIT_QUANTILE", five, "B10", null, 0.5, 1, "conditional"], [127.0807, 105.3475, 105.3475]);
    expect(await value("PRECISION_FACTOR", "B10", 20, 1000, 2, 1500, null, 0.5, 1)).toBe(1);
  });
});

describe("a prior", () => {
  test("is read with a header, empty rows, text and any order", async () => {
    const plain = await call("BAYES_QUANTILE", none, "B5", [SHAPE, LIFE]);
    for (const header of [
      ["Quantity", "Low", "High"],
      ["", 0.05, 0.95],
      [0, 0, 0],
    ]) {
      const typed = [header, [" l10", "400", 1600], [null, "", null], ["SHAPE", 1.5, "3"]];
      expect(await call("BAYES_QUANTILE", none, "B5", typed)).toEqual(plain);
    }
  });

  test("that is empty gives the conditional bounds", async () => {
    const [[, ...bounds]] = await call("FIT_QUANTILE", two, "B10", null, null, null, "conditional");
    expect((await call("BAYES_QUANTILE", two, "B10", [[""]]))[0].slice(1)).toEqual(bounds);
  });

  test("is returned as it was given while no unit has run", async () => {
    await expectRow(["BAYES_QUANTILE", table([0, "S", 5]), "B10", [SHAPE, LIFE], null, 0.9], [800, 400, 1600]);
    expect(await call("BAYES_RELIABILITY", none, 0, [SHAPE, LIFE])).toEqual([[1, 1, 1]]);
  });

  test.each([
    [[["Scale", 1, 2]], /row 1, "Scale" is not a label/],
    [[[0.1, 400, 1600]], /not a label/],
    [[SHAPE, ["B100", 1, 2]], /row 2/],
    [[SHAPE, SHAPE], /second shape/],
    [[LIFE, ["B50", 900, 4000]], /second B-life/],
    [[["Shape", 3, 1.5]], /3 is above 1.5/],
    [[["Shape", 0, 2]], /low value in row 1/],
    [[["Shape", 2]], /high value in row 1/],
    [[["Shape", "low", "high"]], /not a number/],
    [[["Shape", 1, 2, 3]], /more than two numbers/],
  ])("%j is refused", async (prior, message) => {
    const refused = await refusal("BAYES_QUANTILE", two, "B10", prior);
    expect([refused.argument, refused.message]).toEqual(["prior", expect.stringMatching(message)]);
  });

  test.each([
    ["no failure, with a shape", none, [SHAPE], "weibull", /prior on a B-life/],
    ["no failure, with a B-life", none, [LIFE], "weibull", /prior on the shape/],
    ["a failure at the longest time", table([900, "F", 1], [500, "S", 3]), [LIFE], "weibull", /fits every row/],
    ["no specimen seen running", [["<500"], ["<700"]], [SHAPE], "weibull", /first inspection/],
    ["an exponential shape", two, [SHAPE], "exponential", /has shape 1/],
  ])("is not enough for %s", async (_, data, prior, dist, message) => {
    const refused = await refusal("BAYES_QUANTILE", data, "B10", prior, dist);
    expect([refused.argument, refused.message]).toEqual(["prior", expect.stringMatching(message)]);
  });
});

describe("DEMO_ASSURANCE", () => {
  test("is DEMO_PASS where the prior is fixed", async () => {
    const scale = await value("SCALE_FROM", 800, 0.1, 2);
    const fixed = [
      ["Shape", 2, 2],
      ["B10", 800, 800],
    ];
    expectNear(await value("DEMO_ASSURANCE", 20, 600, fixed, 1), await value("DEMO_PASS", 20, 600, 2, scale, 1), {
      rel: 1e-12,
    });
  });

  test("with a million units is the prior's chance that the B-life exceeds the test time", async () => {
    expectNear(await value("DEMO_ASSURANCE", 1e6, 400, [SHAPE, LIFE], 1e5), 0.95, { abs: 1e-5 });
  });

  test("needs both rows, except for the exponential", async () => {
    for (const row of [SHAPE, LIFE]) expect((await refusal("DEMO_ASSURANCE", 10, 600, [row])).argument).toBe("prior");
    expectNear(await value("DEMO_ASSURANCE", 15, 500, [["B10", 300, 3000]], 1, "exponential"), 0.7410564, {
      rel: 1e-6,
    });
  });
});
