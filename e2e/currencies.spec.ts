import { expect, test } from "./support/app";

const DEBTS = `debtor,creditor,amount,currency
Mine,Plant,1000,USD
Plant,Rail,80000,RUB
Rail,Depot,100000,JPY
Depot,Mine,700,EUR
`;

test("clears four currencies at typed rates, and asks for rates again in the next round", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": DEBTS });
  await app.press("EUR");
  await app.press("Use these data");
  await app.expectFigures({ total: "700.00", cleared: "0.00" });
  await expect(page.getByTestId("excluded")).toContainText("80,000.00 RUB");

  await app.press("Enter exchange rates");
  const rate = (currency: string) => page.getByRole("textbox", { name: `1 ${currency} =` });
  await rate("JPY").fill("0.006");
  await rate("RUB").fill("-3");
  await rate("USD").fill("0.9");
  await app.press("Apply");
  await expect(page.getByRole("dialog")).toContainText("above zero");
  await app.expectAccessible();
  await rate("RUB").fill("100");
  await rate("RUB").press("Enter");
  await expect(page.getByRole("dialog")).toContainText("far from the usual ones: RUB");
  await rate("RUB").fill("0.01");
  await rate("RUB").press("Enter");
  await app.expectFigures({ total: "3000.00", cleared: "2400.00" });

  await app.enter("Credit pool", "50");
  await app.expectFigures({ borrowed: "50.00" });
  await app.choose(/Settlement currency/, "USD");
  await app.expectFigures({ total: "3333.34", cleared: "2666.68" });
  await expect(page.getByRole("textbox", { name: "Credit pool", exact: true })).toHaveValue("0");

  await app.expectSaving("saved");
  await page.reload();
  await app.openTab("Offsets");
  await expect
    .poll(() => app.rows("Offsets"))
    .toContainEqual(
      expect.stringContaining("Plant|Rail|888.89|666.67|222.22|80,000.00\u00a0RUB|60,000.22\u00a0RUB"),
    );
  await app.expectAccessible();

  await app.handOver("Issue plan");
  await app.press("Issue edition 1");
  await app.press("Close the round");
  await app.press("Close and start the next");
  await expect(page.getByRole("dialog", { name: "Exchange rates" })).toContainText(
    "Outside now: 19,999.78 RUB",
  );
  await expect(rate("RUB")).toHaveValue("");
  await rate("RUB").fill("0.01");
  await app.press("Apply");
  await app.expectFigures({ total: "533.33" });
  await expect(page.getByTestId("rates")).toContainText("outside the round: EUR");
});
