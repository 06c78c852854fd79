import { describeInBrowser } from "../support/browser";
import { openPane } from "../support/pane";

describeInBrowser("carrying a fit", (site) => {
  test("is not offered on a stale result, keeps the user's goals, and brings the fit's warnings", async () => {
    const pane = await openPane(site, "demonstration/mine");
    await pane.enter({ reliability: "R99", confidence: "C95", stands: 3, missionTime: 5000, testTime: 7000 });
    await pane.goTo("fit-life-data/mine");
    await pane.page.getByLabel("Paste cells: Life data").fill("Hours,Status\n9000,F\n10000,F\n11600,F");
    await pane.run();
    await pane.sees("The plan takes a Weibull fit to 3 failures among 3 specimens.");
    await pane.enter({ q: "no life" });
    await pane.button("Demonstration test").waitFor({ state: "detached" });

    await pane.enter({ q: "B5" });
    await pane.run();
    await pane.button("Demonstration test").click();
    await pane.sees("The life and its time unit come from");
    const kept = await pane.shown("reliability", "confidence", "stands");
    expect(kept).toEqual(["R99", "C95", "3"]);
    await pane.run();
    await pane.sees(/From the fit behind this plan: With 3 failures/);
    expect(pane.faults).toEqual([]);
  });
});
