import { type AgeBand, debtByAge } from "../analysis/ageing";
import type { EnterpriseFigure } from "../analysis/enterpriseFigures";
import { type GroupFilter, shownUnder } from "../analysis/groups/groupFilter";
import type { Leaders } from "../analysis/overview";
import { enterpriseRef, termsOf, type EnterpriseRef, type TermEditKind } from "../analysis/whatIf/edit";
import { dueDay } from "../ledger/age";
import { parseIsoDate } from "../ledger/dates";
import { rowsWhere } from "../ledger/grouping";
import { locationOf } from "../ledger/ledger";
import type { Totals } from "../models/outcome";
import type { Choices } from "../project/project";
import { type Obstacle, obstacleTo } from "../round/plan";
import { solveRun } from "../round/run";
import { isNetworkRun } from "../tables/bareNetwork";
import { hasPlan, leadersIn, wholeFiguresOf, wholePlanOf, wholeTotalsOf } from "../tables/run";
import type { Session } from "./session";

export interface EnterpriseProfile {
  readonly ref: EnterpriseRef;
  readonly location: string;
  /** As an edit would give each: exact decimal text, or empty for a blank. */
  readonly terms: Record<TermEditKind, string>;
  readonly figures: Record<EnterpriseFigure, number>;
}

/** The results of a run, beyond its summary. */
export class ResultsApi {
  constructor(private readonly session: Session) {}

  obstacle(): Obstacle {
    const { present, shown } = this.session;
    return obstacleTo(isNetworkRun(present) ? present : shown.run);
  }

  leaders(filter: GroupFilter | null = null): Leaders {
    return leadersIn(this.session.shown.solved, filter);
  }

  /** `on` is `YYYY-MM-DD`. Empty unless the plan settles debts one by one. */
  debtByAge(on: string, filter: GroupFilter | null = null): AgeBand[] {
    const run = this.session.shown.solved;
    const { ledger, plan } = wholePlanOf(run);
    const shown = shownUnder(run.loaded.ledger, filter);
    return plan.kind === "settlement" ? debtByAge(ledger.debts, plan.settled, parseIsoDate(on), shown) : [];
  }

  /** What would be outside the round for not being due, if `cutOff` were set. */
  notDue(cutOff: string): { count: number; amount: number } {
    const { debts } = wholePlanOf(this.session.shown.solved).ledger;
    const last = parseIsoDate(cutOff);
    const later = rowsWhere(debts.count, (debt) => dueDay(debts, debt) > last);
    return { count: later.length, amount: later.reduce((sum, debt) => sum + debts.amount[debt], 0) };
  }

  /** The totals of the same round under other choices. Null if it has no plan. */
  totalsUnder(choices: Choices): Totals | null {
    const run = solveRun(this.session.run.loaded, choices, () => undefined);
    return hasPlan(run) ? wholeTotalsOf(run) : null;
  }

  enterprise(enterprise: number): EnterpriseProfile {
    const run = this.session.shown.solved;
    const { ledger } = run;
    const ref = enterpriseRef(ledger, enterprise);
    const figures = Object.entries<Float64Array>({ ...wholeFiguresOf(run) }).map(([name, column]) => [
      name,
      column[enterprise],
    ]);
    return {
      ref,
      location: locationOf(ledger, enterprise),
      terms: termsOf(ledger, enterprise),
      figures: Object.fromEntries(figures) as EnterpriseProfile["figures"],
    };
  }
}
