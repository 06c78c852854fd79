import { describeInBrowser } from "../support/browser";
import { openPane } from "../support/pane";

const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);

describeInBrowser("a study's form", (site) => {
  test("checks an entry beside its field, in the field's own label", async () => {
    const pane = await openPane(site, "demonstration");
    await pane.enter({ confidence: 90 });
    const message = pane.field("confidence").getByRole("alert");
    expect(await message.textContent()).toBe("Confidence: 90 is above 1; write 0.9 or 90%.");
    expect(await pane.box("confidence").getAttribute("aria-invalid")).toBe("true");
    await pane.enter({ confidence: "90%" });
    await message.waitFor({ state: "detached" });
    // ln 0.1 / ln 0.95 / 1.5^1.8 = 21.6
    await pane.enter({ reliability: 0.95, missionTime: 1000, testTime: 1500, shape: 1.8, failures: 0 });
    expect(await pane.run()).toMatch(/^Test 22 specimens/);
  });

  test("unfolds and focuses an advanced field that a run refuses", async () => {
    const pane = await openPane(site, "sudden-death");
    await pane.enter({ trials: 4e9 });
    await pane.page.locator("summary", { hasText: /^Simulation$/ }).click();
    expect(await pane.box("trials").isVisible()).toBe(false);
    await pane.button("Run").click();
    expect(await pane.field("trials").getByRole("alert").textContent()).toMatch(/^Simulated tests \(trials\): .*limit/);
    expect(await isFocused(pane.box("trials"))).toBe(true);
  });

  test("says when the result no longer matches, keeps entries across studies, resets and undoes", async () => {
    const pane = await openPane(site, "demonstration");
    const answer = await pane.run();
    const example = await pane.box("testTime").inputValue();
    await pane.enter({ testTime: 2345 });
    await pane.sees("The inputs have changed since this result");
    await pane.enter({ testTime: example });
    expect(await pane.answer()).toBe(answer);

    await pane.enter({ testTime: 2345 });
    await pane.goTo("sample-size");
    await pane.goTo("demonstration");
    expect(await pane.box("testTime").inputValue()).toBe("2345");
    await pane.button("Reset").click();
    expect(await pane.box("testTime").inputValue()).toBe(example);
    await pane.button("Undo").click();
    expect(await pane.run()).toContain("2,345");
  });

  test("adds, edits and removes the rows of a table", async () => {
    const pane = await openPane(site, "accelerated");
    const table = pane.page.locator(".table-editor").first();
    const rows = table.locator(".row");
    const before = await rows.count();
    await table.getByRole("button", { name: "Add a row" }).click();
    await rows.last().locator("input").last().fill("many");
    await pane.page.locator(".range-field").first().getByRole("alert").waitFor();
    expect(await pane.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await table.getByRole("button", { name: `Remove row ${before + 1}` }).click();
    expect(await rows.count()).toBe(before);
    await pane.run();
  });
});

describeInBrowser("a long run", (site) => {
  async function startLongRun(trials, options = {}) {
    const pane = await openPane(site, "sudden-death", options);
    await pane.enter({ trials });
    await pane.button("Run").click();
    await pane.sees(/of [\d,]+ simulated tests/);
    return pane;
  }

  test("can be cancelled, and the next run works", async () => {
    const pane = await startLongRun(50_000_000);
    expect(pane.page.workers().length).toBeGreaterThan(0);
    await pane.button("Cancel").click();
    await pane.sees("Cancelled.");
    expect(await pane.page.getByRole("progressbar").count()).toBe(0);
    expect(await isFocused(pane.button("Run"))).toBe(true);
    await pane.enter({ trials: 1000 });
    await pane.run();
    expect(pane.faults).toEqual([]);
  });

  test("of a million trials leaves the pane live", async () => {
    const pane = await openPane(site, "sudden-death");
    await pane.enter({ trials: 1_000_000 });
    // What the page itself saw at each keystroke, so that the test does not depend on how fast it is driven.
    await pane.page.evaluate(() => {
      window.typedWhileRunning = "";
      addEventListener(
        "input",
        ({ data }) => document.querySelector("[role=progressbar]") && (window.typedWhileRunning += data),
      );
    });
    await pane.box("label").fill("");
    await pane.box("label").press("Enter");
    await pane.sees(/of [\d,]+ simulated tests/);
    await pane.page.keyboard.type("Rig");
    expect(await pane.page.evaluate(() => window.typedWhileRunning)).toBe("Rig");
    // The run goes on while another study is on show, and its result is of the inputs that started it.
    await pane.goTo("demonstration");
    await pane.goTo("sudden-death");
    await pane.sees("The inputs have changed since this result");
    expect(await pane.box("label").inputValue()).toBe("Rig");
    expect(await pane.page.locator(".result").textContent()).toContain("1000000");
  });

  test.each([
    ["is missing", (route) => route.fulfill({ status: 404 })],
    [
      "crashes as it starts",
      (route) => route.fulfill({ contentType: "text/javascript", body: "throw new Error('broken')" }),
    ],
  ])("still gives the same answer when worker.js %s", async (_, serve) => {
    const answers = [];
    for (const prepare of [undefined, (page) => page.context().route("**/worker.js*", serve)]) {
      const pane = await openPane(site, "sudden-death", { prepare });
      await pane.enter({ trials: 2000 });
      answers.push([await pane.run(), await pane.page.locator(".key-figures").textContent()]);
    }
    expect(answers[1]).toEqual(answers[0]);
  });
});
