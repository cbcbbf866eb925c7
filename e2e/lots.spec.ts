import { expect, test } from "./support/app";
import { LOTS } from "./support/rounds";

test("a market in lots is shown by good, issued, amended and reloaded", async ({ app, page }) => {
  await app.load({ "goods.csv": LOTS });
  await app.expectFigures({ barter: "2988.00", balancing: "12.00" });
  await expect(page.getByTestId("verified")).toHaveText(/^Audited: at least \d\d% of the best possible$/);

  await app.openTab("Barter");
  await page.getByRole("radio", { name: "By good" }).click();
  await app.expectRows("By good", [
    "coal|t|30|25|20|1,000.00|50|50|Less than a lot is left to trade",
    "grain|t|18|17|16.5|990.00|60|60|Less than a lot is left to trade",
    "timber|m3|10|10|10|500.00|50|50|All is traded",
    "bricks|pcs|300|250|249|498.00|2|2|Less than a lot is left to trade",
    "slag|t|7|0|0|0.00|3|3|Nobody wants it",
  ]);
  await app.expectAccessible();
  await page.getByRole("radio", { name: "Balancing payments" }).click();
  await expect
    .poll(() => app.rows("Balancing payments"))
    .toEqual([expect.stringContaining("Farm|Mine|10.00"), expect.stringContaining("Kiln|Mill|2.00")]);

  await app.handOver("Issue plan");
  await app.press("Issue edition 1");
  await app.press("Kiln has refused");
  await app.press("Amend…");
  const reduce = page.getByTestId("goal-reduce");
  await expect(reduce).toContainText("A balancing payment may, and its two parties then sign again.");
  await expect(reduce).not.toContainText("every signature");
  await reduce.getByRole("button").click();
  await app.expectFigures({ edition: "2" });

  await app.expectSaving("saved");
  await page.reload();
  await app.openTab("Overview");
  await app.expectFigures({ edition: "2", barter: "1990.00", balancing: "10.00" });
  await expect(page.getByTestId("verified")).toContainText("Audited");
});
