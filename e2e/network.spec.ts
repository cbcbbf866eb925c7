import { generateDebts } from "../src/samples/generator";
import { expect, test } from "./support/app";
import { canvasOf, clickNode, expectArrows, inGraph, nodePlaces, zoomLevel } from "./support/network";

const show = (page, name: string) => page.getByRole("radio", { name, exact: true }).click();
const details = (page) => page.getByTestId("network-details");
const trail = (page) => page.getByRole("list", { name: "Open groups" }).getByRole("listitem");

async function find(page, typed: string) {
  await page.getByRole("combobox", { name: "Find an enterprise" }).fill(typed);
  await page.keyboard.press("Enter");
}

const FIVE = `debtor,creditor,amount
Bakery,Mill,90\nMill,Farm,100\nFarm,Power,80\nPower,Bakery,40\nFarm,Garage,60\nGarage,Mill,30\n`;

test("a small round starts with its enterprises, which stay still while the debt thins", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": FIVE });
  await app.openTab("Network");
  await expect(page.getByTestId("network-caption")).toHaveText("Cleared 250, all of it in the arrows");
  const places = await nodePlaces(page);
  await show(page, "After");
  await expectArrows(page, [
    "debt Bakery>Mill 50",
    "debt Farm>Power 40",
    "debt Mill>Farm 30",
    "debt Farm>Garage 30",
  ]);
  expect(await nodePlaces(page)).toEqual(places);

  await canvasOf(page).hover({ position: places.Mill });
  await expect(page.getByTestId("network-tip")).toContainText(/Mill.*Before100120After3050/);
  await app.enter("Credit pool", "30");
  await expect.poll(() => nodePlaces(page)).toEqual({ ...places, Bank: expect.anything() });
  await app.expectAccessible();
});

test("from a district down to one invoice, and back", async ({ app, page }) => {
  await app.openSample(/large region/i);
  await app.openTab("Network");
  await show(page, "Before");
  await clickNode(page, "Larchford");
  await expect(trail(page)).toHaveText(["Whole round", "Larchford"]);
  await expect(page.getByTestId("network-caption")).toContainText(/^Debt 4\.72B: .* inside groups/);
  const unnamed = (graph) => graph.nodes(".party").not(".named, .outer").length;
  expect(await inGraph(page, unnamed)).toBe(0);

  await clickNode(page, "Larchford Tax Office");
  await show(page, "Links");
  await details(page)
    .getByRole("button", { name: /^From Wellspring Brickworks/ })
    .click();
  await expect(details(page).getByRole("heading")).toHaveText("Wellspring Brickworks → Larchford Tax Office");
  const invoice = details(page).getByRole("listitem").first();
  await expect(invoice).toContainText(/11,850,717\.43.*DEM-15835/);
  await app.expectAccessible();
  await invoice.getByRole("button", { name: /DEM-15835/ }).click();
  await page.getByRole("menuitem").first().click();
  await expect(page.getByRole("dialog")).toContainText("DEM-15835");
  await page.keyboard.press("Escape");

  await page.goBack();
  await expect(details(page).getByRole("heading")).toHaveText("Larchford");
  await show(page, "Cycles");
  await details(page).getByRole("listitem").first().click();
  await expect(details(page).getByRole("heading")).toHaveText(/^Cycle \d+$/);
  await app.press("Whole round");
  await expect(details(page)).toBeHidden();
  expect(Object.keys(await nodePlaces(page))).toContain("Larchford");
});

test("the keyboard opens a group, and colour follows an attribute in words too", async ({ app, page }) => {
  await app.openSample(/large region/i);
  await app.openTab("Network");
  await canvasOf(page).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowUp");
  await expect(page.getByTestId("network-tip")).toContainText(/^Larchford\d+ enterprises/);
  await page.keyboard.press("Enter");
  await expect(trail(page)).toHaveText(["Whole round", "Larchford"]);
  await expect(page.getByRole("listbox", { name: "Nodes of the picture" }).locator(":focus")).toHaveCount(1);

  await app.choose(/Colour/, "industry");
  await expect(page.getByRole("group", { name: "Legend" })).toContainText("Utilities");
  const notes = (graph) => graph.nodes(".note.named").map((note) => note.data("label"));
  await expect.poll(() => inGraph(page, notes)).toContain("Budget");
});

test("Enter finds the least enterprise of a large round, whatever its hyphens", async ({ app, page }) => {
  const debts = [...generateDebts({ family: "uniform", enterprises: 1000, debts: 10_000 })].join("");
  await app.load({ "debts.csv": `${debts}North-West Kiosk,E1,5\n` });
  await app.openTab("Network");
  await find(page, "northwest ki-osk");
  await expect(trail(page)).toHaveText(["Whole round", "North-West Kiosk"]);
  await expect(page.getByText("There are no arrows here at this stage")).toBeVisible();
  await app.press("Show “Before”");
  await expectArrows(page, ["debt North-West Kiosk>E1 5"]);
  await page.goBack();
  await expect(trail(page)).toHaveCount(0);
});

test("the network is zoomed, and saved as a picture and for Gephi", async ({ app, page }) => {
  await app.load({ "debts.csv": FIVE });
  await app.openTab("Network");
  await canvasOf(page).press("+");
  expect(await zoomLevel(page)).toBeGreaterThan(1);
  await app.press("Fit to the window");
  expect(await zoomLevel(page)).toBe(1);

  async function save(item: RegExp) {
    await app.press("Save the network");
    return app.download(() => page.getByRole("menuitem", { name: item }).click());
  }
  const { name, bytes } = await save(/PNG/);
  expect([name, bytes.toString("latin1", 1, 4)]).toEqual(["network.png", "PNG"]);
  expect(bytes.readUInt32BE(16)).toBeGreaterThan(2000);
  expect((await save(/GEXF/)).text.match(/<edge /g)).toHaveLength(6);
});
