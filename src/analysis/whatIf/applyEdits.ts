import type { ColumnSpec } from "../../ledger/columns";
import { DEBT_COLUMNS } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { ENTERPRISE_COLUMNS, type Ledger } from "../../ledger/ledger";
import { MAX_UNITS, parseUnits, RATE_DECIMALS, RATE_ONE, sumUnits } from "../../ledger/money";
import { findDebts } from "./debtList";
import {
  findDebt,
  findEnterprise,
  NOT_FOUND,
  TERM_EDIT_KINDS,
  TERM_EDITS,
  type DebtListEdit,
  type Edit,
  type GroupEdit,
} from "./edit";
import { findMembers } from "./groupRef";
import { leaveOut } from "./leaveOut";

export interface Edited {
  readonly ledger: Ledger;
  readonly effects: EditEffects;
}

export interface EditEffects {
  /** For each edit, whether the files hold its subject. */
  readonly applied: readonly boolean[];
  /** For each edit, how many members of its list the files do not hold. */
  readonly missing: readonly number[];
  readonly enterprisesLeftOut: readonly number[];
  readonly debtsLeftOut: number;
  readonly amountLeftOut: number;
}

export const NO_EFFECTS: EditEffects = {
  applied: [],
  missing: [],
  enterprisesLeftOut: [],
  debtsLeftOut: 0,
  amountLeftOut: 0,
};

/** An edit with the rows of the enterprises or debts that it names, as far as the files hold them. */
interface Found {
  readonly edit: Edit;
  readonly rows: Int32Array;
}

/** The ledger with the edits applied. The loaded one is not changed; unchanged columns are shared. */
export function applyEdits(loaded: Ledger, edits: readonly Edit[]): Edited {
  const all = findSubjects(loaded, edits);
  const found = all.filter(applies);
  const ofKinds = (...kinds: Edit["kind"][]): Found[] =>
    found.filter(({ edit }) => kinds.includes(edit.kind));
  const valuesOf = (kind: Edit["kind"]): Map<number, string> =>
    new Map(ofKinds(kind).map(({ edit, rows }) => [rows[0], "value" in edit ? edit.value : ""]));

  const changed = withValues(withFactors(loaded, found), valuesOf);
  const enterprises = leftOutBy(loaded, edits);
  const debts = new Set(ofKinds("leave-out-debt", "leave-out-debts").flatMap(({ rows }) => [...rows]));
  const ledger =
    enterprises.size + debts.size > 0 ? leaveOut(changed, enterprises, (debt) => debts.has(debt)) : changed;
  return {
    ledger,
    effects: {
      applied: all.map(applies),
      missing: all.map(({ edit, rows }) => (listIn(edit)?.length ?? rows.length) - rows.length),
      enterprisesLeftOut: [...enterprises],
      debtsLeftOut: loaded.debts.count - ledger.debts.count,
      amountLeftOut: ledger === changed ? 0 : sumUnits(loaded.debts.amount) - sumUnits(ledger.debts.amount),
    },
  };
}

/** The enterprises that the edits leave out. */
export function leftOutBy(loaded: Ledger, edits: readonly Edit[]): Set<number> {
  const leaving = edits.filter(({ kind }) => LEAVING_KINDS.includes(kind));
  return new Set(
    findSubjects(loaded, leaving)
      .filter(applies)
      .flatMap(({ edit, rows }) => [
        ...(edit.kind === "only-group" ? allBut(rows, loaded.enterprises.count) : rows),
      ]),
  );
}

const LEAVING_KINDS: readonly Edit["kind"][] = ["leave-out-enterprise", "leave-out-group", "only-group"];

/** How many of the enterprises, groups and debts that the edits name are not in the files. */
export function countMissing(loaded: Ledger, edits: readonly Edit[]): number {
  return findSubjects(loaded, edits).reduce(
    (sum, { edit, rows }) => sum + Math.max((listIn(edit)?.length ?? 1) - rows.length, 0),
    0,
  );
}

function findSubjects(loaded: Ledger, edits: readonly Edit[]): Found[] {
  return edits.map((edit) => ({ edit, rows: subjectsOf(loaded, edit) }));
}

function listIn(edit: Edit): readonly unknown[] | undefined {
  return "debts" in edit ? edit.debts : "group" in edit ? edit.group.members : undefined;
}

/** A list that names nobody holds in any files: if only its members take part, nobody does. */
function applies({ edit, rows }: Found): boolean {
  return rows.length > 0 || listIn(edit)?.length === 0;
}

function allBut(members: Int32Array, enterpriseCount: number): Int32Array {
  const stays = new Set(members);
  return rowsWhere(enterpriseCount, (enterprise) => !stays.has(enterprise));
}

/** A debt that several edits put first is raised once. */
function withFactors(ledger: Ledger, found: readonly Found[]): Ledger {
  if (!found.some(({ edit }) => "factor" in edit)) return ledger;
  const { debts, enterprises } = ledger;
  const ofCreditor = new Float64Array(enterprises.count).fill(1);
  const ofDebt = new Float64Array(debts.count).fill(1);
  for (const { edit, rows } of found) {
    if (!("factor" in edit)) continue;
    const factors = "group" in edit ? ofCreditor : ofDebt;
    for (const row of rows) factors[row] = Math.max(factors[row], edit.factor);
  }
  const weight = ofDebt.map((own, debt) =>
    Math.min((debts.weight?.[debt] ?? RATE_ONE) * Math.max(own, ofCreditor[debts.creditor[debt]]), MAX_UNITS),
  );
  return { ...ledger, debts: { ...debts, weight } };
}

function subjectsOf(ledger: Ledger, edit: Edit): Int32Array {
  if ("group" in edit) return findMembers(ledger, edit.group);
  const rows = "debts" in edit ? findDebts(ledger, edit.debts) : Int32Array.of(subjectOf(ledger, edit));
  return rows.filter((row) => row !== NOT_FOUND);
}

function subjectOf(ledger: Ledger, edit: Exclude<Edit, GroupEdit | DebtListEdit>): number {
  if ("debt" in edit) return findDebt(ledger, edit.debt);
  const lacksSeller = edit.kind === "purchase" && findEnterprise(ledger, edit.seller) === NOT_FOUND;
  return lacksSeller ? NOT_FOUND : findEnterprise(ledger, edit.enterprise);
}

function withValues(ledger: Ledger, valuesOf: (kind: Edit["kind"]) => Map<number, string>): Ledger {
  let { enterprises, debts } = ledger;
  const edited = (
    count: number,
    spec: ColumnSpec,
    column: Float64Array | null,
    values: Map<number, string>,
  ): Float64Array => {
    const blank = Number(spec.blank ?? 0);
    const copy = column?.slice() ?? new Float64Array(count).fill(blank);
    for (const [row, text] of values)
      copy[row] = text === "" ? blank : unitsOf(text, spec.type === "rate" ? RATE_DECIMALS : ledger.decimals);
    return copy;
  };
  for (const kind of TERM_EDIT_KINDS) {
    const [name, values] = [TERM_EDITS[kind], valuesOf(kind)];
    if (values.size === 0) continue;
    const column = edited(enterprises.count, ENTERPRISE_COLUMNS[name], enterprises[name], values);
    enterprises = { ...enterprises, [name]: column };
  }
  const weights = valuesOf("debt-priority");
  if (weights.size > 0)
    debts = { ...debts, weight: edited(debts.count, DEBT_COLUMNS.weight, debts.weight, weights) };
  return { ...ledger, enterprises, debts };
}

export function unitsOf(text: string, decimals: number): number {
  const parsed = parseUnits(text, decimals);
  if (!parsed) throw new RangeError(`An edit holds "${text}" in place of a number`);
  return Math.min(Number(parsed.units), MAX_UNITS);
}
