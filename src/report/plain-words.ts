// The page to sign is for a reader with no statistics, so it keeps clear of these.
const TERMS_OF_ART = [
  "weibull|weibayes|lognormal|loglogistic|fr[eé]chet|exponential|distributions?",
  "wald|calibrated|likelihood|bayes\\w*|posterior|prior|regression|censor\\w*",
  "rmse|variance|standard errors?|bias(ed)?|median|quantiles?|coverage|p-value|chi-square",
  "shapes?|scale|slopes?|factor of|(precision|stated) factor|exposure",
];
const JARGON = new RegExp(`\\b(${TERMS_OF_ART.join("|")})\\b`, "i");
/** The name of an input in a study file, such as “(lifeLow)”. */
const INPUT_NAME = /\([a-z]+[A-Z]/;

export const isPlain = (text: string): boolean => !JARGON.test(text) && !INPUT_NAME.test(text);
