import { zipSync } from "fflate";
import { expect, test } from "./support/app";

const register = (...rows: string[]) => Buffer.from(["debtor,creditor,amount,document", ...rows].join("\n"));
const SHARED = ["Mill,Farm,100,N-1", "Farm,Port,20,N-2", "Port,Mill,3,N-3"];

test("replaces one table of a zip with a file of another name, and undoes it", async ({ app, page }) => {
  const tables = {
    "north.csv": register(...SHARED, "Port,Rail,4000,N-4", "Rail,Mill,500,N-5"),
    "south.csv": register("Mine,Depot,10000,S-1"),
  };
  await app.load({ "all.zip": Buffer.from(zipSync(tables)) });
  await app.expectFigures({ total: "14623.00" });

  await app.load({ "corrected.csv": register(...SHARED, "Port,Rail,4400,N-4", "Rail,Farm,60,N-6") });
  await app.expectRows("What changes", [
    "Port|Rail|N-4|4,000.00|4,400.00",
    "Rail|Farm|N-6|not listed|60.00",
    "Rail|Mill|N-5|500.00|not listed",
  ]);
  await app.expectRows("What changes", ["Total of all debts|4,623.00|4,583.00"], "tfoot");
  await app.expectAccessible();
  await app.press("Replace “all.zip [north.csv]” with “corrected.csv”");
  await app.expectFigures({ total: "14583.00" });

  await app.press("Undo the replacement");
  await app.expectFigures({ total: "14623.00" });
  await expect(page.getByText("corrected.csv")).toHaveCount(0);
});

test("shows what a file of the same name changes, and asks only once", async ({ app }) => {
  await app.load({ "debts.csv": register(...SHARED, "Port,Rail,4000,N-4") });
  await app.expectFigures({ total: "4123.00" });
  await app.load({ "debts.csv": register(...SHARED.slice(1), "Port,Rail,4400,N-4") });
  await app.expectRows("What changes", [
    "Port|Rail|N-4|4,000.00|4,400.00",
    "Mill|Farm|N-1|100.00|not listed",
  ]);
  await app.expectAccessible();
  await app.press("Where they differ, the new file is right");
  await app.expectFigures({ total: "4523.00" });
});

test("merges two enterprises from a row, keeps that over a reload, and undoes it", async ({ app, page }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nBTH,Farm,100\nFarm,Brook Trading House,40\n" });
  await app.openTab("Enterprises");
  await app.press("Hide names");
  await expect(app.table("Enterprises")).toContainText("Enterprise 1");
  await expect(page.getByRole("button", { name: /^Merge/ })).toHaveCount(0);
  await app.press("Hide names");

  await app.press("Merge BTH with another enterprise");
  await expect(page.getByRole("combobox", { name: "Name or tax ID" })).toBeFocused();
  await page.keyboard.type("b");
  await expect(page.getByRole("option")).toHaveText(["Brook Trading House"]);
  await page.getByRole("option").click();
  await app.expectAccessible();
  await app.press(/^Merge$/);
  await app.expectFigures({ cleared: "80.00" });

  await app.expectSaving("saved");
  await page.reload();
  await app.expectFigures({ cleared: "80.00" });
  await app.openTab("Data");
  await page.getByRole("radio", { name: "Merges" }).click();
  await app.expectRows("Merges", ["Brook Trading House|BTH|One enterprise"]);
  await app.press(/^Undo the decision/);
  await app.expectFigures({ cleared: "0.00" });
});

test("merges goods as suggested, and from a row", async ({ app, page }) => {
  await app.load({
    "debts.csv": "debtor,creditor,amount\nMill,Farm,100\n",
    "goods.csv":
      "enterprise,good,supply,demand\nMill,Coal A,50,\nFarm,Coal-A,,50\nMill,Flour,7,\nFarm,Meal,,7\n",
  });
  await app.openTab("Data");
  await page.getByRole("radio", { name: "Similar goods" }).click();
  await app.press(/^Merge$/);
  await app.expectFigures({ cleared: "50.00" });

  await app.openTab("Barter");
  await page.getByRole("radio", { name: "By good" }).click();
  await app.press("Merge Meal with another good");
  await page.getByRole("combobox", { name: "Name of the good" }).fill("flo");
  await page.getByRole("option", { name: "Flour" }).click();
  await app.choose("Name to keep", "Meal");
  await app.press(/^Merge$/);
  await app.expectFigures({ cleared: "57.00" });
  await expect(page.getByRole("tabpanel")).not.toContainText("Flour");
});
