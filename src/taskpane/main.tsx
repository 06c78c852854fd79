import { createRoot } from "react-dom/client";
import { App } from "./app";
import { enterExcel } from "./host";
import { startKeeping } from "./keeping";
import { followTheme } from "./theme";

/** How long the pane waits for earlier entries before it shows itself. Excel holds them back while a cell is being edited. */
const PATIENCE_MS = 1500;

/** Starts as a web page, and gains Excel's actions if Office.js finds Excel. */
export async function start(inExcel: Promise<boolean>): Promise<void> {
  followTheme();
  void inExcel.then((found) => found && enterExcel());
  await Promise.race([startKeeping(inExcel), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  createRoot(document.getElementById("root")!).render(<App />);
}
