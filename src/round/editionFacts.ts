import { findDebts } from "../analysis/whatIf/debtList";
import { debtRef, type DebtRef, findDebt, NOT_FOUND } from "../analysis/whatIf/edit";
import type { Ledger } from "../ledger/ledger";
import type { Goal } from "../models/amendment";
import { provedShare } from "../models/outcome";
import type { Issued, Withdrawal } from "../project/project";
import { amendedBy, compare } from "../tables/editions";
import { planFigures, type PlanFigures } from "../project/file/statedPlan";
import type { SolvedRun } from "../tables/run";

/** What an organiser or an auditor is told of an edition that has passed its check. */
export interface EditionFacts {
  readonly edition: number;
  readonly date: string;
  /** The edition that it amends. Null for the first, as is its goal. */
  readonly amends: number | null;
  readonly goal: Goal | null;
  readonly withdrawn: readonly Withdrawal[];
  readonly figures: PlanFigures;
  /** Given where the plan is not proved the best. */
  readonly provedShare?: number;
  readonly raised: number;
  readonly reduced: number;
}

export function editionFacts(issued: Issued | undefined, runs: readonly SolvedRun[]): EditionFacts[] {
  return (issued?.editions ?? []).map(({ date, goal, withdrawn }, i) => {
    const amended = amendedBy(runs[i]);
    const { raised = 0, reduced = 0 } = amended ? compare(amended, runs[i]) : {};
    return {
      edition: i + 1,
      date,
      amends: i || null,
      goal,
      withdrawn: withdrawn.map((edit) => asInLedger(edit, runs[i].loaded.ledger)),
      figures: planFigures(runs[i].outcome, runs[i].ledger),
      provedShare: provedShare(runs[i].outcome.totals) ?? undefined,
      raised,
      reduced,
    };
  });
}

/** A saved caption is not checked, so the document is taken from the ledger. */
function asInLedger(edit: Withdrawal, ledger: Ledger): Withdrawal {
  const named = (saved: DebtRef, row: number): DebtRef => {
    if (row === NOT_FOUND) return saved;
    const debt = debtRef(ledger, row);
    return { ...debt, id: debt.document ?? debt.id };
  };
  if ("debt" in edit) return { kind: edit.kind, debt: named(edit.debt, findDebt(ledger, edit.debt)) };
  if (!("debts" in edit)) return edit;
  const rows = findDebts(ledger, edit.debts);
  return { ...edit, debts: edit.debts.map((debt, i) => named(debt, rows[i])) };
}
