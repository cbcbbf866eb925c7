import { type Debts, pickDebts } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { formatUnits, MAX_UNITS, sumUnits } from "../../ledger/money";
import type { Answers } from "../answers";
import { holdsDebts } from "../layout/inputTable";
import type { JudgedTable } from "../layout/qualifiers/judgeColumns";
import { ReadError } from "../problems";
import { Tally } from "../rows/tally";
import { type Deduction, DEDUCTIONS, type Trail, type TrailEntries } from "../trail";
import { applyCorrections, correctionsOf, isCorrectedBy, type LedgerCorrection } from "./applyCorrections";
import { type Claim, withClaimsApart } from "./books";
import { Coverage } from "./coverage";
import { Decisions } from "./decisions";

import { DraftDebts } from "./draftDebts";
import { Findings } from "./findings";
import { reconcile, survey } from "./reconcile";
import type { Register } from "./register";
import { Relations } from "./relations";
import { type SharedNumber, TwoCurrencies } from "./twoCurrencies";
import { coinOf } from "./wholeCoins";

/** What the register makes of the entries in one currency. */
export interface CountedDebts {
  readonly debts: Debts;
  readonly claims: readonly Claim[];
  readonly findings: Findings;
  readonly relations: Relations;
  readonly account: Trail["account"];
  readonly entries: Omit<TrailEntries, "sources">;
  /** By correction: the row of its debt, or null if that is struck out. Those that are not applied are absent. */
  readonly corrected: ReadonlyMap<number, number | null>;
}

/** A register whose entries are reconciled with one another. */
interface Counting {
  readonly register: Register;
  readonly corrections: readonly LedgerCorrection[];
  readonly decisions: Decisions;
  readonly draft: DraftDebts;
  readonly claims: readonly Claim[];
  readonly relations: Relations;
}

/** There is a register for each currency. */
export function countDebts(
  registers: readonly Register[],
  shared: readonly SharedNumber[],
  sources: ReadonlyMap<number, JudgedTable>,
  answers: Answers,
): CountedDebts[] {
  const lists = registers.map(({ list }) => list);
  const [coverage, twoCurrencies] = [new Coverage(lists), new TwoCurrencies(shared, lists, answers)];
  const surveyed = registers.map((register) => {
    const corrections = correctionsOf(register);
    const findings = new Findings(register.roster.names, sources, register.decimals);
    const decisions = new Decisions(answers, sources, findings, isCorrectedBy(corrections));
    return { register, corrections, decisions, found: survey(register, decisions, coverage) };
  });
  const versions = coverage.versions();
  const countings = surveyed.map(({ register, corrections, decisions, found }, currency): Counting => {
    const draft = new DraftDebts(register);
    const claims = reconcile(
      register,
      found,
      versions,
      decisions,
      twoCurrencies.bookedApart[currency],
      (entries) => {
        if (!twoCurrencies.holdsBack(currency, entries)) draft.add(entries);
      },
    );
    return { register, corrections, decisions, draft, claims, relations: found.relations };
  });
  const held = twoCurrencies.resolve(countings.map(({ decisions }) => decisions));
  return countings.map((counting, currency) => {
    for (const entries of held[currency]) counting.draft.add(entries);
    return finish(counting);
  });
}

function finish({ register, corrections, decisions, draft, claims, relations }: Counting): CountedDebts {
  const [{ decimals }, { answers, findings }] = [register, decisions];

  const { dropped, entries, ...drafted } = draft.finish();
  const said = answers.changedCorrections;
  const { debts, rows, units, doubted } = applyCorrections(
    drafted.debts,
    dropped,
    corrections,
    said !== "drop",
    coinOf(register.unit, decimals),
  );
  if (!said) findings.askAboutCorrections(doubted);

  const kept = rowsWhere(debts.count, (row) => !dropped[row]);
  const isWhole = kept.length === debts.count;
  const rowOf = new Int32Array(isWhole ? 0 : debts.count).fill(-1);
  if (!isWhole) kept.forEach((row, place) => (rowOf[row] = place));
  const placeOf = (row: number): number => (isWhole ? row : rowOf[row]);
  // What is left is all the debts that were read, so they are numbered afresh.
  const left = isWhole ? debts : { ...pickDebts(debts, kept), original: null };
  if (units > 0 && sumUnits(left.amount) > MAX_UNITS)
    throw new ReadError({ code: "totalTooLarge", limit: formatUnits(MAX_UNITS, decimals) });
  return {
    debts: left,
    claims: withClaimsApart(claims),
    findings,
    relations,
    account: accountOf(register, decisions, units),
    entries: { ...entries, debt: entries.debt.map(placeOf) },
    corrected: new Map(Array.from(rows, ([index, row]) => [index, row === null ? null : placeOf(row)])),
  };
}

function accountOf(
  { tables, decimals }: Register,
  { deducted }: Decisions,
  corrected: number,
): Trail["account"] {
  const tallies = tables.filter(holdsDebts).map(({ tally }) => tally);
  const sum = (unitsOf: (tally: Tally) => number): bigint =>
    tallies.reduce((total, tally) => total + BigInt(unitsOf(tally)), 0n);
  const leftOut = ({ leftOut }: Tally, why: Deduction): number =>
    (leftOut as Partial<Record<Deduction, number>>)[why] ?? 0;
  const inFiles = DEDUCTIONS.map((why) => sum((tally) => leftOut(tally, why)));
  const deductions = DEDUCTIONS.map((why, i) => [
    why,
    formatUnits(inFiles[i] + BigInt(deducted[why]), decimals),
  ]);
  return {
    read: formatUnits(
      inFiles.reduce(
        (total, units) => total + units,
        sum(({ total }) => total),
      ),
      decimals,
    ),
    ...(Object.fromEntries(deductions) as Record<Deduction, string>),
    corrected: formatUnits(corrected, decimals),
  };
}
