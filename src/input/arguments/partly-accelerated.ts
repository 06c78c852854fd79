import { count, fraction, positive } from "../readers";

export const acceleration = positive(
  "acceleration",
  "How many times faster the accelerated specimens age: life at use over life under the stress.",
);

export const share = fraction("share", "The fraction of the specimens that run accelerated, such as 0.3 or 30%.");

export const unitsInTwoGroups = (most?: number): ReturnType<typeof count<"units">> =>
  count("units", "Number of specimens in the two groups together.", { least: 2, most });
