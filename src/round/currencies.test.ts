// Rounds that clear several currencies at exchange rates.
import { expect, it } from "vitest";
import { debtRef } from "../analysis/whatIf/edit";
import { csvChunks } from "../export/csv";
import { bytesOf } from "../export/testing/contents";
import { checkLedger } from "../ledger/checkLedger";
import { currencyDecimals, formatUnits, parseUnits } from "../ledger/money";
import { withSettlement, withTypedRates } from "../project/currencies";
import { tableFor } from "../tables/declaration";
import { excluded } from "../tables/excluded";
import { matches } from "../tables/matches";
import { offsets } from "../tables/offsets";
import { remainingDebts } from "../tables/remainingDebts";
import { CATALOGS } from "../wording/catalogs";
import { findDiscrepancy } from "./discrepancy";
import { lastEditionOf } from "./editions";
import { nextRound } from "./next";
import { holdsRemaindersOf } from "./ownRemainders";
import { Dice } from "./testing/economy/dice";
import { owedAfter, withMonth } from "./testing/months";
import { certified, open, runOf, workOf } from "./testing/rounds";

const csvOf = (table, run) =>
  bytesOf(csvChunks(tableFor(table, { run, medium: "file", words: CATALOGS.en }))).toString();

function rowsOf(table, run): Record<string, string>[] {
  const text = csvOf(table, run);
  const [headers, ...rows] = text
    .replace("\ufeff", "")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(headers.map((header, at) => [header, cells[at]])));
}

const round = (month, settings = {}) => withMonth(workOf({}, { settings }), month);
const withAnswers = (work, answers) => ({
  ...work,
  project: { ...work.project, sources: { ...work.project.sources, answers } },
});

const PER_EURO = { EUR: 1, USD: 1.1, RUB: 100, JPY: 160, KWD: 0.33 };
const CURRENCIES = Object.keys(PER_EURO);

it("loses no unit of any currency over three rounds, whatever the rates and the settlement currency", async () => {
  let partlySetOff = 0;
  for (let seed = 1; seed <= 15; seed++) {
    const dice = new Dice(seed);
    const owed = new Map<string, { currency: string; amount: bigint; vat: bigint }>();
    let work = workOf({});
    for (let month = 1; month <= 3; month++) {
      const invoices = Array.from({ length: 14 }, (_, row) => {
        const [currency, document] = [dice.pick(CURRENCIES), `N${month}-${row}`];
        const amount = 1 + dice.below(dice.pick([3, 1000, 1_000_000]));
        const vat = dice.below(amount);
        owed.set(document, { currency, amount: BigInt(amount), vat: BigInt(vat) });
        const figures = [amount, vat].map((units) => formatUnits(units, currencyDecimals(currency)));
        return [...dice.shuffled([..."ABCD"]).slice(0, 2), ...figures, currency, document].join();
      });
      const settlement = dice.pick(CURRENCIES);
      const rates = CURRENCIES.filter((code) => code !== settlement && dice.chance(90)).map(
        (code) =>
          `${code},${((PER_EURO[settlement] / PER_EURO[code]) * (0.8 + dice.below(400) / 1000)).toFixed(8)}`,
      );
      const everyTable = { decimal: ".", quotedIn: settlement };
      work = withMonth(work, [
        ["debtor,creditor,amount,vat,currency,document", ...invoices].join("|"),
        ["currency,rate", ...rates].join("|"),
        { currency: settlement, everyTable, missingRates: "outside" },
      ]);
      const run = await runOf(work);
      expect(run.loaded.report.doubts).toEqual([]);
      expect(checkLedger(run.loaded.ledger)).toBeNull();

      const unitsOf = (text: string, currency: string) => {
        const { units, exact } = parseUnits(text || "0", currencyDecimals(currency));
        expect(exact, `${text} ${currency}, seed ${seed}`).toBe(true);
        return units;
      };
      for (const row of rowsOf(offsets, run)) {
        const debt = owed.get(row.document);
        const setOff = unitsOf(row.original_set_off, debt.currency);
        expect([row.original_currency, unitsOf(row.original_amount, debt.currency)]).toEqual([
          debt.currency,
          debt.amount,
        ]);
        if (Number(row.remainder) === 0) expect(setOff).toBe(debt.amount);
        else if (setOff > 0 && debt.currency !== settlement) partlySetOff++;
        debt.vat -= (2n * debt.vat * setOff + debt.amount) / (2n * debt.amount);
        debt.amount -= setOff;
        if (debt.amount === 0n) owed.delete(row.document);
      }
      const left = rowsOf(remainingDebts, run).map(({ document, currency, amount, vat }) => [
        document,
        { currency, amount: unitsOf(amount, currency), vat: unitsOf(vat, currency) },
      ]);
      expect(left, `seed ${seed}`).toHaveLength(owed.size);
      expect(new Map(left), `seed ${seed}`).toEqual(owed);
      const issued = lastEditionOf(work, { run, editions: [] });
      work = await nextRound(issued.work, issued.edition, { date: "" }, CATALOGS.en);
    }
  }
  expect(partlySetOff).toBeGreaterThan(30);
});

const INVOICES =
  "debtor,creditor,amount,currency,document,date|A,B,100,USD,1,2026-11-01|B,A,5400,RUB,2,2026-11-02";
const FIRST = [INVOICES, "currency,rate|USD,90", { currency: "RUB" }];

it("asks for the next round's rates, and knows its invoices again in their own currencies", async () => {
  expect(await owedAfter(FIRST, [])).toBe("?missingRates");
  expect(await owedAfter(FIRST, ["currency,rate|USD,100", INVOICES])).toBe("A>B 4000");
});

it("asks about an invoice that was set off in one currency and comes again in another", async () => {
  const first = [INVOICES, "currency,rate|USD,54", { currency: "RUB" }];
  const again = "debtor,creditor,amount,currency,document,date|A,B,5400,RUB,1,2026-11-01";
  expect(await owedAfter(first, [again])).toBe("?twoCurrencies");
});

it("verifies a certified plan, and notices a ledger at other rates", async () => {
  const { verified } = await open(await certified(round(FIRST)));
  expect(verified.verdict).toMatchObject({ discrepancy: null, rates: { USD: "90" } });
  // So small a change leaves every value as it was.
  const { loaded } = await runOf(round([INVOICES, "currency,rate|USD,90.00001", { currency: "RUB" }]));
  const today = { input: { kind: "ledger", ledger: loaded.ledger }, report: loaded.report };
  expect(findDiscrepancy(verified.loaded, today)).toMatchObject({ tables: ["debts"] });
  const { debts } = loaded.ledger;
  expect(checkLedger({ ...loaded.ledger, debts: { ...debts, ownAmount: Float64Array.of(9000, 0) } })).toBe(
    "debts.ownAmount",
  );
});

it("knows its own remainders under another name", async () => {
  const run = await runOf(round([`${INVOICES}|A,C,50,RUB,3,`, ...FIRST.slice(1)]));
  const blob = new Blob([csvOf(remainingDebts, run)]);
  expect(await holdsRemaindersOf(run.loaded.ledger, { name: "december.csv", blob })).toBe(true);
});

it("carries a column of the user's under one header in all currencies", async () => {
  const debts = "debtor,creditor,amount,currency,status|A,B,5,EUR,partly paid|A,C,7,USD,open|A,D,9,GBP,open";
  const answers = { currency: "EUR", everyTable: { partlyPaid: "keep" } };
  const run = await runOf(round([debts, "currency,rate|USD,0.9", answers]));
  expect(csvOf(remainingDebts, run).trim().split("\n")).toEqual([
    "id,debtor,creditor,amount,currency,input_status",
    "1,A,B,5.00,EUR,partly paid",
    "2,A,C,7.00,USD,open",
    "GBP-1,A,D,9.00,GBP,open",
  ]);
});

it("meets a minimum in the debt's own currency", async () => {
  const debts =
    "debtor,creditor,amount,minimum,weight,currency|A,B,1000,140,0,RUB|A,B,50,,5,EUR|B,A,5,,1,EUR";
  const run = await runOf(round([debts, "currency,rate|RUB,0.009808", { currency: "EUR" }]));
  expect(rowsOf(offsets, run)[0]).toMatchObject({ set_off: "1.38", original_set_off: "140.67" });
});

it("matches books in each currency, and sets off just the confirmed part", async () => {
  const books =
    "enterprise,counterparty,receivable,payable,currency,document|B,A,1000,,RUB,1|A,B,,333,RUB,1|B,A,200,,RUB,3|A,B,,900,RUB,4|A,B,50,,EUR,2|B,A,,50,EUR,2";
  const run = await runOf(
    round([books, "currency,rate|RUB,0.009834", { currency: "EUR" }], { confirmedOnly: "yes" }),
  );
  expect(rowsOf(matches, run)[0]).toMatchObject({
    by_creditor: "1000.00",
    by_debtor: "333.00",
    currency: "RUB",
  });
  expect(rowsOf(offsets, run)[0]).toMatchObject({
    amount: "3.27",
    set_off: "3.27",
    original_amount: "333.00",
    original_set_off: "333.00",
  });
  expect(rowsOf(excluded, run)[0]).toMatchObject({ reason: "unconfirmed", original_amount: "667.00" });
  expect(rowsOf(remainingDebts, run).map(({ amount, currency }) => `${amount} ${currency}`)).toEqual([
    "46.73 EUR",
    "667.00 RUB",
    "200.00 RUB",
  ]);
});

it("keeps the meaning of tables, typed rates and edits under another settlement currency", async () => {
  const work = round([
    "debtor,creditor,amount,currency|A,B,100,USD|B,C,300,GBP|C,A,60,EUR",
    "debtor,creditor,amount|C,B,30",
    "enterprise,credit_limit|A,90",
    "currency,rate|USD,0.9",
    { currency: "EUR" },
  ]);
  const change = async (earlier, how, value) =>
    withAnswers(earlier, how(earlier.project.sources.answers, (await runOf(earlier)).loaded.report, value));
  const typed = await change(work, withTypedRates, { GBP: "1.2" });
  const edits = [{ kind: "leave-out-debt", debt: debtRef((await runOf(typed)).ledger, 1) }];

  const inDollars = await change(typed, withSettlement, "USD");
  const { loaded, effects } = await runOf({ ...inDollars, project: { ...inDollars.project, edits } });
  expect([...loaded.ledger.debts.amount]).toEqual([10000, 40000, 6667, 3333]);
  expect([loaded.ledger.enterprises.creditLimit[0], effects.amountLeftOut]).toEqual([10000, 40000]);

  const retyped = await change(inDollars, withTypedRates, { EUR: "1.25" });
  expect([...(await runOf(retyped)).ledger.debts.amount]).toEqual([10000, 40000, 7500, 3750]);
});
