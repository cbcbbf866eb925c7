import { expect, test } from "./support/app";
import { DEBTS } from "./support/rounds";
import { failCalls } from "./support/workerControl";

const ALLOCATION = "Array buffer allocation failed";

test.describe("a worker that is refused memory", () => {
  test("while reading keeps the file for another run", async ({ app, page }) => {
    const mend = await failCalls(page, "round.read", ALLOCATION);
    await app.load({ "debts.csv": DEBTS });
    await expect(page.getByRole("alert")).toContainText("Out of memory");
    await mend();
    await app.press("Run again");
    await app.expectFigures({ cleared: "90.00" });
  });

  for (const [call, act] of [
    ["tables.page", (app) => app.openTab("Offsets")],
    ["outputs.file", (app) => app.handOver("offsets.csv")],
    ["persistence.projectFile", (app) => app.handOver("Project file")],
  ] as const)
    test(`in ${call} is reported in the user's words, and the plan stays`, async ({ app, page }) => {
      await app.load({ "debts.csv": DEBTS });
      await failCalls(page, call, ALLOCATION);
      await act(app);
      await expect(page.getByRole("alert")).toContainText("ran out of memory");
      await app.expectFigures({ cleared: "90.00" });
    });
});

test("a page that is refused memory while it draws says so, and can try again", async ({ app, page }) => {
  const mend = await page.evaluateHandle((message) => {
    const { createElement } = document;
    document.createElement = function (tag) {
      if (tag === "dl") throw new RangeError(message);
      return createElement.call(this, tag);
    };
    return () => void (document.createElement = createElement);
  }, ALLOCATION);
  await app.load({ "debts.csv": DEBTS });
  await expect(page.getByRole("alert")).toContainText("ran out of memory");
  await mend.evaluate((mend) => mend());
  await app.press("Try again");
  await app.expectFigures({ cleared: "90.00" });
});
