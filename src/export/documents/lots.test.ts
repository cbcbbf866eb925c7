import { describe, expect, it } from "vitest";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import { seededMarket } from "../../models/testing/marketsInLots";
import { amended, issued, numberOf } from "../../round/testing/issued";
import { createTranslator } from "../../wording/translator";
import { documentContext } from "../documentContext";
import { NO_PARTICULARS } from "../particulars";
import { entriesOf } from "../packets/entries";
import { rowsIn, streamedBytes, unzipped } from "../testing/contents";
import { finish } from "../testing/finished";
import { documentHtml } from "../html/page";
import { OwnChanges } from "./ownChanges";
import { shippingList } from "./shippingList";
import { Transactions } from "./transactions";

/** Coal for 1,000 goes against grain for 990, so the farm pays 10. */
const EXCHANGE: Tables = {
  measure: "t",
  enterprises: { Mine: { location: "North" }, Farm: { location: "South" } },
  supply: [
    ["Mine", "coal", 20, 50, 1, 20],
    ["Farm", "grain", 16.5, 60, 1, 16.5],
  ],
  demand: [
    ["Farm", "coal", 20, 50, 1, 20],
    ["Mine", "grain", 16.5, 60, 1, 16.5],
  ],
  routes: [
    ["North", "South", 2],
    ["South", "North", 1],
  ],
};
const particulars = { deliveryDate: "2027-02-15", transportPayer: "seller" };
const round = finish({ ledger: ledgerOf(EXCHANGE) }, { particulars });
const csv = (table: string) => round.text({ kind: "csv", table, form: "plain" });

it("writes true quantities, and the balancing payments", () => {
  expect(csv("deliveries")).toBe(
    "seller,buyer,good,value,price,quantity,transport_cost,unit,from,to\n" +
      "Mine,Farm,coal,1000,50,20,40,t,North,South\nFarm,Mine,grain,990,60,16.5,16.5,t,South,North\n",
  );
  expect(csv("balancing")).toBe("payer,payee,amount\nFarm,Mine,10\n");
});

it("a statement is a contract of exchange, with freight rounded half up", () => {
  const html = round.statement("Farm");
  expect(rowsIn(html)).toEqual(
    expect.arrayContaining([
      "grain|South – North|t|16.5|60|17|990",
      "Mine|10",
      "Balancing payments made|10|Balancing payments received|0",
      "Total|1,000|Total|1,000",
    ]),
  );
  expect(html).toMatch(/Date of delivery.*15 February 2027.*Transport paid by.*The seller/s);
  expect(html).toContain("Each payer makes the balancing payments");
  expect(html).not.toContain("of the same value as it delivers");
});

it("posts a balancing payment through the bank, first, so that it meets the goods", () => {
  const { debits, credits } = entriesOf(round.run, new Transactions(round.run), 1);
  expect(debits).toMatchObject([{ operation: "purchases", amount: 1000 }]);
  expect(credits).toMatchObject([{ account: "bank", amount: 10, counterparty: 0 }, { amount: 990 }]);
});

it("a packet has a shipping list, with quantities and no money", async () => {
  const files = Object.keys(unzipped([await streamedBytes(round.chunks({ kind: "packets" }))]));
  expect(files.filter((name) => name.includes("Shipping list"))).toHaveLength(2);
  const list = shippingList(round.run, new Transactions(round.run), 0, round.head);
  const rows = rowsIn([...documentHtml(list, round.head).chunks].join(""));
  expect(rows).toEqual(expect.arrayContaining(["Buyer: Farm", "coal|North – South|t|20|"]));
});

describe("a market with debts", () => {
  const debts = Array.from({ length: 6 }, (_, i) => [`F${i}`, `F${(i * 3 + 1) % 12}`, 900_000 + i]);
  const { run, ledger, text, outcome } = finish({ ledger: ledgerOf({ ...seededMarket(1, 12, 10), debts }) });

  it("states each payment to both its parties", () => {
    const { payer, payee, amount, count } = outcome.plan.balancing;
    expect(count).toBeGreaterThan(1);
    const rowsOf = (enterprise: number) => rowsIn(text({ kind: "statement", enterprise }));
    amount.forEach((units, row) => {
      const figure = units.toLocaleString("en");
      expect(rowsOf(payer[row])).toContain(`${ledger.enterprises.name[payee[row]]}|${figure}`);
      expect(rowsOf(payee[row])).toContain(`${ledger.enterprises.name[payer[row]]}|${figure}`);
    });
  });

  it.each(["agreement", "report"])("the %s has their total, and claims only a share", (kind) => {
    const html = text({ kind, variants: null });
    expect(html).toContain(run.outcome.totals.lots.balancing.toLocaleString("en"));
    expect(html).toMatch(/at least \d\d% of any plan/);
    expect(html).not.toContain("no better plan exists");
  });
});

it("gives an amendment's old and new deliveries in quantities too", async () => {
  const first = await issued({
    "goods.csv": `enterprise,good,unit,supply,demand,price,lot
Mine,coal,t,30,,10,5
Mine,grain,t,,60,,
Farm,grain,t,40,,5,10
Farm,coal,t,,20,,
Mill,grain,t,20,,5,10
Mill,coal,t,,10,,`,
  });
  const { edition } = amended(first, "Mill", "reduce");
  const head = documentContext(
    edition,
    { particulars: NO_PARTICULARS, fictional: false },
    createTranslator("en"),
  );
  const { rows, columns } = new OwnChanges(first.edition, edition, head)
    .section(numberOf(first, "Mine"))
    .blocks.at(-1);
  expect(Array.from(rows, (row) => columns[3].cell(row).remarks)).toEqual([["20\u00a0t"], ["10\u00a0t"]]);
});
