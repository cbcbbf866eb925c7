import { expect, it } from "vitest";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import { MOST_DEBTS_SHARED, sharesUnder } from "../settings";
import { solveTables } from "../testing/solveTables";
import { checkTables, settlementOf, verdictOf } from "../testing/writtenPlans";
import { bandStart } from "./bands";

const farms = (amount: number): Tables => ({
  debts: ["Mill East", "Mill West", "East Depot", "West Depot", "Depot Mill"].map((pair) => [
    ...pair.split(" "),
    amount,
  ]),
});

it.each([100, 2 ** 50])("gives two identical farms that owe %d half each", (amount) => {
  const half = amount / 2;
  expect([...solveTables(farms(amount)).plan.settled]).toEqual([half, half, half, half, amount]);
});

it("refuses an equally good plan whose shares are less even", () => {
  const tables = farms(100);
  const { proof } = solveTables(tables);
  const plan = settlementOf(tables, { settled: [100, 0, 100, 0, 100] });
  expect(verdictOf(checkTables(tables, { shares: "even" }, { plan, proof }))).toMatch(
    "a share is priced in the wrong band",
  );
  expect(
    verdictOf(
      checkTables(tables, { shares: "any" }, { plan, proof: solveTables(tables, { shares: "any" }).proof }),
    ),
  ).toBe("optimal");

  const { key } = ledgerOf(tables).enterprises;
  const [objective, shares] = proof.prices;
  const band = shares.band.map((gain, firm) => ({ East: 1, West: 20 })[key[firm]] ?? gain);
  const repriced = { ...proof, prices: [objective, { ...shares, band }] };
  expect(verdictOf(checkTables(tables, { shares: "even" }, { plan, proof: repriced }))).toMatch(
    "a debt could be settled better",
  );
});

it("cuts bands exactly, even of the largest amount", () => {
  const most = Number.MAX_SAFE_INTEGER;
  for (let band = 0; band <= 20; band++)
    expect(bandStart(most, band)).toBe(Number((BigInt(most) * BigInt(band)) / 20n));
});

it("is the default up to a number of debts, and can be asked for above it", () => {
  expect(sharesUnder({ shares: "auto" }, 200_000)).toBe("even");
  expect(sharesUnder({ shares: "auto" }, MOST_DEBTS_SHARED + 1)).toBe("any");
  expect(sharesUnder({ shares: "even" }, MOST_DEBTS_SHARED + 1)).toBe("even");
});
