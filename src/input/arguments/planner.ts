import { LIMITS } from "../../core/limits";
import { optional, withDefault } from "../argument";
import { count, fraction } from "../readers";

export const onTime = withDefault(
  fraction("onTime", "The least chance of ending by the deadline that a plan may have, such as 0.9 or 90%.", {
    one: true,
  }),
  0.9,
);

export const rigSize = count("rigSize", "The specimens on one rig, which are loaded together and stop together.", {
  most: LIMITS.unitsInOneTest,
});

export const mostFailures = optional(
  count("mostFailures", "The latest failure at which a rig's load can stop. If omitted, any up to rigSize."),
);
