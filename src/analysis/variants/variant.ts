import { numbersOnly } from "../../ledger/columns";
import { DEBT_COLUMNS } from "../../ledger/debts";
import { ENTERPRISE_COLUMNS, type Ledger } from "../../ledger/ledger";
import { formatUnits } from "../../ledger/money";
import { outOfMemory } from "../../base/outOfMemory";
import { canonicalForm } from "../../models/canonical";
import { estimateInMoney } from "../../models/lots/inMoney";
import { MODELS, type Model, type SettlementModel } from "../../models/model";
import type { Solved, Totals } from "../../models/outcome";
import { sharesUnder, type Settings } from "../../models/settings";
import { solve } from "../../models/solve";
import { tradesLots } from "../../models/terms";
import { wholeTotals } from "../wholeTotals";

export const LENDINGS = ["open", "secured"] as const;
export type Lending = (typeof LENDINGS)[number];

export function lendingUnder({ secured }: Pick<Settings, "secured">): Lending {
  return secured === "yes" ? "secured" : "open";
}

export function otherThan(lending: Lending): Lending {
  return lending === "open" ? "secured" : "open";
}

/** The same ledger and priorities under another model or pool. The pool is in the ledger's units. */
export interface Variant {
  readonly model: SettlementModel;
  readonly pool: number;
  /** In place of the settings' own kind of lending. With `none`, own funds are all the money there is. */
  readonly lending?: Lending | "none";
  /** Only the totals that all equally good plans share are wanted. */
  readonly isOnCurve?: boolean;
  /** What is uncovered depends on who borrows, so ties must be broken as they are in a plan. */
  readonly showsCover?: boolean;
}

/** Null when no plan meets the minimums, or the settings are invalid for the model. */
export type VariantResult = Totals | null;

export type SolveVariant = (variant: Variant) => Promise<VariantResult>;

/** The plans kept to start from may hold this many debts together. */
const MOST_DEBTS_KEPT = 8_000_000;

/** Solves variants of one ledger. A point of a large round's credit curve starts from the nearest one below it. */
export class VariantSolver {
  private curve = "";
  private points: Solved[] = [];

  /** A canonical ledger has fewer debts than the round, whose `debtCount` decides the rule for shares. */
  constructor(
    private readonly ledger: Ledger,
    private readonly debtCount = ledger.debts.count,
  ) {}

  solve(
    given: Settings,
    { model, pool, lending = lendingUnder(given), isOnCurve, showsCover }: Variant,
  ): VariantResult {
    const { enterprises, debts, decimals } = this.ledger;
    const creditLimit = lending === "none" ? new Float64Array(enterprises.count) : enterprises.creditLimit;
    const lent = { ...this.ledger, enterprises: { ...enterprises, creditLimit } };
    // Searches for lots are too uneven to lie on one curve.
    const ledger = isOnCurve && tradesLots(lent, { parts: MODELS[model] }) ? estimateInMoney(lent) : lent;
    const shares = sharesUnder(given, this.debtCount);
    const settings: Settings = {
      ...given,
      model,
      shares: showsCover ? shares : sharesForTotals(ledger, model, { shares }),
      secured: lending === "secured" ? "yes" : "no",
      pool: "",
    };
    const mayStartNear =
      !tiesMoveTotals(ledger, model) && !isQuick({ enterprises: enterprises.count, debts: debts.count });
    const below = mayStartNear ? this.pointBelow(JSON.stringify(settings), pool) : null;
    const outcome = solve(
      ledger,
      { ...settings, pool: formatUnits(pool, decimals) },
      undefined,
      null,
      isOnCurve ? below : null,
    );
    if (outcome.status === "refused" && outcome.problem.code === "out-of-memory") throw outOfMemory();
    if (outcome.status !== "optimal") return null;
    if (mayStartNear) this.points = [outcome, ...this.points].slice(0, MOST_DEBTS_KEPT / debts.count);
    return wholeTotals(ledger, outcome);
  }

  /** Adding loans to a plan is on the whole quicker than taking some back. */
  private pointBelow(curve: string, pool: number): Solved | null {
    if (curve !== this.curve) this.points = [];
    this.curve = curve;
    const below = this.points.filter(({ totals }) => totals.pool < pool);
    return below.sort((a, b) => a.totals.pool - b.totals.pool).at(-1) ?? null;
  }
}

/** A form of the ledger that gives the same totals, is quick to solve again, and can be sent to another thread. */
export function variantLedger(ledger: Ledger): Ledger {
  // The canonical form would merge the purchase into the debts.
  return ledger.endsWithPurchase ? bareLedger(ledger) : canonicalForm(ledger).ledger;
}

/** With its rows as they are, but with no text that a plan does not depend on. It can be sent to another thread. */
export function bareLedger(ledger: Ledger): Ledger {
  const { enterprises, debts } = ledger;
  return {
    ...ledger,
    enterprises: {
      ...numbersOnly(ENTERPRISE_COLUMNS, enterprises),
      key: enterprises.key,
      taxId: enterprises.taxId,
    },
    debts: { ...numbersOnly(DEBT_COLUMNS, debts), carried: [] },
    matches: null,
    otherCurrencies: [],
  };
}

/** Equally good plans clear different amounts only where debts differ in weight or loans in cost, or with goods. */
function tiesMoveTotals({ debts, enterprises }: Ledger, model: Model): boolean {
  const { loans, barter } = MODELS[model];
  return debts.weight !== null || (loans && enterprises.loanCost !== null) || barter;
}

export function sharesForTotals(
  ledger: Ledger,
  model: Model,
  { shares }: Pick<Settings, "shares">,
): Settings["shares"] {
  return tiesMoveTotals(ledger, model) ? shares : "any";
}

interface Size {
  readonly enterprises: number;
  readonly debts: number;
}

/** Up to this many enterprises and debts, a solve causes no noticeable wait. */
const QUICK_SIZE = 5_000;

export function isQuick({ enterprises, debts }: Size): boolean {
  return enterprises + debts <= QUICK_SIZE;
}

/** How many solves a credit curve may take. */
export function curveSolves(size: Size): number {
  return isQuick(size) ? 30 : 9;
}
