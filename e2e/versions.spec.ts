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
