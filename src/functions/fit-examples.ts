import type { Example } from "./wrapper/definition";

// Small made-up samples, shared so that the reference page follows one story through the fits.

const pumps = [
  ["Time", "Status", "Count"],
  [380, "F", 1],
  [610, "F", 1],
  [745, "F", 1],
  [990, "F", 1],
  [1200, "S", 4],
];

const pumpsWithGrit = [["Time"], [95], [170], [210], [260], [340], ["400+"]];

const heated = [
  ["Time", "Status", "Count", "Temperature"],
  [1450, "F", 1, 85],
  [2300, "F", 1, 85],
  [3000, "S", 4, 85],
  [310, "F", 1, 125],
  [520, "F", 1, 125],
  [690, "F", 1, 125],
  [880, "F", 1, 125],
];
const usedAt40 = [["arrhenius", "", 40]];

const source = "R's survreg";
const profiled = "R's survreg, with the likelihood profiled in R";

export const FIT_EXAMPLES = {
  FIT: {
    says: "The Weibull fit to eight pumps, of which four were still running at 1200 h.",
    args: [pumps],
    expect: { "Shape/Estimate": 1.96003, "Scale/Estimate": 1405.03, "Log-likelihood/Estimate": -33.301 },
    source,
  },
  FIT_QUANTILE: {
    says: "The B10 life of eight pumps, with 95% likelihood bounds.",
    args: [pumps, "B10"],
    expect: [445.72, 68.467, 844.97],
    source: profiled,
  },
  FIT_RELIABILITY: {
    says: "The share of pumps that survive 500 h, with 95% likelihood bounds.",
    args: [pumps, 500],
    expect: [0.87636, 0.60055, 0.98307],
    source: profiled,
  },
  FIT_ALL: {
    says: "How well each distribution suits eight pumps: too few to tell them apart.",
    args: [pumps],
    expect: { "lognormal/AIC": 69.923, "exponential/AIC": 70.318, "weibull/AIC": 70.602 },
    source,
  },
  WEIBAYES: {
    says: "The Weibull scale shown at 90% confidence by 12 specimens that ran 1000 h with no failure, if the shape is 2.",
    args: [[[1000, "S", 12]], 2, 0.9],
    expect: ["", 2282.9],
    source: "closed form: 1000 × √(12 / ln 10)",
  },
  COMPARE_FIT: {
    says: "The B10 life of pumps that run with grit, as a multiple of that in clean water.",
    args: [pumps, pumpsWithGrit, "B10"],
    expect: [0.21155, 0.11026, 0.40587, 2.977e-6],
    source,
  },
  PLOT_POINTS: {
    says: "Where the four failures among eight pumps lie on Weibull paper.",
    args: [pumps],
    expect: { "#1/Time": 380, "#1/Fraction failed": 0.083333, "#4/Fraction failed": 0.44048 },
    source: "closed form: (rank − 0.3) / 8.4",
  },
  ALT_FIT: {
    says: "The activation energy, and the Weibull scale at 40 °C, from tests at 85 °C and 125 °C.",
    args: [heated, usedAt40],
    expect: {
      "Shape/Estimate": 2.904,
      "Scale/Estimate": 52020,
      "Slope 1/Estimate": 0.55142,
      "Slope 1/Standard error": 0.10375,
    },
    source,
  },
  ALT_QUANTILE: {
    says: "The B10 life at 40 °C, from tests at 85 °C and 125 °C.",
    args: [heated, "B10", usedAt40],
    expect: [23968, 6770.7, 84842],
    source,
  },
  ALT_RELIABILITY: {
    says: "The share that survive 20,000 h at 40 °C, from tests at 85 °C and 125 °C.",
    args: [heated, 20000, usedAt40],
    expect: [0.93961, 0.091326, 0.99838],
    source,
  },
  PALT_FIT: {
    says: "How many times faster pumps wear out with grit, and their Weibull life without it.",
    args: [pumps, pumpsWithGrit],
    expect: { "Shape/Estimate": 2.0909, "Scale/Estimate": 1381.7, "Acceleration/Estimate": 4.727 },
    source,
  },
} satisfies Record<string, Example>;
