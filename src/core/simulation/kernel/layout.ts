// What the host and the kernel must agree on. This file is compiled into both, as TypeScript and as AssemblyScript.

/** Of the table of changeovers: five minutes each. */
export const CELLS_A_WEEK = 2016;
/** The table's weeks reach to about a million hours. */
export const WEEKS = 6000;
/** Enough pages for several years of public holidays, in under 2 MB. */
export const MOST_PAGES = 100;
