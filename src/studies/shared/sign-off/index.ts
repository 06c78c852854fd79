// The sentences that the pages to sign share. They are for a reader with no statistics: no name of a distribution or a
// method, and every figure in the user's units or as so many tests in 100.

export { plainChart, rangeChart } from "./chart";
export { type Estimating, estimatingSignOff } from "./estimating";
export { costFact, fact, singleStressFacts, stressFact, stressFacts } from "./facts";
export { type Risk, riskOfLuckyPass, riskOfMissing, type Risks, weightiest, WRONG_GUESS } from "./risks";
export { ageInWords, boundsInWords, inHundred, lines } from "./words";
