import type { ColumnSpec } from "../../ledger/columns";
import { DEBT_COLUMNS } from "../../ledger/debts";
import { ENTERPRISE_COLUMNS, type Ledger } from "../../ledger/ledger";
import { MAX_UNITS, parseUnits, RATE_DECIMALS, sumUnits } from "../../ledger/money";
import { findDebt, findEnterprise, NOT_FOUND, TERM_EDIT_KINDS, TERM_EDITS, type Edit } from "./edit";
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
  const subjects = edits.map((edit) => subjectOf(loaded, edit));
  const valuesOf = (kind: Edit["kind"]): Map<number, string> =>
    new Map(
      edits.flatMap((edit, i) =>
        edit.kind === kind && subjects[i] !== NOT_FOUND
          ? [[subjects[i], "value" in edit ? edit.value : ""]]
          : [],
      ),
    );

  const changed = withValues(loaded, valuesOf);
  const enterprises = new Set(valuesOf("leave-out-enterprise").keys());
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

function subjectOf(ledger: Ledger, edit: Edit): number {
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
