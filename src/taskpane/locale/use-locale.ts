import { createContext, useContext } from "react";
import { useStore } from "../store";
import { type Locale, locale } from "./locale";
import { inLocale } from "./shown";

export const useLocale = (): Locale => useStore(locale);

/** The user's name for the study on show. A number in it, as in "Valve 2.1", is not the locale's to change. */
export const StudyName = createContext("");

/** Gives text with its numbers in the user's locale. */
export function useLocalText(): (text: string) => string {
  const [marks, name] = [useLocale(), useContext(StudyName)];
  return (text) => inLocale(text, marks, name);
}
