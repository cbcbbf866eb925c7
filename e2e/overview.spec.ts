import { generateDebts } from "../src/samples/generator";
import { expect, test } from "./support/app";

const card = (page, name: string) => page.getByRole("region", { name });
const bars = (page) => page.locator("[data-testid^=bar-]");

test("the lesson's overview shows what credit would buy, and a point of the curve sets the pool", async ({
  app,
  page,
}) => {
  await app.openSample(/five/i);
  await expect(page.getByTestId("curve-findings")).toHaveText(
    "The next 30 of credit clears3.00 for each 1 lentMore credit gains nothing above30",
  );
  await expect(card(page, "Who gains most").getByRole("listitem").first()).toHaveText("Mill70");
  await expect(bars(page)).toHaveCount(0);
  await page.getByRole("radio", { name: "Largest" }).click();
  await expect(card(page, "Stuck debt").getByRole("listitem").first()).toHaveText("BakeryowesMill50");
  await app.expectAccessible();

  await page.getByRole("button", { name: "Set the pool to 30, which clears 340" }).press("Enter");
  await app.expectFigures({ cleared: "340.00" });
  await expect(page.getByTestId("bar-loan")).toHaveText("Credit22.5%−90");
  await expect(page.getByTestId("curve-findings")).toContainText("A larger pool clearsnothing more");
});

test("the region's outcome is split by what clears it", async ({ app, page }) => {
  await app.openSample(/region/i);
  // Best plans tie on whether some value goes to debts or to goods, so figures with barter have some play.
  await expect(bars(page).locator("strong")).toHaveText([
    "432.3M",
    "−96.5M",
    /−7\d/,
    /−(9\d|10\d)/,
    /^16\d(\.\d)?M$/,
  ]);
  await expect(page.getByRole("tabpanel").getByRole("heading", { level: 2 })).toHaveCount(7);
  await app.expectAccessible();
});

test("a larger ledger gets its curve from a second worker, which then goes away", async ({ app, page }) => {
  await app.load({
    "debts.csv": [...generateDebts({ family: "uniform", enterprises: 1000, debts: 10_000 })].join(""),
  });
  await expect.poll(() => page.workers().length).toBe(2);
  await expect(page.getByTestId("curve-findings")).toHaveAttribute("data-done", "true");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("the curve's points keep apart, and the Tab key meets them from left to right", async ({
  app,
  page,
}) => {
  await app.openSample(/region/i);
  await expect(page.getByTestId("curve-findings")).toHaveAttribute("data-done", "true");
  const points = page.getByRole("button", { name: /^Set the pool to/ });
  const places = await points.evaluateAll((all) =>
    all.map((point: SVGGElement) => point.getCTM()).map(({ e, f }) => [e, f]),
  );
  expect(places.length).toBeGreaterThan(4);
  places.slice(1).forEach(([x, y], i) => {
    expect(x).toBeGreaterThan(places[i][0]);
    expect(Math.hypot(x - places[i][0], y - places[i][1])).toBeGreaterThan(20);
  });

  await points.first().press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("radio", { name: "Amount" })).toBeChecked();
  await app.settle();
  await expect(page.getByTestId("curve-findings")).toHaveAttribute("data-done", "true");
  await expect(points.nth(1)).toBeFocused();
});

test("a pool past saturation is marked where it is, or named if it is off the scale", async ({
  app,
  page,
}) => {
  await app.openSample(/five/i);
  const mark = page.getByTestId("curve-current");
  const xOf = (point) => point.evaluate((element) => element.getCTM().e);
  const pool = (amount: number) => page.getByRole("button", { name: `Set the pool to ${amount},` });
  await app.enter("Credit pool", "60");
  await expect
    .poll(
      async () => ((await xOf(mark)) - (await xOf(pool(0)))) / ((await xOf(pool(30))) - (await xOf(pool(0)))),
    )
    .toBeCloseTo(2);
  await app.enter("Credit pool", "5000");
  await expect(mark).toHaveText("This plan: a pool of 5K");
});

test("the curve follows its card as the window narrows, and a click chooses a point", async ({
  app,
  page,
}) => {
  await app.openSample(/five/i);
  const chart = page.getByRole("group", { name: "Debt cleared by size of the credit pool" });
  const widthOf = (element) => element.evaluate(({ clientWidth }) => clientWidth);
  const before = await widthOf(chart.locator("svg"));
  await page.setViewportSize({ width: 400, height: 650 });
  await expect.poll(() => widthOf(chart.locator("svg"))).toBeLessThan(before);
  await expect.poll(async () => (await widthOf(chart.locator("svg"))) - (await widthOf(chart))).toBe(0);
  await app.press("Set the pool to 30,");
  await app.expectFigures({ cleared: "340.00" });
});
