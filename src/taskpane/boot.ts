// Excel loads this page to calculate even while the pane is closed, so the functions come first and the UI after.
import { hasOfficeJs } from "./office-js";

/** How long the UI waits for Office.js and the functions before it starts without them. */
const HEAD_START_MS = 400;

const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));

const inExcel = parsed.then(async () => {
  if (!(await hasOfficeJs())) return false;
  const { host } = await Office.onReady();
  return host === Office.HostType.Excel;
});

Promise.race([parsed, new Promise((resolve) => setTimeout(resolve, HEAD_START_MS))])
  .then(() => import(/* webpackChunkName: "ui" */ "./main"))
  .then(({ start }) => start(inExcel))
  .catch(() => {
    const message = document.querySelector(".starting");
    if (message) message.textContent = "LifePlan's pane could not load. Check your connection and reload it.";
  });
