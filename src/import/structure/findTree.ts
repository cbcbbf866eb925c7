/*
 * A report is a tree: its leaves are the debts, and every other row is a heading, a subtotal or a total.
 *
 * A *candidate* gives each row a level, and says on which side of their rows the subtotals stand. It *agrees* if each
 * subtotal and each stated total is the sum of the leaves that it covers. It is *proved* if, besides, every leaf is
 * in a stated total.
 *
 * The rule: take the first proved candidate, in the order of their evidence (candidates.ts). With none, take the first
 * that agrees and that the file's own levels or labels speak for, or else the flat one; sums alone may be chance.
 * Whatever then disagrees, or still looks like a subtotal, is a doubt. Each candidate takes time linear in the rows.
 */
import type { SetAsideReason } from "../rowNotes";
import { findAsides } from "./asides";
import { ancestryOf, type Ancestry } from "./ancestry";
import { isWholeDebt } from "./levels";
import { candidatesOf, type Premises, type Candidate } from "./candidates";
import { claimsOf } from "./statedTotals";
import { FEWEST_UNDER_NAMELESS_TOTAL, isZero, Sums, type Mismatch } from "./sums";
import { answerAt, captionAt, HAS_FIGURES, hasFlag, lacksParty, type Survey } from "./survey";

export interface Tree extends Ancestry {
  readonly survey: Survey;
  /** The rows that are no debts. */
  readonly roles: ReadonlyMap<number, SetAsideReason>;
  readonly mismatches: readonly Mismatch[];
  /** Rows that are read as debts, though they may be subtotals. */
  readonly suspects: readonly number[];
  readonly isProved: boolean;
}

export function findTree(survey: Survey): Tree {
  const claims = claimsOf(survey);
  const premises = { survey, claims, asides: findAsides(survey, claims) };
  const tried: Candidate[] = [];
  for (const candidate of candidatesOf(premises)) {
    // By sums alone, a table may read as well from the bottom as from the top.
    const tree = candidate.isProved && candidate.evidence !== "sums" ? treeOf(premises, candidate, []) : null;
    if (tree?.suspects.length === 0) return tree;
    tried.push(candidate);
  }
  const proved = tried.filter(({ isProved }) => isProved);
  const best =
    proved.find((candidate) => treeOf(premises, candidate, []).suspects.length === 0) ?? proved.at(0);
  if (best) return treeOf(premises, best, disputedRows(survey, best, proved));

  const plausible = tried.filter((candidate) => isPlausible(survey, candidate));
  const chosen = plausible.reduce((best, each) => (faultsOf(each) < faultsOf(best) ? each : best));
  return treeOf(premises, chosen, chosen.mismatches.length > 0 ? [] : suspectsOf(premises, chosen, tried));
}

function treeOf({ survey }: Premises, candidate: Candidate, suspects: readonly number[]): Tree {
  const { mismatches, isProved } = candidate;
  const roles = new Map(candidate.roles);
  const ancestry = ancestryOf(survey, candidate, roles);
  const open = suspects.filter((row) => !answerAt(survey, row) && !isZero(survey, row));
  const strays =
    mismatches.length > 0
      ? []
      : [...strayDocuments(survey, roles, ancestry), ...adoptedCodes(survey, roles, ancestry)];
  return { ...ancestry, survey, roles, mismatches, isProved, suspects: [...open, ...strays] };
}

function isPlausible(survey: Survey, { evidence, subtotals, mismatches, parent, roles }: Candidate): boolean {
  if (evidence === "flat") return true;
  if (evidence === "levels" || evidence === "labels") return mismatches.length <= subtotals.length;
  // One row with a blank cell may equal its neighbour by chance. A report groups all its rows.
  const debts = [...parent.keys()].filter((row) => !roles.has(row) && !isZero(survey, row));
  return evidence === "shape" && debts.length > 1 && debts.every((row) => parent[row] >= 0);
}

/** The lower the better. A flat candidate passes over the subtotals of any other, so it comes last. */
function faultsOf({ evidence, subtotals, mismatches }: Candidate): number {
  if (evidence === "flat") return mismatches.length > 0 ? 1 : 0;
  return subtotals.length === 0 ? mismatches.length : mismatches.length - subtotals.length - 1;
}

/** Debts of the chosen candidate that the file gives some reason to take for subtotals. */
function suspectsOf({ survey, claims }: Premises, chosen: Candidate, tried: readonly Candidate[]): number[] {
  const { layout, answers } = survey.table;
  if (answers.structure === "flat" || !["debts", "ledger", "matrix"].includes(layout.kind)) return [];
  const hasLevels = chosen.evidence === "levels";
  const byOthers = tried.flatMap(({ evidence, subtotals, mismatches, roles }) => {
    if (evidence === "repeats")
      return subtotals.filter((row) => survey.names.length === 1 || !isRare(row, subtotals));
    const misfits = mismatches.map(({ row }) => row).filter((row) => roles.get(row) === "subtotal");
    return evidence === "levels" && !hasLevels ? [...subtotals, ...misfits] : [];
  });
  /** In a register, a row with both its parties is suspected only where such rows are a pattern. */
  function isRare(row: number, subtotals: readonly number[]): boolean {
    return isWholeDebt(survey, row) && (subtotals.length < 2 || subtotals.length * 50 < survey.count);
  }
  const hasLooseTotals = chosen.totals.some(({ row }) => captionAt(survey, row).marker === "loose");
  const byWords = [...claims.keys()].filter((row) => {
    const { marker, key } = captionAt(survey, row);
    if (marker === "counted")
      return (
        row + 1 < survey.count &&
        captionAt(survey, row + 1).text !== captionAt(survey, row).text &&
        captionAt(survey, row + 1).key === key
      );
    const isOpening =
      row + 1 < survey.count &&
      captionAt(survey, row + 1).marker === "part" &&
      !hasFlag(survey, row + 1, HAS_FIGURES);
    if (isOpening) return !chosen.roles.has(row + 2);
    return (
      claims[row] > 0 &&
      !isWholeDebt(survey, row) &&
      (marker === "bare" || marker === "sure" || (marker === "loose" && hasLooseTotals))
    );
  });
  const asDebts = [...byOthers, ...byWords, ...openingTotal(survey, chosen)].filter(
    (row) => !chosen.roles.has(row) && !lacksParty(survey, row),
  );
  // Total Grain, or the total of grain? With debts that follow it and are in no total, nothing tells.
  const lastTotal = chosen.totals.reduce((last, { row }) => Math.max(last, row), -1);
  const endsOpen = survey.flags.some(
    (flags, row) => row > lastTotal && flags & HAS_FIGURES && !chosen.roles.has(row),
  );
  const unsure = chosen.totals.filter(({ row, isSure }) => !isSure && endsOpen && !lacksParty(survey, row));
  return [...asDebts, ...unsure.map(({ row }) => row)];
}

/** The first debt of some books, if it equals all the others together. */
function openingTotal(survey: Survey, { roles }: Candidate): number[] {
  if (survey.table.layout.kind !== "ledger") return [];
  const debts = [...survey.caption.keys()].filter((row) => !roles.has(row) && !isZero(survey, row));
  const others = new Sums(survey);
  for (const row of debts.slice(1)) others.add(row);
  return others.rows >= FEWEST_UNDER_NAMELESS_TOTAL && others.agreesWith(debts[0], "equal") ? [debts[0]] : [];
}

/** The rows about which two proved candidates disagree, where that changes whose debts they are. */
function disputedRows(survey: Survey, proved: Candidate, rivals: readonly Candidate[]): number[] {
  const isNamedOtherwise = (row: number): boolean => {
    const { names, key } = captionAt(survey, row);
    return (
      proved.parent[row] >= 0 && names !== "document" && key !== captionAt(survey, proved.parent[row]).key
    );
  };
  return rivals
    .filter(({ evidence }) => evidence === "sums")
    .flatMap(({ subtotals }) => subtotals.filter((row) => !proved.roles.has(row) && isNamedOtherwise(row)));
}

/** Contracts that are left standing as parties, beside rows that are none. */
function strayDocuments(survey: Survey, roles: Tree["roles"], { partyOf }: Ancestry): number[] {
  if (survey.table.layout.kind !== "ledger" || survey.table.answers.structure === "flat") return [];
  const isDocument = (row: number): boolean => captionAt(survey, row).names === "document";
  const firstOther = survey.caption.findIndex((_, row) => !isDocument(row) && !roles.has(row));
  return [...survey.caption.keys()].filter(
    (row) =>
      firstOther >= 0 &&
      isDocument(row) &&
      !roles.has(row) &&
      !answerAt(survey, row) &&
      !isZero(survey, row) &&
      !lacksParty(survey, row) &&
      partyOf(row, 0) === row,
  );
}

/** C-001 under a bare heading may be a document of that party, or a party of that group. Only a legal form tells. */
function adoptedCodes(survey: Survey, roles: Tree["roles"], { partyOf }: Ancestry): number[] {
  if (survey.table.layout.kind !== "ledger" || survey.labels.some(({ names }) => names === "firm")) return [];
  return [...survey.caption.keys()].filter(
    (row) =>
      captionAt(survey, row).names === "code" &&
      !lacksParty(survey, row) &&
      !roles.has(row) &&
      !answerAt(survey, row) &&
      !isZero(survey, row) &&
      roles.get(partyOf(row, 0)) === "heading",
  );
}
