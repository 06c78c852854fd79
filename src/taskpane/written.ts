// What the pane says once Excel has a new sheet or workbook.
import type { Written } from "../writers/excel";

export function writtenMessage({ sheetName, leftOut }: Written): string {
  const written = `Written to the new sheet “${sheetName}”.`;
  if (!leftOut) return written;
  return `${written} Every figure is there, but Excel refused ${new Intl.ListFormat("en-GB").format(leftOut)}.`;
}

export function openedMessage(): string {
  const opened = "Opened as a new workbook, which needs no add-in.";
  if (Office.context.platform !== Office.PlatformType.Mac) return opened;
  return `${opened} It may be behind this window: look for it in Excel's Window menu.`;
}
