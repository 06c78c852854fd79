import { DESIGNS } from "../../core/accelerated/diagonal";
import { withDefault } from "../argument";
import { fraction, word } from "../readers";

export const design = withDefault(
  word(
    "design",
    '"compromise" (three levels, 20% of the specimens halfway), "optimum" (two levels, the least variance) or "4:2:1" (three levels, specimens in that ratio).',
    DESIGNS,
    { optimal: "optimum" },
  ),
  "compromise",
);

export const minShare = withDefault(
  fraction("minShare", "The least share of the specimens that each cell must get, such as 0.1 or 10%.", {
    zero: true,
    one: true,
  }),
  0,
);
