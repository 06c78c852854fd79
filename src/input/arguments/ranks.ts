import { RANK_KINDS } from "../../core/fitting/plotting-positions";
import { DIRECTIONS } from "../../core/ranks/rank-regression";
import { withDefault } from "../argument";
import { word } from "../readers";

export const direction = withDefault(
  word("direction", 'What is regressed on what: "x on y" (time on rank, or RRX) or "y on x" (RRY).', DIRECTIONS, {
    rrx: "x on y",
    rry: "y on x",
  }),
  "x on y",
);

export const ranks = withDefault(
  word("ranks", 'The median ranks: "exact", or "benard" for the approximation (rank − 0.3)/(n + 0.4).', RANK_KINDS, {
    bernard: "benard",
  }),
  "exact",
);
