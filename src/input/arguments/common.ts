import { DISTRIBUTION_NAMES } from "../../core/distributions/distributions";
import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { optional, type ValueArgument, withDefault } from "../argument";
import { normaliseText, numberIn, quoteCell } from "../cells";
import { count, flag, fraction, nonNegative, numberArgument, orNone, positive, valueArgument, word } from "../readers";

// The arguments that several subjects share. Each subject keeps its own in a file beside this one.

export const shape = positive(
  "shape",
  "Shape of the life distribution: β for Weibull and Fréchet, σ of log life for lognormal and loglogistic, 1 for exponential.",
);

export const scale = positive(
  "scale",
  "Scale of the life distribution, in your time unit: η for Weibull, the median for lognormal and loglogistic, the mean for exponential.",
);

export const dist = withDefault(
  word(
    "dist",
    'Life distribution: "weibull", "lognormal", "loglogistic", "frechet" or "exponential".',
    DISTRIBUTION_NAMES,
    {
      "inverse weibull": "frechet",
      fréchet: "frechet",
      "log-normal": "lognormal",
      "log-logistic": "loglogistic",
    },
  ),
  "weibull",
);

const Q_EXPECTS = 'enter a fraction such as 0.1, or a B-life such as "B10"';
const qAsFraction = fraction("q", "");

export const q = valueArgument(
  "q",
  'The life quantile: the fraction failed, such as 0.1, or a B-life such as "B10".',
  Q_EXPECTS,
  (cell, name) => {
    if (numberIn(cell) !== undefined) return qAsFraction.parse(cell, name);
    // Bearing engineers write L10 for B10.
    const percent = /^[bl] ?([\d.]+)$/.exec(normaliseText(String(cell)));
    const value = percent ? numberIn(`${percent[1]}%`) : undefined;
    if (value === undefined) throw new LifePlanError(name, `${quoteCell(cell)} is not a quantile`, Q_EXPECTS);
    if (value > 0 && value < 1) return value;
    throw new LifePlanError(
      name,
      `${quoteCell(cell)} is not allowed`,
      'use a B-life between B0 and B100, such as "B10"',
    );
  },
);

export const time = nonNegative("time", "The age of a specimen, in the time unit of the life distribution or data.");

export const units = count("units", "Number of specimens tested.");

export const stands = count("stands", "Number of test stands: how many specimens can run at once.", {
  most: LIMITS.unitsInOneTest,
});

export const maxUnits = count("maxUnits", "The most specimens that the test may use.", {
  most: LIMITS.unitsInOneTest,
});

export const deadline = positive("deadline", "The time by which the whole test must end, in the time unit of scale.");

export const censorTime = orNone(
  positive(
    "censorTime",
    'Age at which an unfailed specimen comes off test, or "none" to run every specimen to failure.',
  ),
);

export const precision = numberArgument(
  "precision",
  "The factor R wanted for the interval from estimate/R to estimate×R: 1.5 puts the bounds within a factor of 1.5.",
  "a factor above 1, such as 1.5",
  (value) => value > 1,
);

export const confidence = withDefault(
  fraction("confidence", "Confidence level, such as 0.9 or 90%.", { letter: "C" }),
  0.95,
);

export const sides = withDefault(
  {
    ...numberArgument(
      "sides",
      "2 for a two-sided interval; 1 makes each bound one-sided at the confidence level.",
      "1 or 2",
      (value) => value === 1 || value === 2,
    ),
    choices: [2, 1],
  } as ValueArgument<"sides", 1 | 2>,
  2,
);

export const shapeKnown = withDefault(
  flag("shapeKnown", "TRUE if the analysis will take the shape as known; FALSE if the test must estimate it too."),
  false,
);

export const g = count("g", "Number of groups, run one after another.");

export const k = count("k", "Specimens in each group: one on each test stand.", { most: LIMITS.unitsInOneTest });

export const r = count("r", "The failure at which a group stops: 1 for classic sudden death, up to k.", {
  most: LIMITS.unitsInOneTest,
});

export const required = optional(
  positive("required", "The life that the lower bound on the quantile must exceed, for the two rows of pass chances."),
);

export const trials = withDefault(
  count("trials", "Number of simulated tests; four times as many halve the standard errors.", {
    most: LIMITS.simulatedUnits,
  }),
  10_000,
);

export const seed = withDefault(
  count("seed", "Whole number that picks the random draws; the same seed gives the same result.", {
    least: 0,
    most: 2 ** 32 - 1,
  }),
  1,
);
