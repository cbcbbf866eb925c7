import type { Ledger } from "../../ledger/ledger";
import { MAX_UNITS, parseUnits, RATE_DECIMALS, RATE_ONE, sumUnits } from "../../ledger/money";
import { findDebt, findEnterprise, NOT_FOUND, type Edit } from "./edit";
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
  const subjects = edits.map((edit) =>
    "debt" in edit ? findDebt(loaded, edit.debt) : findEnterprise(loaded, edit.enterprise),
  );
  const valuesOf = (kind: Edit["kind"]): Map<number, string> =>
    new Map(
      edits.flatMap((edit, i) =>
        edit.kind === kind && subjects[i] !== NOT_FOUND
          ? [[subjects[i], "value" in edit ? edit.value : ""]]
          : [],
      ),
    );

  const changed = withValues(loaded, valuesOf("credit-limit"), valuesOf("debt-priority"));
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

function withValues(ledger: Ledger, creditLimits: Map<number, string>, weights: Map<number, string>): Ledger {
  let { enterprises, debts } = ledger;
  if (creditLimits.size > 0)
    enterprises = {
      ...enterprises,
      creditLimit: overwrite(enterprises.creditLimit.slice(), creditLimits, ledger.decimals),
    };
  if (weights.size > 0) {
    const weight = debts.weight?.slice() ?? new Float64Array(debts.count).fill(RATE_ONE);
    debts = { ...debts, weight: overwrite(weight, weights, RATE_DECIMALS) };
  }
  return { ...ledger, enterprises, debts };
}

function overwrite(column: Float64Array, values: Map<number, string>, decimals: number): Float64Array {
  for (const [row, text] of values) {
    const parsed = parseUnits(text, decimals);
    if (!parsed) throw new RangeError(`An edit holds "${text}" in place of a number`);
    column[row] = Math.min(Number(parsed.units), MAX_UNITS);
  }
  return column;
}
