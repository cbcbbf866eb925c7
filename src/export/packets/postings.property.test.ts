import fc from "fast-check";
import { expect, it } from "vitest";
import { Transactions } from "../documents/transactions";
import { sheetIn } from "../testing/contents";
import { finished } from "../testing/finished";
import { postingsFile } from "./postings";

const NAMES = ["Farm", "Mine", "Plant", "Rail"];
const GOODS =
  "enterprise,good,supply,demand\nMine,coal,700.01,\nRail,coal,,900\nRail,freight,333.33,\nMine,freight,,500";
const SAID = { totals: "ignore" };

/** In kopecks. */
const anyInvoices = fc.array(
  fc
    .record({
      from: fc.nat(3),
      step: fc.integer({ min: 1, max: 3 }),
      amount: fc.integer({ min: 1, max: 200_000 }),
      rate: fc.constantFrom(0, 10, 20, 22),
    })
    .map(({ from, step, amount, rate }) => ({
      debtor: NAMES[from],
      creditor: NAMES[(from + step) % 4],
      amount,
      vat: Math.round((amount * rate) / (100 + rate)),
    })),
  { minLength: 2, maxLength: 8 },
);

const roubles = (kopecks: number) => (kopecks / 100).toFixed(2);
const kopecks = (text = "") => Math.round(Number(text) * 100);
const sum = (rows, header: string) => rows.reduce((total, row) => total + kopecks(row[header]), 0);
const csv = (invoices) =>
  [
    "debtor,creditor,amount,document,date,vat",
    ...invoices.map(({ debtor, creditor, amount, document, vat }) =>
      [debtor, creditor, roubles(amount), document, "2025-01-15", roubles(vat)].join(),
    ),
  ].join("\n");

/** Every enterprise's rows of the sheet by document, once its workbook is seen to balance. */
function posted({ run, head }) {
  const transactions = new Transactions(run);
  return [...transactions.signers].flatMap((party) => {
    const book = [...postingsFile(run, transactions, party, head).chunks];
    const [pairs, entries] = [sheetIn(book, "Postings"), sheetIn(book, "By document")];
    expect([sum(entries, "Debit"), sum(entries, "Credit")]).toEqual([
      sum(pairs, "Amount"),
      sum(pairs, "Amount"),
    ]);
    for (const side of ["Debit", "Credit"])
      for (const { Account, Document } of entries) {
        const inPairs = pairs.filter(
          (row) => row[`${side} account`] === Account && row[`${side}: Document`] === Document,
        );
        const own = entries.filter((row) => row.Account === Account && row.Document === Document);
        expect(sum(inPairs, "Amount")).toBe(sum(own, side));
      }
    return entries;
  });
}

it("balances in every model, and over two rounds posts each invoice and its VAT to the kopeck", async () => {
  const models = fc.constantFrom("offset", "lending", "debt-barter", "combined");
  const lastModels = fc.oneof(models, fc.constantFrom("barter", "redistribution"));
  let splitTwice = 0;
  const property = fc.asyncProperty(
    anyInvoices,
    anyInvoices,
    models,
    lastModels,
    async (older, newer, ...[model, lastModel]) => {
      const invoices = [...older, ...newer].map((invoice, i) => ({ ...invoice, document: `INV-${i}` }));
      const solved = (files, model) =>
        finished({ ...files, "goods.csv": GOODS }, { settings: { model, pool: "100.01" }, said: SAID });
      const remaining = (round) => round.text({ kind: "csv", table: "remaining-debts", form: "plain" });
      const first = await solved({ "debts.csv": csv(invoices.slice(0, older.length)) }, model);
      const carried = remaining(first);
      const second = await solved(
        {
          ...(carried.trim().includes("\n") && { "remaining-debts.csv": carried }),
          "new.csv": csv(invoices.slice(older.length)),
        },
        lastModel,
      );

      const entries = [...posted(first), ...posted(second)];
      const [headers, ...lines] = remaining(second)
        .trim()
        .split("\n")
        .map((line) => line.split(","));
      const left = lines.map((cells) => Object.fromEntries(headers.map((header, at) => [header, cells[at]])));
      for (const { document, amount, vat } of invoices)
        for (const side of ["Debit", "Credit"]) {
          const parts = entries.filter((row) => row.Document === document && row[side] !== "");
          const rest = left.filter((row) => row.document === document);
          expect([
            sum(parts, side) + sum(rest, "amount"),
            sum(parts, "VAT in it") + sum(rest, "vat"),
          ]).toEqual([amount, vat]);
          if (parts.length === 2 && vat > 0) splitTwice++;
        }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
  expect(splitTwice).toBeGreaterThan(10);
});
