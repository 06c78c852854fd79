import type { Range } from "../../input/cells";

/** Made up. Three groups have ended at their second failure, and three are on the rigs. */
export const EXAMPLE_RESULTS: Range = [
  ["Group", "Time (hours)", "Status", "Count"],
  [1, 212, "F", 1],
  [1, 388, "F", 1],
  [1, 388, "S", 2],
  [2, 141, "F", 1],
  [2, 530, "F", 1],
  [2, 530, "S", 2],
  [3, 305, "F", 1],
  [3, 611, "F", 1],
  [3, 611, "S", 2],
  [4, 260, "F", 1],
  [4, 452, "Running", 3],
  [5, 310, "Running", 4],
  [6, 229, "Running", 4],
];
