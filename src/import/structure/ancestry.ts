import type { SetAsideReason } from "../rowNotes";
import { isSparser } from "./levels";
import { isAccountRow, type Candidate } from "./candidates";
import { captionAt, HAS_DIGITS, HAS_FIGURES, hasFlag, lacksParty, namesNoParty, type Survey } from "./survey";

/** Where each row stands in the tree. */
export interface Ancestry {
  /** How many headings and subtotals cover a row. */
  readonly levelOf: (row: number) => number;
  /** Those rows, from the outermost. */
  readonly ancestorsOf: (row: number) => number[];
  /** The row that names one of a leaf's parties: an ancestor, or the leaf itself. */
  readonly partyOf: (row: number, party: number) => number;
}

/** No report is deeper. It also ends the walk up groups that cross. */
const DEEPEST = 16;

/** Adds to `roles` the headings without figures that it finds. */
export function ancestryOf(
  survey: Survey,
  candidate: Candidate,
  roles: Map<number, SetAsideReason>,
): Ancestry {
  const parent = candidate.parent.slice();
  /** The row whose names a subtotal goes by. */
  const namesakes = new Map<number, number>();
  const isGrouped =
    survey.table.answers.structure !== "flat" && ["debts", "ledger"].includes(survey.table.layout.kind);
  for (const { row, from, to, namesake, coversAll } of isGrouped ? candidate.totals : []) {
    if (coversAll) continue;
    namesakes.set(row, namesake);
    if (namesake >= 0 && isBare(survey, namesake)) roles.set(namesake, "heading");
    for (let inner = from; inner <= to; inner++)
      if (parent[inner] < 0 && inner !== row && !(inner === namesake && roles.has(inner)))
        parent[inner] = row;
  }
  if (isGrouped) adoptUnderHeadings(survey, parent, roles);

  /** From the outermost. */
  function ancestorsOf(row: number): number[] {
    const ancestors = [];
    for (let up = parent[row]; up >= 0 && ancestors.length < DEEPEST; up = parent[up]) ancestors.unshift(up);
    return ancestors;
  }

  function partyOf(row: number, party: number): number {
    if (parent[row] < 0) return row;
    const named = ancestorsOf(row)
      .map((up) => namesakes.get(up) ?? up)
      .filter((up) => up >= 0 && !isAccountRow(survey, up));
    if (survey.names.length === 1 && named.length === 0 && namesNoParty(survey, row)) {
      // "Total for X" may be the only row that names X.
      const { subject, names } = captionAt(survey, parent[row]);
      return namesakes.has(parent[row]) && subject && (names === null || names === "firm")
        ? parent[row]
        : row;
    }
    if (survey.names.length === 1) return counterpartyAmong(survey, named, row);
    const isNamed = (each: number): boolean => survey.names[party][each] !== 0;
    const isContract =
      lacksParty(survey, row) && survey.labels[survey.names[party][row]].names === "document";
    return isNamed(row) && !isContract ? row : (named.findLast(isNamed) ?? row);
  }

  return { levelOf: (row) => ancestorsOf(row).length, ancestorsOf, partyOf };
}

function isBare(survey: Survey, row: number): boolean {
  return (
    !hasFlag(survey, row, HAS_FIGURES | HAS_DIGITS) && (survey.names.length === 1 || lacksParty(survey, row))
  );
}

/** A name without figures heads the rows below it that name no party themselves. */
function adoptUnderHeadings(survey: Survey, parent: Int32Array, roles: Map<number, SetAsideReason>): void {
  let heading = -1;
  for (let row = 0; row < survey.count; row++) {
    const { names } = captionAt(survey, row);
    if (roles.has(row) && roles.get(row) !== "heading") {
      if (roles.get(row) !== "partOfRow") heading = -1;
    } else if (isBare(survey, row)) {
      if (names !== "document" && names !== "code" && survey.caption[row] !== 0) heading = row;
    } else if (heading >= 0 && survey.filled[row] !== 0 && namesNoParty(survey, row)) {
      if (parent[row] === parent[heading]) parent[row] = heading;
      roles.set(heading, "heading");
    } else heading = -1;
  }
}

/** Groups of counterparties stand above the counterparty, and its contracts and documents below. */
function counterpartyAmong(survey: Survey, ancestors: readonly number[], leaf: number): number {
  const nameAt = (row: number): number => survey.names[0][row];
  const kindOf = (row: number): string | null => survey.labels[nameAt(row)].names;
  const path = [...ancestors, leaf].filter((row) => nameAt(row) !== 0);
  const levels = survey.table.layout.levels.filter((level) => level !== "account");
  if (path.length === 0)
    return ancestors.findLast((row) => !captionAt(survey, row).names?.match(/category|document/)) ?? leaf;
  if (levels.length > 1) {
    const above = levels.indexOf("counterparty");
    return path[Math.min(path.length - 1, above + Math.max(0, path.length - levels.length))];
  }
  const parties = path.filter((row) => kindOf(row) !== "category" && kindOf(row) !== "document");
  const holder = ancestors.at(-1);
  // A row with cells of its own for documents has a party, not a contract, in the party's column.
  if (
    parties.includes(leaf) &&
    holder !== undefined &&
    isSparser(survey, holder, leaf) &&
    hasFlag(survey, holder, HAS_FIGURES)
  )
    return leaf;
  const isOverDocument = (row: number): boolean =>
    path.indexOf(row) + 1 < path.length && kindOf(path[path.indexOf(row) + 1]) === "document";
  return (
    parties.findLast((row) => kindOf(row) === "firm" || survey.taxIds[0][row] !== 0) ??
    parties.find(isOverDocument) ??
    parties.at(0) ??
    leaf
  );
}
