import { generateDebts } from "../src/samples/generator";
import { expect, test } from "./support/app";
import { expectArrows, nodePlaces, zoomLevel } from "./support/network";

const show = (page, name: string) => page.getByRole("radio", { name, exact: true }).click();

async function find(page, typed: string, name: string) {
  await page.getByRole("combobox", { name: "Find an enterprise" }).fill(typed);
  await page.getByRole("option", { name, exact: true }).click();
}

test("the lesson before, settled and after, filtered by amount and kind", async ({ app, page }) => {
  await app.openSample(/five/i);
  await app.openTab("Network");
  await expect(page.getByTestId("network-caption")).toHaveText("All 5 enterprises.");
  await app.enter("At least", "40");
  await expectArrows(page, [
    "setoff Bakery>Mill 40",
    "setoff Mill>Farm 70",
    "setoff Farm>Power Station 40",
    "setoff Power Station>Bakery 40",
  ]);
  await show(page, "After");
  await expectArrows(page, ["debt Bakery>Mill 50", "debt Farm>Power Station 40"]);
  await app.enter("At least", "90");
  await show(page, "Before");
  await expectArrows(page, ["debt Bakery>Mill 90", "debt Mill>Farm 100"]);
  await app.expectAccessible();
  await page.getByRole("button", { name: "Debt", exact: true }).click();
  await expectArrows(page, []);
});

test("enterprises stay put when the plan changes, and the bank joins them", async ({ app, page }) => {
  await app.openSample(/five/i);
  await app.openTab("Network");
  const before = await nodePlaces(page);
  await app.enter("Credit pool", "30");
  await find(page, "bak", "Bakery");
  await expectArrows(page, [
    "loan Bank>Bakery 30",
    "setoff Bakery>Mill 70",
    "setoff Power Station>Bakery 40",
  ]);
  expect(await nodePlaces(page)).toEqual({ ...before, Bank: expect.anything() });
});

test("an enterprise is found, opened with its partners, zoomed and saved", async ({ app, page }) => {
  await app.openSample(/region/i);
  await app.press("Way of clearing");
  await page.getByRole("option", { name: /^Set-off with credit/ }).click();
  await app.openTab("Network");
  await find(page, "steel", "Ironvale Steel");
  await app.press("Neighbourhood");
  await expect(page.getByTestId("network-caption")).toHaveText("11 partners.");
  await show(page, "Before");
  await app.enter("At least", "5000000");
  await expectArrows(page, [
    "debt Ironvale Steel>Red Hill Ore 7,900,000",
    "debt Ironvale Steel>Coke Works 8,350,000",
    "debt Tractor Works>Ironvale Steel 5,360,000",
  ]);
  await app.expectAccessible();

  const fitted = await zoomLevel(page);
  await page.getByRole("img", { name: /Picture of the network/ }).press("+");
  expect(await zoomLevel(page)).toBeGreaterThan(fitted);
  await app.press("Fit to the window");
  expect(await zoomLevel(page)).toBeCloseTo(fitted);

  const { name, bytes } = await app.download(() => app.press("Save as a PNG picture"));
  expect([name, bytes.toString("latin1", 1, 4)]).toEqual(["network.png", "PNG"]);
  expect(bytes.readUInt32BE(16)).toBeGreaterThan(2000);
});

test("a large network is drawn in part, and any other enterprise opens by itself", async ({ app, page }) => {
  const debts = [...generateDebts({ family: "uniform", enterprises: 1000, debts: 10_000 })].join("");
  await app.load({ "debts.csv": `${debts}Kiosk,E1,5\n` });
  await app.openTab("Network");
  await expect(page.getByTestId("network-caption")).toContainText("200 of 1,001 enterprises");
  await find(page, "kio", "Kiosk");
  await show(page, "After");
  await expectArrows(page, ["debt Kiosk>E1 5"]);
  await page.goBack();
  await expect(page.getByTestId("network-caption")).toContainText("200 of 1,001 enterprises");
});
