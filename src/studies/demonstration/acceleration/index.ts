import { solderFactor } from "../../../core/accelerated/totals";
import { LifePlanError } from "../../../core/errors";
import { inWords } from "../../../report/format";
import { stressWarnings } from "../../shared/stress-check";
import type { DemonstrationValues } from "../fields";
import { hoursIn } from "../../shared/time-units";
import type { Chamber, Constant } from "./chamber";
import { profileChamber, steadyChamber } from "./stresses";

const constant = (name: string, value: number, unit = ""): Constant => ({
  name,
  unit,
  valueAt: (multiple) => value * multiple,
});

const givenChamber = (factor: number): Chamber => ({
  factor,
  onTest: "in the chamber",
  inUse: "in use",
  constants: [constant("acceleration factor", factor)],
  factorIf: ([multiple]) => factor * multiple,
  assumption: `The test runs ${inWords(factor)} times as fast as use.`,
  warnings: [],
});

function solderChamber(values: DemonstrationValues): Chamber {
  const { swingExponent, rateExponent, energy, usePeak, testPeak, testSwing, testRate, timeUnit } = values;
  if (hoursIn(timeUnit) !== undefined) {
    const problem = `the life of a solder joint is in cycles, not in ${timeUnit}`;
    throw new LifePlanError("timeUnit", problem, 'enter "cycles", and give the times in cycles');
  }
  const exactly = (value: number): string => inWords(value, "precise");
  return {
    factor: solderFactor(values, values),
    onTest: `between ${exactly(testPeak - testSwing)} and ${exactly(testPeak)} °C`,
    inUse: "in use",
    settings: [
      {
        label: "Swing on test (°C)",
        relationship: "thermal cycling",
        slope: swingExponent,
        use: values.useSwing,
        highest: testSwing,
      },
      { label: "Peak on test (°C)", relationship: "arrhenius", slope: energy, use: usePeak, highest: testPeak },
      {
        label: "Cycles a day on test",
        relationship: "power",
        slope: -rateExponent,
        use: values.useRate,
        highest: testRate,
      },
    ],
    cyclesADay: { inUse: values.useRate, onTest: testRate },
    constants: [
      constant("exponent of the swing", swingExponent),
      constant("exponent of the rate", rateExponent),
      constant("activation energy", energy, " eV"),
    ],
    factorIf: ([swing, rate, heat]) =>
      solderFactor(values, {
        swingExponent: swingExponent * swing,
        rateExponent: rateExponent * rate,
        energy: energy * heat,
      }),
    assumption: `The joints follow the Norris–Landzberg law, with exponents of ${inWords(swingExponent)} for the swing and ${inWords(rateExponent)} for the rate, and ${inWords(energy)} eV. The chamber runs ${exactly(testRate)} cycles a day.`,
    warnings: stressWarnings({ relationship: "arrhenius", use: usePeak, highest: testPeak, slope: energy }),
    table: {
      kind: "table",
      title: "A cycle in use and on test",
      columns: [{ label: "Cycle" }, { label: "Swing (°C)" }, { label: "Peak (°C)" }, { label: "Cycles a day" }],
      rows: [
        ["In use", values.useSwing, usePeak, values.useRate],
        ["On test", testSwing, testPeak, testRate],
      ],
    },
  };
}

/** For each way to give an acceleration: how it is read, and the input to blame for an absurd one. */
const WAYS: Readonly<Record<string, readonly [read: (values: DemonstrationValues) => Chamber, input: string]>> = {
  factor: [({ acceleration }) => givenChamber(acceleration), "acceleration"],
  stresses: [({ factors, timeUnit }) => steadyChamber(factors, timeUnit), "factors"],
  profile: [({ factors, profile, timeUnit }) => profileChamber(factors, profile, timeUnit), "factors"],
  solder: [solderChamber, "swingExponent"],
};

const LARGEST_FACTOR = 1e12;
/** Past this, a stress has usually brought in failures of another kind, or a constant was mistyped. */
const LARGEST_USUAL_FACTOR = 10_000;

/** Undefined for a test under the conditions of use. */
export function chamberOf(values: DemonstrationValues): Chamber | undefined {
  if (values.accelerateBy === "none") return undefined;
  const [read, input] = WAYS[values.accelerateBy];
  const chamber = read(values);
  const { factor } = chamber;
  if (!(factor < LARGEST_FACTOR && factor > 1 / LARGEST_FACTOR))
    throw new LifePlanError(input, "the acceleration is out of all proportion", "check the constants and the levels");
  const doubt =
    factor < 1
      ? `The test is milder than use: its acceleration is ${inWords(factor)}. Check whether the two are swapped.`
      : factor > LARGEST_USUAL_FACTOR &&
        `An acceleration of ${inWords(factor)} rests on the law far more than on the test. Check its constants, or test nearer to use.`;
  return doubt ? { ...chamber, warnings: [...chamber.warnings, doubt] } : chamber;
}
