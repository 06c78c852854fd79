import { Store } from "../store";

export type DateOrder = "dmy" | "mdy" | "ymd";

/** How the user writes numbers and dates. It shapes what boxes take and what the pane shows, never what is saved. */
export interface Locale {
  readonly decimal: "." | ",";
  readonly thousands: string;
  readonly dateOrder: DateOrder;
  readonly dateMark: string;
}

/** `shortDatePattern` is such as "dd.MM.yyyy". Marks that the pane could not read back give way to the usual ones. */
export function localeOf(marks: { decimal: string; thousands: string; shortDatePattern: string }): Locale {
  const decimal = marks.decimal === "," ? "," : ".";
  const isUsable = /^[.,'’\s]$/.test(marks.thousands) && marks.thousands !== decimal;
  const order = [...new Set(marks.shortDatePattern.toLowerCase().match(/[dmy]/g))].join("");
  const dateOrder = order === "dmy" || order === "mdy" ? order : "ymd";
  return {
    decimal,
    thousands: isUsable ? marks.thousands.replace(/\s/, "\u00a0") : decimal === "," ? "." : ",",
    dateOrder,
    dateMark: dateOrder === "ymd" ? "-" : (/[./-]/.exec(marks.shortDatePattern)?.[0] ?? "/"),
  };
}

/** The locale of a language tag such as "de-DE", or with none, the browser's. */
export function localeOfLanguage(language?: string): Locale {
  const numberParts = new Intl.NumberFormat(language, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const mark = (type: string): string => numberParts.find((part) => part.type === type)?.value ?? "";
  const shortDatePattern = new Intl.DateTimeFormat(language, { calendar: "gregory" })
    .formatToParts(0)
    .map(({ type, value }) => (type === "literal" ? value : type[0]))
    .join("");
  return localeOf({ decimal: mark("decimal"), thousands: mark("group"), shortDatePattern });
}

/** The browser's, until Excel has said what its own is. */
export const locale = new Store(localeOfLanguage(typeof document === "undefined" ? "en" : navigator.language));
