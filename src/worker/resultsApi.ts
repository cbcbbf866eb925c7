import type { EnterpriseFigure } from "../analysis/enterpriseFigures";
import { nameShortfall, type NamedShortfall } from "../analysis/namedShortfall";
import { enterpriseRef, type EnterpriseRef } from "../analysis/whatIf/edit";
import type { SolveProblem } from "../models/outcome";
import { figuresOf, ledgerIn } from "../tables/finishedRun";
import type { Session } from "./session";

export interface EnterpriseProfile {
  readonly ref: EnterpriseRef;
  /** Empty where the enterprise is a location of its own. */
  readonly location: string;
  readonly creditLimit: number;
  readonly figures: Record<EnterpriseFigure, number>;
}

/** The results of a run, beyond its summary. */
export class ResultsApi {
  constructor(private readonly session: Session) {}

  obstacle(): { shortfall: NamedShortfall } | { problem: SolveProblem } {
    const { input, outcome } = this.session.run;
    if (outcome.status === "optimal") throw new Error("This round has a plan");
    return outcome.status === "refused"
      ? { problem: outcome.problem }
      : { shortfall: nameShortfall(input, outcome.shortfall) };
  }

  enterprise(enterprise: number): EnterpriseProfile {
    const run = this.session.solved;
    const ledger = ledgerIn(run);
    const ref = enterpriseRef(ledger, enterprise);
    const location = ledger.locations[ledger.enterprises.location[enterprise]];
    const figures = Object.entries<Float64Array>({ ...figuresOf(run) }).map(([name, column]) => [
      name,
      column[enterprise],
    ]);
    return {
      ref,
      location: location === ref.key ? "" : location,
      creditLimit: ledger.enterprises.creditLimit[enterprise],
      figures: Object.fromEntries(figures) as EnterpriseProfile["figures"],
    };
  }
}
