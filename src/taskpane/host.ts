import { locale, localeOf } from "./locale/locale";
import { Store, useStore } from "./store";

export interface Host {
  readonly inExcel: boolean;
  /** Excel for Mac drops a download from a pane without a word. */
  readonly canDownload: boolean;
}

export const host = new Store<Host>({ inExcel: false, canDownload: true });

export const useHost = (): Host => useStore(host);

export const excelWriters = (): Promise<typeof import("../writers/excel")> =>
  import(/* webpackChunkName: "excel" */ "../writers/excel");

export function enterExcel(): void {
  host.set({ inExcel: true, canDownload: Office.context.platform !== Office.PlatformType.Mac });
  // If the writers cannot load, the first action that needs them says so.
  excelWriters().then(
    ({ sweepUnfinished }) => sweepUnfinished(),
    () => undefined,
  );
  // Excel may have other separators than the browser that it embeds. Failing those, the browser's serve.
  excelWriters()
    .then(({ readLocale }) => readLocale())
    .then((marks) => locale.set(localeOf(marks)))
    .catch(() => undefined);
}
