import type { ColumnSpec } from "../../ledger/columns";
import { DEBT_COLUMNS } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { ENTERPRISE_COLUMNS, type Ledger } from "../../ledger/ledger";
import { MAX_UNITS, parseUnits, RATE_DECIMALS, RATE_ONE, sumUnits } from "../../ledger/money";
import {
  findDebt,
  findEnterprise,
  NOT_FOUND,
  TERM_EDIT_KINDS,
  TERM_EDITS,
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
  readonly enterprisesLeftOut: readonly number[];
  readonly debtsLeftOut: number;
  readonly amountLeftOut: number;
}

export const NO_EFFECTS: EditEffects = {
  applied: [],
  enterprisesLeftOut: [],
  debtsLeftOut: 0,
  amountLeftOut: 0,
};

/** The ledger with the edits applied. The loaded one is not changed; unchanged columns are shared. */
export function applyEdits(loaded: Ledger, edits: readonly Edit[]): Edited {
  const members = edits.map((edit) => ("group" in edit ? findMembers(loaded, edit.group) : new Int32Array()));
  const subjects = edits.map((edit, i) =>
    "group" in edit ? (members[i].at(0) ?? NOT_FOUND) : subjectOf(loaded, edit),
  );
  const ofGroups = edits.flatMap((edit, i) =>
    "group" in edit && members[i].length > 0 ? { ...edit, members: members[i] } : [],
  );
  const valuesOf = (kind: Edit["kind"]): Map<number, string> =>
    new Map(
      edits.flatMap((edit, i) =>
        edit.kind === kind && subjects[i] !== NOT_FOUND
          ? [[subjects[i], "value" in edit ? edit.value : ""]]
          : [],
      ),
    );

  const changed = withValues(withClaimsFirst(loaded, ofGroups), valuesOf);
  const enterprises = new Set([
    ...valuesOf("leave-out-enterprise").keys(),
    ...ofGroups.flatMap((edit) => [...leftOutBy(edit, loaded.enterprises.count)]),
  ]);
  const debts = new Set(valuesOf("leave-out-debt").keys());
  const ledger =
    enterprises.size + debts.size > 0 ? leaveOut(changed, enterprises, (debt) => debts.has(debt)) : changed;
  return {
    ledger,
    effects: {
      applied: subjects.map((subject) => subject !== NOT_FOUND),
      enterprisesLeftOut: [...enterprises],
      debtsLeftOut: loaded.debts.count - ledger.debts.count,
      amountLeftOut: ledger === changed ? 0 : sumUnits(loaded.debts.amount) - sumUnits(ledger.debts.amount),
    },
  };
}

type FoundGroupEdit = GroupEdit & { readonly members: Int32Array };

function leftOutBy({ kind, members }: FoundGroupEdit, enterpriseCount: number): Iterable<number> {
  if (kind !== "only-group") return kind === "leave-out-group" ? members : [];
  const stays = new Set(members);
  return rowsWhere(enterpriseCount, (enterprise) => !stays.has(enterprise));
}

/** A member of two such groups is raised once. */
function withClaimsFirst(ledger: Ledger, edits: readonly FoundGroupEdit[]): Ledger {
  const raising = edits.filter((edit) => edit.kind === "group-priority");
  if (raising.length === 0) return ledger;
  const { debts, enterprises } = ledger;
  const factors = new Float64Array(enterprises.count).fill(1);
  for (const { members, factor } of raising)
    for (const member of members) factors[member] = Math.max(factors[member], factor);
  const weight = debts.amount.map((_, debt) =>
    Math.min((debts.weight?.[debt] ?? RATE_ONE) * factors[debts.creditor[debt]], MAX_UNITS),
  );
  return { ...ledger, debts: { ...debts, weight } };
}

function subjectOf(ledger: Ledger, edit: Exclude<Edit, GroupEdit>): number {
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
