import type { DebtRef, Edit } from "../analysis/whatIf/edit";
import { realDebtCount } from "../ledger/ledger";
import { formatTrimmed, RATE_DECIMALS, RATE_ONE } from "../ledger/money";
import { debtRefIn } from "../tables/run";
import type { Session } from "./session";

export class WhatIfApi {
  constructor(private readonly session: Session) {}

  reveal(edits: readonly Edit[]): Edit[] {
    return edits.map((edit) => this.session.shown.reveal(edit));
  }

  /** How an edit names the debt in a row of the offsets table, and its present priority. Null for a trial purchase. */
  debt(row: number): { ref: DebtRef; priority: string } | null {
    const { run } = this.session.shown;
    if (row >= realDebtCount(run.ledger)) return null;
    return {
      ref: debtRefIn(run, row),
      priority: formatTrimmed(run.ledger.debts.weight?.[row] ?? RATE_ONE, RATE_DECIMALS),
    };
  }
}
