// Solving a round among some of its enterprises.
import { numbersOnly, pickRows } from "../../ledger/columns";
import { DEBT_COLUMNS } from "../../ledger/debts";
import { gather, groupRows, rowsWhere } from "../../ledger/grouping";
import { ENTERPRISE_COLUMNS, type Ledger, OFFER_COLUMNS, type Offers } from "../../ledger/ledger";
import { appraise } from "../../models/checkPlan";
import { estimateInMoney } from "../../models/lots/inMoney";
import { MODELS } from "../../models/model";
import type { Outcome, Solved } from "../../models/outcome";
import type { SettlementPlan } from "../../models/plan";
import { reduceSettlement } from "../../models/settlement/reduceSettlement";
import { solve, solveReduction } from "../../models/solve";
import { SolveError } from "../../models/solveError";
import { modelFor, resolveTerms, type Terms, tradesLots } from "../../models/terms";
import { leaveOut } from "../whatIf/leaveOut";
import type { StudiedRound } from "./study";

/** Null where no plan meets the minimums. */
export type Settlement = Solved<SettlementPlan> | null;

export interface Subround {
  /** In ascending order. The ledger and the plan number them by their places here. */
  readonly members: Int32Array;
  readonly ledger: Ledger;
  readonly solved: Settlement;
}

/** What any solve costs, counted in debts. */
const WORK_OF_ANY_SOLVE = 200;
const OUTSIDE = -1;

/** Every plan is audited and proved, as a round's own is. */
export class Subrounds {
  /** How much has been solved, in debts. A search that stops by this, and not by the clock, ends alike on any machine. */
  work = 0;
  readonly ledger: Ledger;
  readonly terms: Terms;
  /** Goods in lots are taken as divisible, except by `asWhatIf`. A search for lots is too slow, and too uneven, to compare. */
  readonly isEstimate: boolean;
  /** Each debtor's debts lie together, from this row on. */
  private readonly firstDebt: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly found: Int32Array;

  constructor(private readonly round: StudiedRound) {
    const { settings } = round;
    const model = modelFor(round.ledger, settings);
    this.isEstimate = tradesLots(round.ledger, { parts: MODELS[model] });
    const ledger = (this.ledger = this.isEstimate ? estimateInMoney(round.ledger) : round.ledger);
    const { debts, enterprises } = ledger;
    this.terms = resolveTerms(ledger, model, settings);
    this.firstDebt = groupRows(debts.debtor, enterprises.count).first;
    this.placeOf = new Int32Array(enterprises.count).fill(OUTSIDE);
    this.found = new Int32Array(debts.count);
  }

  /** One of the best plans. The time depends on the members' debts alone. */
  among(members: Int32Array): Subround {
    const ledger = this.ledgerOf(members);
    return { members, ledger, solved: this.solve(ledger) };
  }

  /** The very plan that a what-if would show. Among equally good plans, priorities can change the debt cleared. */
  asWhatIf(members: Int32Array): Pick<Subround, "ledger" | "solved"> {
    const stays = new Set(members);
    const others = rowsWhere(this.placeOf.length, (enterprise) => !stays.has(enterprise));
    const ledger = leaveOut(this.round.ledger, new Set(others), () => false);
    return { ledger, solved: settlementIn(solve(ledger, this.round.settings)) };
  }

  /** The ledger must be in canonical form. */
  solve(ledger: Ledger, near: Settlement = null): Settlement {
    const { terms } = this;
    this.work += (WORK_OF_ANY_SOLVE + sizeOf(ledger)) * (terms.shares === "even" ? 2 : 1);
    return settlementIn(
      solveReduction(
        modelFor(ledger, this.round.settings),
        // A plan does not price the markets, through which goods pass.
        () => reduceSettlement(ledger, terms, terms.parts.barter ? null : near),
        (proved) => appraise(ledger, terms, proved),
      ),
    );
  }

  private ledgerOf(members: Int32Array): Ledger {
    const { ledger, firstDebt, placeOf, found } = this;
    const { creditor } = ledger.debts;
    members.forEach((member, place) => (placeOf[member] = place));
    let count = 0;
    for (const member of members)
      for (let debt = firstDebt[member]; debt < firstDebt[member + 1]; debt++)
        if (placeOf[creditor[debt]] !== OUTSIDE) found[count++] = debt;
    const debts = pickRows(DEBT_COLUMNS, ledger.debts, found.subarray(0, count));
    const offersOf = (all: Offers): Offers => {
      const rows = rowsWhere(all.count, (row) => placeOf[all.enterprise[row]] !== OUTSIDE);
      const offers = pickRows(OFFER_COLUMNS, all, rows);
      return { ...offers, enterprise: gather(placeOf, offers.enterprise) };
    };
    const among = {
      ...ledger,
      enterprises: numbersOnly(ENTERPRISE_COLUMNS, pickRows(ENTERPRISE_COLUMNS, ledger.enterprises, members)),
      debts: {
        ...debts,
        debtor: gather(placeOf, debts.debtor),
        creditor: gather(placeOf, debts.creditor),
        carried: [],
      },
      supply: offersOf(ledger.supply),
      demand: offersOf(ledger.demand),
    };
    for (const member of members) placeOf[member] = OUTSIDE;
    return among;
  }
}

/** A market takes this many times as long to solve as a debt, for each of its offers. */
const WORK_OF_OFFER = 10;

export function sizeOf({ enterprises, debts, supply, demand }: Ledger): number {
  return enterprises.count + debts.count + WORK_OF_OFFER * (supply.count + demand.count);
}

function settlementIn(outcome: Outcome): Settlement {
  if (outcome.status === "refused" && outcome.problem.code === "no-plan-in-lots") return null;
  if (outcome.status === "refused") throw new SolveError(outcome.problem);
  if (outcome.status === "infeasible" || outcome.plan.kind !== "settlement") return null;
  return { ...outcome, plan: outcome.plan };
}
