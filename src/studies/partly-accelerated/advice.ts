import { fractionsFailing } from "../../core/partly-accelerated/plan";
import type { Task } from "../../core/task";
import { inWords, toDigits } from "../../report/format";
import type { Offer } from "../framework/study";
import { isEnough, tooWideInWords, type Verdict, verdictWarnings } from "../shared/judge";
import {
  fewestUnits,
  type Meets,
  NO_REMEDY,
  type Remedy,
  remedyFrom,
  shortestTime,
  simulateAndJudge,
} from "../shared/remedies";
import { choose, type Chosen, jobFor } from "./chosen";
import { MOST_UNITS, type PartlyAcceleratedValues } from "./fields";
import { timesTheLeast } from "./share";

/** A share of the user's own earns a warning from this multiple of the least generalised variance. */
const WASTEFUL_SHARE = 1.5;
/** With less than this fraction failing at use, the use group mostly waits. */
const FEW_FAIL_AT_USE = 0.05;

async function remedyFor(verdict: Verdict, values: PartlyAcceleratedValues, task: Task): Promise<Remedy> {
  if (isEnough(verdict)) return NO_REMEDY;
  const meetsWith =
    (input: "units" | "censorTime"): Meets =>
    async (value, effort) => {
      const changed = { ...values, [input]: value };
      const { test, plan } = choose(changed);
      return isEnough(await simulateAndJudge(jobFor(test, plan.groups, changed), "wald", task, effort));
    };
  const units = await fewestUnits(meetsWith("units"), values.units + 1, MOST_UNITS);
  const time = await shortestTime(meetsWith("censorTime"), values.censorTime);
  return remedyFrom({ units, time }, { ...values, aims: [], mostUnits: MOST_UNITS });
}

export async function adviceOn(
  chosen: Chosen,
  verdict: Verdict,
  values: PartlyAcceleratedValues,
  task: Task,
): Promise<{ warnings: string[]; offers: Offer[] }> {
  const { test, plan } = chosen;
  const remedy = await remedyFor(verdict, values, task);
  const warnings: string[] = [];
  const offers = [...remedy.offers];
  if (test.acceleration < 1) {
    const acceleration = toDigits(1 / test.acceleration, 4);
    warnings.push(
      `An acceleration of ${inWords(test.acceleration)} means that the stress lengthens life. If it shortens life, enter ${inWords(acceleration, "precise")}.`,
    );
    offers.unshift({ label: `Use an acceleration of ${inWords(acceleration, "precise")}`, changes: { acceleration } });
  }
  const instead =
    fractionsFailing(test)[0] < FEW_FAIL_AT_USE
      ? " If failures at use are out of reach, plan an accelerated test at two stresses instead."
      : "";
  const [tooWide] = tooWideInWords(verdict);
  if (tooWide) warnings.push(`${tooWide} ${remedy.words}${instead}`);
  const moreFailures = tooWide ? "The same remedy mends that." : remedy.words + instead;
  warnings.push(...verdictWarnings(verdict, { moreFailures, canSwitch: false }));
  const waste = timesTheLeast(plan, chosen);
  if (waste > WASTEFUL_SHARE) {
    warnings.push(
      `Your share has ${inWords(waste)} times the least generalised variance. Clear it to use the best share, unless the stands do not allow that.`,
    );
  }
  if (waste > 1) offers.push({ label: "Use the best share", changes: { share: null } });
  return { warnings, offers };
}
