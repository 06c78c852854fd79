import { inExcel } from "./session";

/** How the user writes numbers and dates in Excel. */
export interface Locale {
  readonly decimal: string;
  readonly thousands: string;
  /** Such as "dd.MM.yyyy". */
  readonly shortDatePattern: string;
}

export const readLocale = (): Promise<Locale> =>
  inExcel("Excel's regional settings were not read", async (context) => {
    // These two follow Excel's own options, where the separators of `cultureInfo` follow the system's.
    const application = context.workbook.application.load(["decimalSeparator", "thousandsSeparator"]);
    const dates = application.cultureInfo.datetimeFormat.load("shortDatePattern");
    await context.sync();
    return {
      decimal: application.decimalSeparator,
      thousands: application.thousandsSeparator,
      shortDatePattern: dates.shortDatePattern,
    };
  });
