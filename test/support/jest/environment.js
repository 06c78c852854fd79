// Lends one browser to all the test files that a Jest worker runs. This module lies outside their sandboxes, so it
// outlives them, and Playwright too is loaded only once.
const { TestEnvironment } = require("jest-environment-node");

/** Jest does not tell a worker's environment that the run is over, so the browser closes when no next file comes. */
const IDLE_MS = 500;

let launched, closing;

async function sharedBrowser(options) {
  const browser = await launched;
  if (browser?.isConnected()) return browser;
  return (launched = require("playwright-core").chromium.launch(options));
}

async function closeBrowser() {
  const last = launched;
  launched = undefined;
  // A launch that failed has been reported by the file that asked for it.
  await (await last.catch(() => undefined))?.close();
}

module.exports = class WithSharedBrowser extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    clearTimeout(closing);
    this.global.sharedBrowser = sharedBrowser;
  }

  async teardown() {
    await super.teardown();
    if (launched) closing = setTimeout(closeBrowser, IDLE_MS);
  }
};
