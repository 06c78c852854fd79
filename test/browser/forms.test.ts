import { describeInBrowser } from "../support/browser";
import { openLikeExample } from "../support/own-study";
import { openPane, SEAL } from "../support/pane";

const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);

describeInBrowser("a study's form", (site) => {
  test("checks an entry beside its field, in the field's own label", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter({ ...SEAL, confidence: 90 });
    const message = pane.field("confidence").getByRole("alert");
    expect(await message.textContent()).toBe("Confidence: 90 is above 1; write 0.9 or 90%.");
    expect(await pane.box("confidence").getAttribute("aria-invalid")).toBe("true");
    await pane.enter({ confidence: "90%" });
    await message.waitFor({ state: "detached" });
    expect(await pane.run()).toMatch(/^Test 22 specimens/);
  });

  test("unfolds and focuses an advanced field that a run refuses", async () => {
    const pane = await openPane(site, "sudden-death");
    await pane.enter({ trials: 4e9 });
    await pane.page.locator("summary", { hasText: /^Simulation/ }).click();
    expect(await pane.box("trials").isVisible()).toBe(false);
    await pane.button("Run").click();
    expect(await pane.field("trials").getByRole("alert").textContent()).toMatch(/^Simulated tests \(trials\): .*limit/);
    expect(await isFocused(pane.box("trials"))).toBe(true);
  });

  test("has an answer that follows the typing and stays in view, while the focus stays in the box", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.sees("Still to enter: Reliability, Confidence.");
    await pane.enter(SEAL);
    expect(await pane.answer()).toMatch(/^Test 22 specimens/);
    // ln 0.1 / ln 0.95 / 3^1.8 = 6.2
    await pane.enter({ testTime: 3000 });
    expect(await pane.answer()).toMatch(/^Test 7 specimens/);
    expect(await isFocused(pane.box("testTime"))).toBe(true);
    const { y, height } = await pane.currentAnswer().boundingBox();
    expect(y + height).toBeLessThanOrEqual(700);

    await pane.enter({ testTime: "soon" });
    await pane.sees("Out of date: the inputs have changed");
    expect(await pane.button("Download .xlsx").isDisabled()).toBe(true);
  });

  test("keeps a field that is being emptied, though it applies only while it is filled", async () => {
    const pane = await openPane(site, "find-my-plan/mine");
    await pane.enter({ changeover: 2, rigHourlyCost: 5 });
    await pane.enter({ changeover: "", rigHourlyCost: "" });
    expect(await isFocused(pane.box("rigHourlyCost"))).toBe(true);
    await pane.box("shape").focus();
    await pane.field("rigHourlyCost").waitFor({ state: "detached" });
  });

  test("explains a field on demand", async () => {
    const pane = await openPane(site, "demonstration/mine");
    const explanation = pane.page.getByText("The share that must survive the mission");
    expect(await explanation.isVisible()).toBe(false);
    await pane.button("Explain Reliability").click();
    expect(await explanation.isVisible()).toBe(true);
  });

  test("adds a row with the focus in it and in view, and edits and removes it", async () => {
    const pane = await openPane(site, "accelerated/mine", { viewport: { width: 320, height: 560 } });
    const rows = pane.field("factors").locator(".row");
    await pane.button("Add a row").first().click();
    expect(await isFocused(rows.nth(1).locator("select").first())).toBe(true);
    const [row, bar] = [await rows.nth(1).boundingBox(), await pane.page.locator(".answer").boundingBox()];
    expect(row.y + row.height).toBeLessThanOrEqual(bar.y);

    await pane.page.getByLabel("Slope, row 2").fill("many");
    await pane.field("factors").getByRole("alert").waitFor();
    expect(await pane.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await pane.button("Remove row 2").click();
    expect(await rows.count()).toBe(1);
  });

  test("of the grid keeps its link to the manual in a wide window", async () => {
    const pane = await openPane(site, "grid", { viewport: { width: 1000, height: 500 } });
    const { height } = await pane.page.getByRole("link", { name: /^Read about/ }).boundingBox();
    expect(height).toBeGreaterThan(10);
  });
});

describeInBrowser("a long run", (site) => {
  async function startLongRun(trials) {
    const pane = await openPane(site, "");
    await openLikeExample(pane, "sudden-death", { trials });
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

  test("leaves the pane live, and gives way to the next inputs", async () => {
    const pane = await startLongRun(50_000_000);
    await pane.box("label").fill("");
    await pane.sees(/of [\d,]+ simulated tests/);
    await pane.page.keyboard.type("Rig");
    await pane.enter({ trials: 500 });
    await pane.answer();
    expect(await pane.page.locator(".answer h2").textContent()).toBe("Answer: Rig");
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
      const pane = await openPane(site, "", { prepare });
      await openLikeExample(pane, "sudden-death", { trials: 1000 });
      answers.push([await pane.run(), await pane.page.locator(".key-figures").textContent()]);
    }
    expect(answers[1]).toEqual(answers[0]);
  });
});
