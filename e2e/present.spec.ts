import type { Page } from "@playwright/test";
import { expect, test } from "./support/app";
import { inGraph } from "./support/network";

const slide = (page: Page) => page.getByTestId("slide");

async function next(page: Page, id: string) {
  await page.keyboard.press("ArrowRight");
  await expect(slide(page)).toHaveAttribute("data-value", id);
}

test("the presentation walks through the open round by the arrow keys, and changes nothing in it", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,80\nRail,Mine,30\n" });
  await app.press("Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await app.expectFigures({ "slide-total": "210.00" });
  await expect(slide(page).getByRole("heading")).toHaveCSS("font-size", /^4\d/);
  await app.expectAccessible();

  await next(page, "cycle");
  await app.expectFigures({ "slide-cleared": "0.00" });
  // The check above has asked for reduced motion.
  await expect(slide(page)).toHaveCSS("animation-name", "none");
  await next(page, "cycle");
  await expect(slide(page)).toContainText(/Mine owes 100 to Plant100 → 70/);
  await app.expectAccessible();
  for (const cleared of ["60.00", "90.00"]) {
    await next(page, "cycle");
    await app.expectFigures({ "slide-cleared": cleared });
  }

  await next(page, "gains");
  await expect(page.getByRole("dialog").getByTestId("bar-setoff")).toContainText("−90");
  await next(page, "credit");
  await app.expectFigures({ "slide-borrowed": "0.00", "slide-cleared": "90.00" });
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await app.expectFigures({ "slide-borrowed": "4.00", "slide-cleared": "98.00" });
  await expect(slide(page)).toContainText("A trial");
  await app.expectAccessible();
  await next(page, "remains");
  await app.expectFigures({ "slide-remaining": "120.00" });
  await next(page, "remains");
  await page.keyboard.press("PageUp");
  await expect(slide(page)).toHaveAttribute("data-value", "credit");

  await page.getByRole("dialog").getByText("Hide names").click();
  await expect(page.getByRole("dialog")).toBeFocused();
  await page.keyboard.press("Space");
  await expect(slide(page)).toHaveAttribute("data-value", "remains");
  await expect(page.getByRole("switch", { name: "Hide names" }).last()).toBeChecked();

  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Present" })).toBeFocused();
  await expect(page.getByRole("textbox", { name: "Credit pool" })).toHaveValue("0");
});

/** Whatever could give an enterprise away holds this word. */
const SECRET = /secret/i;
const FILES = {
  "secret-debts.csv": [
    "id,debtor,creditor,amount,document,contract,memo",
    "secret1,Secret Mine,Secret Plant,100,secret-a,secret-k,secret",
    "secret2,Secret Plant,Secret Rail,80,secret-b,secret-l,secret",
    "secret3,Secret Rail,Secret Mine,30,secret-c,secret-m,secret",
    "secret4,Secret Rail,Secret Farm,5,secret-d,secret-n,secret",
  ].join("\n"),
  "secret-firms.csv":
    "enterprise,location,credit_limit\nSecret Mine,Secretville,10\nSecret Plant,Secretville,0\n",
};

test("hidden names are on no screen, picture or report, even after a reload", async ({ app, page }) => {
  const expectNoSecret = async () => {
    await app.settle();
    expect(
      await page
        .locator("body > :not(script)")
        .evaluateAll((all) => all.map((each) => each.outerHTML).join()),
    ).not.toMatch(SECRET);
  };
  await app.load(FILES);
  await app.openTab("Enterprises");
  await app.press("Secret Farm");
  await app.press("Leave out");
  await expect(page.getByTestId("what-if")).toContainText("of 5 that");
  await app.press("Hide names");
  await expect(page.getByText("can still give an enterprise away")).toBeVisible();
  await expect(page.getByRole("complementary")).toContainText("Enterprise 4");
  await app.press("Bring");
  await expect(page.getByTestId("what-if")).toHaveCount(0);
  await app.press("All enterprises");
  await app.press("Enterprise 3");
  await app.press("Leave out");
  await expect(page.getByTestId("what-if")).toContainText("115 in all");
  await app.press("All enterprises");
  for (const tab of await page.getByRole("tab").allTextContents()) {
    await app.openTab(tab);
    await expectNoSecret();
  }
  await app.expectAccessible();

  await app.expectSaving("saved");
  await page.reload();
  await expect(page.getByTestId("what-if")).toContainText("115 in all");
  await app.openTab("Network");
  await expect
    .poll(() => inGraph(page, (graph) => graph.nodes().map((node) => node.data("name"))))
    .toContain("Enterprise 1");
  await expectNoSecret();
  await app.handOver("Report");
  await expect(page.frameLocator("iframe").locator("article")).toContainText(
    /replaced by labels.*Enterprise 2/s,
  );
  await expectNoSecret();
  await app.press("Close");

  await app.handOver("Issue plan");
  await expectNoSecret();
  await page.getByRole("dialog").getByRole("button", { name: "Show names" }).click();
  await app.press("Cancel");
  await expect(page.getByRole("complementary")).toContainText("Secret Rail");
  await expect(page.getByTestId("what-if")).toContainText("115 in all");
});

test("the slide on credit says so where credit adds nothing", async ({ app, page }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nMine,Plant,100\nPlant,Mine,100\n" });
  await app.press("Present");
  await expect(slide(page)).toBeVisible();
  while ((await slide(page).getAttribute("data-value")) !== "credit") await page.keyboard.press("ArrowRight");
  await expect(slide(page)).toContainText("would add nothing");
  await expect(slide(page).getByRole("slider")).toHaveCount(0);
});

test("a round with groups has a slide on which the matrix is cleared step by step", async ({ app, page }) => {
  await app.load({
    "debts.csv": "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,80\nRail,Mine,30\n",
    "firms.csv": "enterprise,district\nMine,North\nPlant,North\nRail,South\n",
  });
  await app.press("Present");
  await next(page, "cycle");
  await app.expectFigures({ "slide-cleared": "0.00" });
  for (const id of ["cycle", "cycle", "cycle", "gains"]) await next(page, id);
  for (const figures of [/100\.0.*80\.0.*30\.0/, /30\.0.*30\.0.*30\.0/, /70\.0.*50\.0/]) {
    await next(page, "groups");
    await expect(slide(page).getByRole("img", { name: "Who owes whom" })).toHaveText(figures);
  }
  await app.expectAccessible();
  await next(page, "credit");
});
