import type { Page } from "@playwright/test";
import { generateDebts } from "../src/samples/generator";
import { type App, expect, test } from "./support/app";

// A ring of three that clears 300, a pair that clears 40, and a chain that credit frees.
const FILES = {
  "debts.csv":
    "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,100\nRail,Mine,100\nFarm,Mill,20\nMill,Farm,30\nShop,Depot,50\nDepot,Port,600\n",
  "firms.csv":
    "enterprise,district\nMine,North\nPlant,North\nRail,South\nFarm,South\nMill,South\nShop,South\nDepot,North\nPort,North\n",
};

const pick = (page: Page, item: string | RegExp) => page.getByRole("menuitem", { name: item }).click();

async function ask(app: App, question: string) {
  await app.openTab("Decisions");
  await app.page.getByRole("radio", { name: question }).click();
}

async function keepAs({ page }: App, name: string) {
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await page.keyboard.press("Enter");
}

test("keeps three scenarios, reloads, compares them by district and issues one", async ({ app, page }) => {
  await app.load(FILES);
  await ask(app, "Scenarios");
  await app.press("Keep this plan");
  await keepAs(app, "Everyone");
  await app.enter("Credit pool", "50");
  await app.expectFigures({ cleared: "440.00" });
  await app.press("Keep this plan");
  await keepAs(app, "Credit");
  await app.enter("Credit pool", "0");
  await ask(app, "Whom to invite");
  await expect(page.getByTestId("invitation-finding")).toHaveText(
    "3 enterprises are enough for 88.2% of the effect",
  );
  await app.press("Use this list");
  await pick(page, /Keep/);
  await keepAs(app, "Ring");
  await app.expectSaving("saved");

  await page.reload();
  await ask(app, "Scenarios");
  await expect(page.getByTestId("scenarios-finding")).toHaveText(
    "“Credit” clears 100 more than “Everyone”, with 50 more credit",
  );
  await app.expectRows("Figures", [
    "Debt cleared|340|440|300",
    "Against the base|—|+100|−40",
    "Remaining|660|560|700",
    "Borrowed|0|50|0",
  ]);
  await app.expectRows("Debt cleared, by district", [
    "Northowes 800|20025.0%|25031.3%+50|20025.0%",
    "Southowes 200|14070.0%|19095.0%+50|10050.0%−40",
  ]);
  await app.expectAccessible();

  await app.press("Actions for “Ring”");
  await pick(page, /Issue/);
  await expect(page.getByRole("dialog")).toContainText("Only the 3 invited enterprises");
  await page.getByRole("dialog").getByRole("button", { name: /Issue/ }).click();
  await app.expectFigures({ cleared: "300.00", total: "1000.00" });
  await expect(page.getByTestId("awaited")).toContainText(/Mine −300/);
  await app.press("Mine has signed");
  await app.press("Plant has signed");
  await expect(page.getByTestId("awaited")).toHaveText(/matters mostRail −300 in debt cleared$/);
  await app.press("Rail has signed");
  await ask(app, "Refusals");
  await expect(page.getByTestId("range-finding")).toHaveText(/yet to answer refuse, about 300 can still/);
});

test("a list follows its pins, and names who would add the most", async ({ app, page }) => {
  await app.load(FILES);
  await ask(app, "Whom to invite");
  await app.press("Do not invite Mine");
  await expect(page.getByTestId("invitation-finding")).toHaveText(/^2 enterprises are enough for 11.8%/);
  await app.press("Farm has agreed");
  await expect(page.getByRole("region", { name: "Who would add the most next" })).toContainText("Mill+40");
  await app.press("Remove Mine");
  await app.enter("How many to invite", "5");
  await expect(page.getByTestId("invitation-finding")).toHaveText(/whole effect/);
  await expect.poll(() => app.rows("Invitation list")).toContain("Farm|20.00|Has agreed|South");
  await app.expectAccessible();
  await page.getByRole("button", { name: /^Invite 2, / }).click();
  await expect(page.getByTestId("invitation-finding")).toHaveText(/^2 /);
  await app.press("Use this list");
  await pick(page, /Try/);
  await app.expectFigures({ cleared: "40.00", total: "1000.00" });
  await expect(page.getByTestId("invitation-finding")).toHaveText(/^2 enterprises are enough for 11.8%/);
});

test("one who has refused to sign no longer counts as having agreed", async ({ app, page }) => {
  await app.load(FILES);
  await ask(app, "Whom to invite");
  await app.press("Mine has agreed");
  await expect(page.getByRole("region", { name: "Have agreed: 1" })).toBeVisible();
  await app.press("Use this list");
  await pick(page, /Issue/);
  await page.getByRole("dialog").getByRole("button", { name: /Issue/ }).click();
  await app.press("Mine has refused");
  await ask(app, "Whom to invite");
  await expect(page.getByRole("region", { name: "Have agreed: 0" })).toContainText("left out: Mine");
  await expect(page.getByTestId("invitation-finding")).toHaveText(/^2 enterprises are enough for 11.8%/);
  await app.press("Remove all");
  await expect(page.getByRole("dialog")).toContainText("cannot be undone");
});

test("a number that is being typed outlasts the one that the curve suggests", async ({ app, page }) => {
  await app.load({
    "debts.csv": [...generateDebts({ family: "uniform", enterprises: 3000, debts: 25_000 })].join(""),
  });
  await app.openTab("Decisions");
  const size = page.getByRole("textbox", { name: "How many to invite" });
  await size.fill("77");
  await expect(page.getByTestId("invitation-finding")).toBeVisible();
  await expect(size).toHaveValue("77");
});

test("the report finishes a study that was stopped", async ({ app, page }) => {
  await app.load({
    "debts.csv": [...generateDebts({ family: "uniform", enterprises: 1500, debts: 12_000 })].join(""),
  });
  await app.openTab("Decisions");
  await app.press("Stop");
  await expect(page.getByText("Stopped before the end")).toBeVisible();
  await app.handOver("Report");
  await expect(page.frameLocator("iframe").locator("body")).toContainText("Whom to invite");
});

test("the report and the slides have what was made, with no real name while names are hidden", async ({
  app,
  page,
}) => {
  await app.load(FILES);
  await ask(app, "Refusals");
  await expect(page.getByTestId("critical-finding")).toHaveText(/300 less is cleared: 88.2% of the effect/);
  await app.expectAccessible();
  await ask(app, "Scenarios");
  await app.press("Keep this plan");
  await keepAs(app, "As Mine wants");
  await app.press("Compare the models");
  await expect(page.getByTestId("scenarios-finding")).toContainText("“With credit” clears 20 more");
  await app.press("Hide names");

  await app.handOver("Report");
  const report = page.frameLocator("iframe").locator("body");
  await expect(report).toContainText(/“Scenario 2” clears 20 more.*If 10% refuse.*Without Enterprise \d/s);
  await expect(report).not.toContainText(/Mine|Plant|Rail/);
  await expect(report).toContainText("Whom to invite");
  await page.keyboard.press("Escape");

  await ask(app, "Whom to invite");
  await page.getByText("In the report and slides").click();
  await app.press("Present");
  const slide = page.getByTestId("slide");
  while ((await slide.getAttribute("data-value")) !== "scenarios") await page.keyboard.press("ArrowRight");
  await expect(slide).toContainText("“Scenario 2” clears 20 more");
  await page.keyboard.press("ArrowRight");
  await expect(slide).toContainText(/If 10% refuse.*Enterprise \d/);
  await app.expectAccessible();
});

test("a large round is studied on request, off the main worker, and stops at once", async ({ app, page }) => {
  await app.load({
    "debts.csv": [...generateDebts({ family: "uniform", enterprises: 20_000, debts: 200_100 })].join(""),
  });
  await ask(app, "Refusals");
  await expect(page.getByText("Above 200,000 debts, this runs on request")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
  await app.press("Compute");
  await expect(page.getByText("A first estimate")).toBeVisible({ timeout: 60_000 });
  await app.press("Stop");
  await expect(page.getByText("Stopped before the end")).toBeVisible();
  await expect(page.getByTestId("range-finding")).toBeVisible();
  await app.openTab("Offsets");
  await expect.poll(() => page.workers().length).toBe(1);
});
