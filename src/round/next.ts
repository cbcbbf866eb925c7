// Closing a round: from its last edition to the work of the next one.
import { unspentOf, unspentPool } from "../analysis/unspent";
import { applyEdits } from "../analysis/whatIf/applyEdits";
import { TERM_EDITS } from "../analysis/whatIf/edit";
import { wholeBlob } from "../base/chunks";
import { csvChunks } from "../export/csv";
import type { Particulars } from "../export/particulars";
import { listsSettled, mergeAnswers, NO_ANSWERS, type TableAnswers } from "../import/answers";
import { isKindOfDebts } from "../import/fields";
import { SET_OFF_HEADER } from "../import/ownFiles";
import { readFiles } from "../import/readFiles";
import type { ReadingReport, TableReport } from "../import/reading";
import { ROW_REASONS } from "../import/rowNotes";
import type { Ledger } from "../ledger/ledger";
import { currencyParts, statedRates } from "../ledger/ownCurrency";
import type { InputFile, Sources } from "../project/project";
import { isFictional, withFiles } from "../project/sources";
import { isOtherUnit } from "../project/units";
import { freshWork, type Work } from "../project/work";
import { tableFor, type Catalog } from "../tables/declaration";
import { plannedLedger } from "../tables/editions";
import type { SolvedRun } from "../tables/run";
import { remainingDebts } from "../tables/remainingDebts";
import { type CorrectedDebt, settledDebts } from "../tables/settledDebts";
import { SIDE_TABLES, type SideTableKind } from "../tables/sideTables";
import { stack } from "../tables/stack";
import type { Table } from "../tables/table";
import { pastRoundOf } from "./series";

export interface Closing {
  /** `YYYY-MM-DD`, or empty. */
  readonly date: string;
  /** The name under which loans are carried as debts. Without one they are not. */
  readonly lender?: string;
}

/** These files are ours, so nothing about them needs to be guessed or asked, whatever is said of all the others. */
const AS_WRITTEN: TableAnswers = {
  columns: {},
  leaveOut: false,
  encoding: "utf-8",
  separator: ",",
  headerLine: 1,
  decimal: ".",
  structure: "flat",
  rows: {},
  side: "keep",
  repeatedInvoices: "each",
  guess: "accept",
};

/** `edition` is the last of `work`. `words` name the new files. */
export async function nextRound(
  work: Work,
  edition: SolvedRun,
  { date, lender }: Closing,
  words: Catalog,
): Promise<Work> {
  const { project, particulars, record } = work;
  const name = particulars.round.trim() || String(record.series.length + 1);
  const series = [...record.series, pastRoundOf(edition, name, date)];
  // Ids of two rounds must differ, so a name is used only if it is a number that no earlier round had.
  const isNewNumber =
    /^\d{1,6}$/.test(name) && record.series.every((past) => Number(past.name) < Number(name));
  const label = isNewNumber && Number(name) >= series.length ? name : String(series.length);
  const carrying = { lender, idPrefix: `R${label}-` };

  const loaded = edition.loaded.ledger;
  // A withdrawal and a priority were about this round's debts. A credit term amends a side table.
  const terms = edition.edits.filter(({ kind }) => kind in TERM_EDITS);
  const others = await sideTablesInOtherCurrencies(project.sources, edition.loaded.report);
  const unspent = [unspentOf(applyEdits(loaded, terms).ledger, plannedLedger(edition)), ...others];

  let sources = lastingSources(project.sources, edition, others.length > 0);
  const context = { run: edition, medium: "file", words, carrying } as const;
  const add = async (role: keyof Catalog["rounds"]["files"], table: Table): Promise<void> => {
    const file: InputFile = {
      name: `${words.rounds.files[role]}-${label}.csv`,
      blob: await wholeBlob(Array.from(csvChunks(table), (chunk) => new Blob([chunk]))),
      ...(isFictional(project.sources) && { fictional: true }),
    };
    const { files, answers } = withFiles(sources, [file]);
    const added = files[files.length - 1];
    const said: TableAnswers = {
      kind: role === "carried" || role === "settled" ? "debts" : role,
      ...AS_WRITTEN,
      ...((role === "settled" || (role === "carried" && keepsPaidRows(project.sources))) && {
        status: "keep",
      }),
      ...(role === "settled" && { referenceColumns: [SET_OFF_HEADER] }),
      earlier: role === "settled" ? role : "carried",
    };
    // The carried debts come first, where they are seen, and where their spelling of a name is the one kept.
    sources = {
      files: role === "carried" ? [added, ...sources.files] : files,
      answers: { ...answers, tables: { ...answers.tables, [added.name]: said } },
    };
  };
  await add("carried", tableFor(remainingDebts, context));
  const settled = tableFor(settledDebts(correctionsOf(project.sources, edition)), context);
  if (settled.rowCount > 0) await add("settled", settled);
  const listsTaxIds = edition.loaded.report.tables.some(
    ({ used, kind, columns }) => used && kind === "enterprises" && columns.enterprise_id !== undefined,
  );
  for (const kind of Object.keys(SIDE_TABLES) as SideTableKind[]) {
    const parts = unspent.flatMap((ledger) => SIDE_TABLES[kind](ledger, listsTaxIds));
    if (parts.length > 0) await add(kind, tableFor({ contents: () => stack(context, parts) }, context));
  }

  const pool = unspentPool(edition.settings, edition.outcome.totals, loaded.decimals);
  return freshWork(
    { sources, settings: { ...edition.settings, pool }, edits: [] },
    nextParticulars({ ...particulars, lender: lender ?? particulars.lender }, name),
    series,
  );
}

/** Those that have changed a debt of the files, in a currency that the round clears. */
function correctionsOf({ answers }: Sources, { loaded: { report, ledger } }: SolvedRun): CorrectedDebt[] {
  const units = currencyParts(ledger).map((part) => part.ledger);
  return (answers.corrections ?? []).flatMap(({ before, unit }, index) => {
    const { isApplied = true, debt = null } = report.trail?.corrections.at(index) ?? {};
    return before && isApplied && units.some((own) => !isOtherUnit(unit, own))
      ? { before, debt, currency: unit.currency }
      : [];
  });
}

/** Whether the user has said that rows marked as paid still count. A plan of format 2 counted them unasked. */
function keepsPaidRows({ answers: { everyTable, tables } }: Sources): boolean {
  return [everyTable, ...Object.values(tables)].some(
    ({ status, earlier }) => status === "keep" && earlier !== "settled",
  );
}

/** The lists of what was settled before, and the answers that hold for the whole series. */
function lastingSources({ files, answers }: Sources, edition: SolvedRun, hasOtherOffers: boolean): Sources {
  const lists = files.filter(({ name }) => listsSettled(answers, name));
  const { remembered, mergedGoods, dismissedGoods, currency } = answers;
  // A saved report holds none of what follows from answers to doubts.
  const { report } = edition.loaded;
  const merges = report.merges.length > 0 ? report.merges.map(({ pair }) => pair) : answers.merges;
  const dismissed = report.dismissed.length > 0 ? [...report.dismissed] : answers.dismissed;
  const hasOwnCurrency = edition.outcome.totals.remaining > 0 || edition.exclusions.debt.length > 0;
  const isChosen = (hasOtherOffers || edition.loaded.ledger.otherCurrencies.length > 0) && hasOwnCurrency;
  // The rates were agreed for one round, so the next only knows that it must ask.
  const exchangedBefore = Object.keys(statedRates(edition.loaded.ledger));
  return {
    files: lists,
    answers: {
      ...NO_ANSWERS,
      tables: Object.fromEntries(lists.map(({ name }) => [name, answers.tables[name]])),
      remembered,
      merges,
      dismissed,
      ...(mergedGoods && { mergedGoods }),
      ...(dismissedGoods && { dismissedGoods }),
      ...(isChosen && { currency }),
      ...(exchangedBefore.length > 0 && { currency: edition.ledger.currency ?? currency, exchangedBefore }),
    },
  };
}

/** A ledger holds offers and limits only in its own currency. The others were not used, and are read again. */
async function sideTablesInOtherCurrencies(
  { files, answers }: Sources,
  { tables, currencies, unit, exchange }: ReadingReport,
): Promise<Ledger[]> {
  const isMixed = ({ kind, notes }: TableReport): boolean =>
    !isKindOfDebts(kind) && notes.reason.includes(ROW_REASONS.indexOf("otherCurrency"));
  const mixed = files.filter(({ name }) => tables.some((table) => table.file === name && isMixed(table)));
  const only = Object.fromEntries(
    tables.map((table) => [table.name, isMixed(table) ? { skipBadRows: true } : { leaveOut: true }]),
  );
  const ledgers: Ledger[] = [];
  const cleared = [unit.currency, ...exchange.rates.map(({ currency }) => currency)];
  for (const currency of mixed.length > 0 ? currencies.filter((code) => !cleared.includes(code)) : []) {
    const said = mergeAnswers(answers, {
      ...NO_ANSWERS,
      tables: only,
      currency,
      exchangeRates: [],
      exchangedBefore: undefined,
    });
    const reading = await readFiles(mixed, said, () => undefined);
    if (reading.status === "read" && reading.input.kind === "ledger") ledgers.push(reading.input.ledger);
  }
  return ledgers;
}

/**
 * The last number in the round's name that is no year counts on: 7 gives 8, and 09/2026 gives 10/2026. After 12/2026
 * may come a thirteenth round or January, so that name is left to the user.
 */
function nextParticulars(particulars: Particulars, name: string): Particulars {
  const number = [...name.matchAll(/\d+/g)].findLast(([digits]) => digits.length < 4);
  const mayEndYear = number?.[0] === "12" && /\d{4}/.test(name);
  const round =
    number && !mayEndYear
      ? name.slice(0, number.index) +
        String(Number(number[0]) + 1).padStart(number[0].length, "0") +
        name.slice(number.index + number[0].length)
      : "";
  return { ...particulars, round, date: "", effective: "", deliveryDate: "", draft: true };
}
