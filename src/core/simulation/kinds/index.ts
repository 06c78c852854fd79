import type { TestPlan } from "../job";
import { accelerated } from "./accelerated";
import type { PlanKind } from "./kind";
import { rest } from "./rest";
import { singleStress } from "./single-stress";

const PLAN_KINDS: { readonly [Plan in TestPlan as Plan["kind"]]: PlanKind<Plan> } = {
  "single-stress": singleStress,
  accelerated,
  rest,
};

/** Pass the same plan to the record's methods. */
export const kindOf = (plan: TestPlan): PlanKind<TestPlan> => PLAN_KINDS[plan.kind];
