import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { amended, issued, numberOf } from "../round/testing/issued";
import { createTranslator } from "../wording/translator";
import { documentContext } from "./documentContext";
import { OwnChanges } from "./documents/ownChanges";
import { NO_PARTICULARS } from "./particulars";
import { rowsIn, sheetIn } from "./testing/contents";
import { finished } from "./testing/finished";

const FILES = {
  "debts.csv": `debtor,creditor,amount,vat,currency,document
Mine,Plant,1000,200,JPY,1
Plant,Mine,2.04,,EUR,2
Plant,Mine,2.04,,EUR,3
Rail,Depot,5,,USD,4
Depot,Rail,5,,USD,5
`,
  "rates.csv": "currency,rate\nJPY,0.006112\nUSD,0.9\n",
};
const said = { currency: "EUR" };

it("prints both amounts, and the rates of an enterprise's own currencies", async () => {
  const html = (await finished(FILES, { said })).statement("Mine");
  expect(rowsIn(html)).toContain(
    "Plant|1|6.11 1,000\u00a0JPY|4.08 668\u00a0JPY|0.81 134\u00a0JPY|2.03 332\u00a0JPY",
  );
  expect(html).toContain("1 JPY = 0.006112 EUR");
  expect(html).not.toContain("USD");
});

it("posts the pieces of a debt so that they add up in its own currency", async () => {
  const round = await finished({ ...FILES, "rates.csv": "currency,rate\nJPY,0.00613\n" }, { said });
  const files = Object.entries(
    unzipSync(
      await round.bytes({ kind: "packets", enterprise: round.ledger.enterprises.key.indexOf("Mine") }),
    ),
  );
  const workbook = [files.find(([path]) => path.endsWith(".xlsx"))[1]];
  expect(sheetIn(workbook).map((row) => row["Debit: Amount in currency"])).toEqual(["333", "333"]);
  expect(sheetIn(workbook, "By document")[0]).toMatchObject({
    "Debit, EUR": "4.08",
    "Own currency": "JPY",
    "Exchange rate": "0.00613",
    "Amount in currency": "666",
    "VAT in currency": "133",
    "Remainder in currency": "334",
  });
});

it("gives an amendment's old and new figures in the debt's own currency", async () => {
  const first = await issued(FILES, { answers: said });
  const { edition } = amended(first, 1, "reduce");
  const head = documentContext(
    edition,
    { particulars: NO_PARTICULARS, fictional: false },
    createTranslator("en"),
  );
  const { rows, columns } = new OwnChanges(first.edition, edition, head)
    .section(numberOf(first, "Mine"))
    .blocks.at(-1);
  expect(columns.slice(3, 5).map(({ cell }) => cell(rows[0]))).toEqual([
    { text: "4.08", remarks: ["668\u00a0JPY"] },
    { text: "2.04", remarks: ["334\u00a0JPY"] },
  ]);
});

it("states the rates in the report", async () => {
  expect((await finished(FILES, { said })).text({ kind: "report", variants: null })).toContain(
    "1 USD = 0.9 EUR",
  );
});
