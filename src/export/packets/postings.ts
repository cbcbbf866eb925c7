// The workbook from which an accountant books the round.
import { parseIsoDate } from "../../ledger/dates";
import { debtId } from "../../ledger/debts";
import type { Ledger } from "../../ledger/ledger";
import { ownPart, ownUnits, ownVatIn } from "../../ledger/ownCurrency";
import { matchInOrder } from "../../models/matchInOrder";
import { OwnCurrencies } from "../../tables/ownCurrency";
import { perRun, type SolvedRun } from "../../tables/run";
import { money } from "../../tables/ledgerColumns";
import type { ByRow, Column, ColumnCells, NamedTable } from "../../tables/table";
import type { OutputFile } from "../../base/chunks";
import { CATALOGS } from "../../wording/catalogs";
import { partyFileName } from "../documents/fileNames";
import type { Transactions } from "../documents/transactions";
import type { DocumentContext } from "../documentContext";
import { effectiveDate, isPrinted, USUAL_ACCOUNTS } from "../particulars";
import { summarySheet, workbookChunks } from "../workbook/workbook";
import { entriesOf, sumOf, type Entries, type Entry } from "./entries";

const hasTaxIds = perRun(({ ledger }) => ledger.enterprises.taxId.some(Boolean));

export function postingsFile(
  run: SolvedRun,
  transactions: Transactions,
  enterprise: number,
  head: DocumentContext,
): OutputFile {
  const { ledger } = run;
  const entries = entriesOf(run, transactions, enterprise);
  const sheets = [
    pairedSheet(entries, run, head),
    entrySheet(entries, run, head),
    aboutSheet(entries, ledger, enterprise, head),
  ];
  const name = partyFileName(head.words.postings.file, ledger.enterprises, enterprise);
  return { name: `${name}.xlsx`, chunks: workbookChunks(sheets, head) };
}

interface PairedRow {
  readonly debit: Entry;
  readonly credit: Entry;
  readonly amount: number;
  /** The amount in the currency of each side's debt. */
  readonly own: Record<"debit" | "credit", number>;
}

/** Each row debits one account and credits another, as Russian books require. A debt may take several rows. */
function pairedSheet({ debits, credits }: Entries, run: SolvedRun, head: DocumentContext): NamedTable {
  const { ledger } = run;
  const words = head.words.postings;
  const rows: PairedRow[] = [];
  // The pieces of a debt are rounded as a running total, so that they add up in its own currency too.
  const posted = new Map<Entry, number>();
  const ownPiece = (entry: Entry, amount: number): number => {
    const before = posted.get(entry) ?? 0;
    posted.set(entry, before + amount);
    return ownPart(ledger.debts, entry.debt, before + amount) - ownPart(ledger.debts, entry.debt, before);
  };
  const amounts = (entries: readonly Entry[]): number[] => entries.map(({ amount }) => amount);
  matchInOrder(amounts(debits), amounts(credits), (i, j, amount) =>
    rows.push({
      debit: debits[i],
      credit: credits[j],
      amount,
      own: { debit: ownPiece(debits[i], amount), credit: ownPiece(credits[j], amount) },
    }),
  );
  const side = (name: "debit" | "credit"): Column[] =>
    [
      ...describe((row) => rows[row][name], run, head),
      ...ownColumns((row) => rows[row][name], { amount: (row) => rows[row].own[name] }, ledger, head),
    ].map((column) => ({
      ...column,
      header: `${words.sides[name]}: ${column.header}`,
    }));
  return {
    name: words.sheets.postings,
    rowCount: rows.length,
    columns: [
      postingDate(head),
      accountColumn(words.columns.debitAccount, (row) => rows[row].debit, head),
      accountColumn(words.columns.creditAccount, (row) => rows[row].credit, head),
      amountColumn(words.columns.amount, (row) => rows[row].amount, ledger, head),
      ...side("debit"),
      ...side("credit"),
    ],
  };
}

/** One row for each invoice, with its VAT and those of the user's own columns that are printed. */
function entrySheet({ debits, credits }: Entries, run: SolvedRun, head: DocumentContext): NamedTable {
  const { ledger } = run;
  const { columns: words, sheets } = head.words.postings;
  const entries = [...debits, ...credits];
  const { debts } = ledger;
  const amount = (header: string, at: ByRow): Column => amountColumn(header, at, ledger, head);
  const ownAmount: ByRow = (row) => ownPart(debts, entries[row].debt, entries[row].amount);
  const remainder: ByRow = (row) => {
    const { debt, amount } = entries[row];
    return debt < 0 ? NaN : debts.amount[debt] - amount;
  };
  return {
    name: sheets.entries,
    rowCount: entries.length,
    columns: [
      postingDate(head),
      accountColumn(words.account, (row) => entries[row], head),
      amount(words.debit, (row) => (row < debits.length ? entries[row].amount : NaN)),
      amount(words.credit, (row) => (row < debits.length ? NaN : entries[row].amount)),
      ...(debts.vat ? [amount(words.vat, (row) => entries[row].vat)] : []),
      amount(words.remainder, remainder),
      ...ownColumns(
        (row) => entries[row],
        {
          amount: ownAmount,
          ...(debts.vat && { vat: (row) => ownVatIn(debts, entries[row].debt, entries[row].amount) }),
          remainder: (row) => ownUnits(debts, entries[row].debt) - ownAmount(row),
        },
        ledger,
        head,
      ),
      ...describe((row) => entries[row], run, head),
      ...debts.carried
        .filter(({ detail, header }) => !detail && isPrinted(header, head.particulars))
        .map(({ header, values }) =>
          textColumn(header, (row) => (entries[row].debt < 0 ? "" : values.at(entries[row].debt))),
        ),
    ],
  };
}

function aboutSheet(
  { debits, credits }: Entries,
  ledger: Ledger,
  enterprise: number,
  head: DocumentContext,
): NamedTable {
  const { words, printed, particulars, unit } = head;
  const { postings, workbook } = words;
  const hasGoods = [...debits, ...credits].some(({ good }) => good >= 0);
  const texts = [
    [words.columns.enterprise, ledger.enterprises.name[enterprise]],
    [words.columns.taxId, ledger.enterprises.taxId[enterprise]],
    ...(["title", "round", "effective"] as const).map((name) => [words.particulars[name], printed[name]]),
  ];
  const notes = [
    head.fictional && words.fictional,
    head.whatIf,
    head.editionMark,
    head.whatIf ? postings.whatIf : particulars.draft && postings.draft,
    hasGoods && postings.goods,
    [...debits, ...credits].some(({ debt }) => ledger.debts.currency?.[debt]) &&
      CATALOGS[head.language].exchange.postings,
    !head.whatIf && postings.sameEntries,
  ];
  const rows = [
    ...texts.filter(([, text]) => text).map(([item, text]) => ({ item, text })),
    { item: postings.debitTotal, units: sumOf(debits), text: unit },
    { item: postings.creditTotal, units: sumOf(credits), text: unit },
    ...notes.flatMap((text) => (text ? { item: workbook.note, text } : [])),
  ];
  return summarySheet(rows, ledger.decimals, head);
}

/** What an entry is for: the operation, the counterparty and the document. */
function describe(entryAt: ByRow<Entry>, run: SolvedRun, head: DocumentContext): Column[] {
  const { enterprises, debts, goods } = run.ledger;
  const { columns: words, operations } = head.words.postings;
  const lookUp = (header: string, key: "counterparty" | "debt", textOf: ByRow<string | undefined>): Column =>
    textColumn(header, (row) => (entryAt(row)[key] < 0 ? "" : textOf(entryAt(row)[key])));
  const { contract, document, date } = debts;
  const dateOf: ByRow = (row) => Math.max(date?.[entryAt(row).debt] ?? 0, 0) || NaN;
  return [
    textColumn(words.operation, (row) => {
      const { operation, good } = entryAt(row);
      return good < 0 ? operations[operation] : `${operations[operation]}: ${goods[good]}`;
    }),
    lookUp(words.counterparty, "counterparty", (party) => enterprises.name[party]),
    ...(hasTaxIds(run) ? [lookUp(words.taxId, "counterparty", (party) => enterprises.taxId[party])] : []),
    ...(contract ? [lookUp(words.contract, "debt", (debt) => contract.at(debt))] : []),
    ...(document ? [lookUp(words.document, "debt", (debt) => document.at(debt))] : []),
    ...(date ? [{ id: "date", header: words.documentDate, type: "date" as const, at: dateOf }] : []),
    lookUp(words.id, "debt", (debt) => debtId(debts, debt)),
  ];
}

/** In a round of several currencies: a debt's own, its rate, and some amounts in it. */
function ownColumns(
  entryAt: ByRow<Entry>,
  amounts: Partial<Record<"amount" | "vat" | "remainder", ByRow>>,
  ledger: Ledger,
  { language }: DocumentContext,
): Column[] {
  const own = OwnCurrencies.of(ledger, ledger.debts, (row) => entryAt(row).debt);
  const words = CATALOGS[language].exchange.columns;
  const headed = (id: keyof typeof words, cells: ColumnCells): Column => ({
    id,
    header: words[id],
    ...cells,
  });
  if (!own) return [];
  return [
    headed("currency", own.codes()),
    headed("rate", own.rates()),
    ...Object.entries(amounts).map(([id, units]) => headed(id as keyof typeof amounts, own.money(units))),
  ];
}

function textColumn(header: string, at: ByRow<string | undefined>): Column {
  return { id: header, header, type: "text", values: { at: (row) => at(row) ?? "" } };
}

/** The header names the unit, so that thousands are not booked as roubles. */
function amountColumn(
  header: string,
  at: ByRow,
  ledger: Ledger,
  { unit, decimals }: DocumentContext,
): Column {
  return {
    id: header,
    header: unit ? `${header}, ${unit}` : header,
    ...money(ledger, at),
    keep: decimals < ledger.decimals ? decimals : undefined,
  };
}

function accountColumn(header: string, entryAt: ByRow<Entry>, { particulars }: DocumentContext): Column {
  return textColumn(header, (row) => {
    const { account } = entryAt(row);
    return particulars.accounts[account].trim() || USUAL_ACCOUNTS[account];
  });
}

function postingDate({ words, particulars }: DocumentContext): Column {
  const day = parseIsoDate(effectiveDate(particulars));
  return { id: "posted", header: words.postings.columns.date, type: "date", at: () => (day > 0 ? day : NaN) };
}
