import { host } from "./host";
import { Store } from "./store";

// Office.js removes history.pushState and replaceState, so the address is set through its hash.

const idInAddress = (): string => location.hash.slice(1);

/** The address of the study or tool on show; "" for the home screen. */
export const pageId = new Store(idInAddress());

addEventListener("hashchange", () => pageId.set(idInAddress()));

export function goTo(id: string): void {
  pageId.set(id);
  // In Excel on the web, a new hash would join the history behind the browser's Back button.
  if (!host.get().inExcel) location.hash = id;
}

/** "sudden-death/mine". The id alone opens the user's own study if it has entries, and otherwise the example. */
export const studyAddress = ({ id }: { id: string }, side: "mine" | "example"): string => `${id}/${side}`;
