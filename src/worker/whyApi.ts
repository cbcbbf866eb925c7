import type { Concentration } from "../analysis/exposure";
import type { GroupFilter } from "../analysis/groups/groupFilter";
import { named, type Named } from "../analysis/overview";
import { highest } from "../analysis/sorting";
import type { StuckDebt } from "../analysis/stuck";
import { enterpriseRef, FIRST_FACTOR, withEdit, type Edit, type PurchaseEdit } from "../analysis/whatIf/edit";
import type { Explanation } from "../analysis/why/explain";
import type { Suggestion } from "../analysis/why/suggestions";
import { rowsWhere } from "../ledger/grouping";
import { realDebtCount } from "../ledger/ledger";
import { formatTrimmed, RATE_ONE } from "../ledger/money";
import { OBJECTIVE_DECIMALS } from "../models/proof";
import { solveRun } from "../round/run";
import { explainerOf, suggestionsFor } from "../round/why";
import { exposureOf } from "../tables/exposure";
import { debtRefIn, hasPlan, perRun, planIn, type SolvedRun, stuckDebtOf } from "../tables/run";
import type { Session } from "./session";

const MOST_CREDITORS = 12;
const SUGGESTIONS = 3;
const GOODS_NAMED = 4;
/** Each is an edit in the list at the side. */
const MOST_PUT_FIRST = 100;

/** What an enterprise still owes one creditor. `debt` is the row of the open debt with the highest priority. */
export interface OpenPair extends Named {
  readonly debt: number;
  readonly left: number;
}

export interface PuttingFirst {
  readonly edits: readonly Edit[];
  /** How much more would be settled here, and how much less the round would clear. */
  readonly cost: { readonly more: number; readonly less: number } | null;
}

export interface SuggestedPurchase extends Pick<Suggestion, "amount" | "freed"> {
  readonly edit: PurchaseEdit;
  /** Exact decimal text. */
  readonly gain: string;
  /** What the seller offers, if there is a table of goods. */
  readonly goods: readonly string[];
}

const suggestedIn = perRun((run: SolvedRun) => suggestionsFor(run, SUGGESTIONS));

/** The questions that the bank, a director and the administrator ask of a plan. */
export class WhyApi {
  constructor(private readonly session: Session) {}

  concentration(): Concentration {
    return exposureOf(this.session.shown.solved).concentration();
  }

  stuck(filter: GroupFilter | null = null): StuckDebt {
    return stuckDebtOf(this.session.shown.solved, filter);
  }

  /** `debt` is a row of the offsets table. */
  explain(debt: number, wholePair: boolean): Explanation {
    return explainerOf(this.session.shown.solved).explain(debt, wholePair);
  }

  /** The largest first. */
  openPairs(debtor: number): OpenPair[] {
    const ledger = this.session.shown.solved.ledger;
    const { debts, enterprises } = ledger;
    const { settled } = planIn(this.session.shown.solved, "settlement");
    const left = new Float64Array(enterprises.count);
    const first = new Map<number, number>();
    for (const debt of rowsWhere(
      debts.count,
      (row) => debts.debtor[row] === debtor && settled[row] < debts.amount[row],
    )) {
      const creditor = debts.creditor[debt];
      const rival = first.get(creditor);
      left[creditor] += debts.amount[debt] - settled[debt];
      if (rival === undefined || (debts.weight && debts.weight[debt] > debts.weight[rival]))
        first.set(creditor, debt);
    }
    return highest(left, MOST_CREDITORS).map((enterprise) => ({
      ...named(ledger, enterprise),
      debt: first.get(enterprise) ?? 0,
      left: left[enterprise],
    }));
  }

  /**
   * The edits that put a debt first, or all the debts of its pair. `loss` is from its explanation. With `previews`,
   * they are also solved. Null for a purchase that is only tried, and for a pair with very many debts.
   */
  puttingFirst(debt: number, wholePair: boolean, loss: string, previews: boolean): PuttingFirst | null {
    const run = this.session.shown.solved;
    const { ledger } = run;
    const { debts } = ledger;
    const { settled } = planIn(run, "settlement");
    const isOfPair = (row: number): boolean =>
      debts.debtor[row] === debts.debtor[debt] && debts.creditor[row] === debts.creditor[debt];
    // A pair's settled debts rise too, or the open ones would only take their place.
    const rows = [...rowsWhere(realDebtCount(ledger), (row) => (wholePair ? isOfPair(row) : row === debt))];
    if (rows.length === 0 || rows.length > MOST_PUT_FIRST) return null;
    const level = Math.max(1, (debts.weight?.[debt] ?? RATE_ONE) / RATE_ONE) + Number(loss);
    const edits = rows.map((row): Edit => ({
      kind: "debt-priority",
      debt: debtRefIn(run, row),
      value: String(Math.ceil(FIRST_FACTOR * level)),
    }));
    const choices = { settings: run.settings, edits: edits.reduce(withEdit, [...run.edits]) };
    const tried = previews ? solveRun(run.loaded, choices, () => undefined) : null;
    if (!tried || !hasPlan(tried)) return { edits, cost: null };
    const more = rows.reduce((sum, row) => sum + planIn(tried, "settlement").settled[row] - settled[row], 0);
    return { edits, cost: { more, less: run.outcome.totals.cleared - tried.outcome.totals.cleared } };
  }

  suggestions(): SuggestedPurchase[] {
    const run = this.session.shown.solved;
    const { ledger } = run;
    const { supply, goods, decimals } = ledger;
    return suggestedIn(run).map(({ buyer, seller, amount, freed, gain }) => {
      const offers = supply.value.map((value, row) => (supply.enterprise[row] === seller ? value : 0));
      return {
        edit: {
          kind: "purchase",
          enterprise: enterpriseRef(ledger, buyer),
          seller: enterpriseRef(ledger, seller),
          value: formatTrimmed(amount, decimals),
        },
        amount,
        freed,
        gain: formatTrimmed(gain, decimals + OBJECTIVE_DECIMALS),
        goods: [...new Set(highest(offers, GOODS_NAMED).map((row) => goods[supply.good[row]]))],
      };
    });
  }
}
