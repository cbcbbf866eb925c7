// Who takes part. A debt that does not is in no total of the plan: it is listed with its reason, and carried forward.
import { dueDay } from "../ledger/age";
import { monthsBefore, NO_DAY, parseIsoDate } from "../ledger/dates";
import { originalRow, vatIn, type Debts } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import { type Ledger, wholeRound } from "../ledger/ledger";
import {
  currencyDecimals,
  formatTrimmed,
  formatUnits,
  inProportion,
  plainCurrency,
  sumUnits,
} from "../ledger/money";
import { ownUnits } from "../ledger/ownCurrency";
import type { Settings } from "../models/settings";
import { applyEdits, unitsOf, type Edited, type EditEffects } from "./whatIf/applyEdits";
import {
  findEnterprise,
  NOT_FOUND,
  purchaseIn,
  type Edit,
  type EnterpriseRef,
  type PurchaseEdit,
} from "./whatIf/edit";
import { leaveOut } from "./whatIf/leaveOut";
import { withPurchase } from "./whatIf/purchase";

/** A debt that has several is listed under the first. Result files repeat these words. */
export const EXCLUSION_REASONS = [
  "not-due",
  "too-old",
  "excluded",
  "unconfirmed",
  "left-out",
  "other-currency",
] as const;
export type ExclusionReason = (typeof EXCLUSION_REASONS)[number];

/** The debts in the round's currency that take no part, wholly or partly, in input order. */
export interface Exclusions {
  /** Among the debts that were loaded. */
  readonly debt: Int32Array;
  readonly amount: Float64Array;
  /** Index into `EXCLUSION_REASONS`. */
  readonly reason: Uint8Array;
  /** How many debts take part under a cut-off although they have no date. */
  readonly undated: number;
}

const NO_EXCLUSIONS: Exclusions = {
  debt: new Int32Array(),
  amount: new Float64Array(),
  reason: new Uint8Array(),
  undated: 0,
};

export interface Participants extends Edited {
  readonly exclusions: Exclusions;
}

type Scope = Pick<Settings, "cutOff" | "maxAge" | "confirmedOnly">;
type ReasonOf = (debt: number) => ExclusionReason | null;

/** The ledger that is solved: the loaded one with the edits applied, and only what takes part. */
export function participantsOf(loaded: Ledger, scope: Scope, edits: readonly Edit[]): Participants {
  const real = measuredAgainstWhole(realParticipants(loaded, scope, edits), loaded, scope, edits);
  const trial = purchaseIn(edits);
  if (!trial) return real;
  const [buyer, seller] = [trial.enterprise, trial.seller].map((ref) => findEnterprise(loaded, ref));
  if (absentFrom(trial, loaded, real.effects).length > 0 || buyer === seller) {
    const applied = real.effects.applied.map((isApplied, i) => isApplied && edits[i] !== trial);
    return { ...real, effects: { ...real.effects, applied } };
  }
  const amount = unitsOf(trial.value, loaded.decimals);
  return { ...real, ledger: withPurchase(real.ledger, { buyer, seller, amount }, loaded.debts.count) };
}

/** Those of a purchase's two parties that take no part in the round. */
export function absentFrom(purchase: PurchaseEdit, loaded: Ledger, effects: EditEffects): EnterpriseRef[] {
  return [purchase.enterprise, purchase.seller].filter((ref) => {
    const party = findEnterprise(loaded, ref);
    return (
      party === NOT_FOUND ||
      effects.enterprisesLeftOut.includes(party) ||
      loaded.enterprises.excluded?.at(party)
    );
  });
}

/** A debt that would take no part anyway is not counted as left out. */
function measuredAgainstWhole(
  taking: Participants,
  loaded: Ledger,
  scope: Scope,
  edits: readonly Edit[],
): Participants {
  const { ledger, effects } = taking;
  if (effects.debtsLeftOut + effects.enterprisesLeftOut.length === 0) return taking;
  const under = (some: readonly Edit[]): Ledger => realParticipants(loaded, scope, some).ledger;
  const all = under([]);
  const cutting = edits.filter((edit) => "cutsPool" in edit);
  const whole = {
    ...wholeRound(all),
    ...(cutting.length > 0 && { poolBase: wholeRound(under(cutting)).debt }),
  };
  const debtsLeftOut = all.debts.count - ledger.debts.count;
  const amountLeftOut = whole.debt - sumUnits(ledger.debts.amount);
  return { ...taking, ledger: { ...ledger, whole }, effects: { ...effects, debtsLeftOut, amountLeftOut } };
}

function realParticipants(loaded: Ledger, scope: Scope, edits: readonly Edit[]): Participants {
  const { ledger: edited, effects } = applyEdits(loaded, edits);
  const { debts, enterprises } = loaded;
  const confirmedOnly = scope.confirmedOnly === "yes";
  const barred = new Set(
    enterprises.excluded ? rowsWhere(enterprises.count, (row) => !!enterprises.excluded?.at(row)) : [],
  );
  if (!scope.cutOff && !confirmedOnly && !debts.excluded && barred.size + effects.debtsLeftOut === 0)
    return { ledger: edited, effects, exclusions: NO_EXCLUSIONS };

  const reasonOf = reasonsUnder(scope, debts, barred);
  const kept = leaveOut(edited, barred, (debt) => reasonOf(originalRow(edited.debts, debt)) !== null);
  const ledger = confirmedOnly ? { ...kept, debts: confirmedParts(kept.debts) } : kept;
  return { ledger, effects, exclusions: exclusionsOf(debts, ledger.debts, reasonOf, scope) };
}

function reasonsUnder(
  { cutOff, maxAge, confirmedOnly }: Scope,
  debts: Debts,
  barred: ReadonlySet<number>,
): ReasonOf {
  const last = parseIsoDate(cutOff);
  const first = last && maxAge ? monthsBefore(last, Math.round(12 * Number(maxAge))) : NO_DAY;
  return (debt) => {
    const due = dueDay(debts, debt);
    if (last && due > last) return "not-due";
    if (due > 0 && due < first) return "too-old";
    if (debts.excluded?.at(debt) || barred.has(debts.debtor[debt]) || barred.has(debts.creditor[debt]))
      return "excluded";
    return confirmedOnly === "yes" && !debts.confirmed?.[debt] ? "unconfirmed" : null;
  };
}

/** A document on which the books differ takes part at the lower figure. */
export function confirmedParts(debts: Debts): Debts {
  const amount = debts.confirmed ?? debts.amount;
  return {
    ...debts,
    amount,
    minimum: debts.minimum?.map((minimum, debt) => Math.min(minimum, amount[debt])) ?? null,
    vat: debts.vat?.map((_, debt) => vatIn(debts, debt, amount[debt])) ?? null,
    unconfirmed: null,
    ownAmount: debts.ownConfirmed,
    ownVat:
      debts.ownVat?.map((vat, debt) =>
        inProportion(vat, ownUnits(debts, debt, "confirmed"), ownUnits(debts, debt)),
      ) ?? null,
  };
}

function exclusionsOf(loaded: Debts, taking: Debts, reasonOf: ReasonOf, { cutOff }: Scope): Exclusions {
  const outside = loaded.amount.slice();
  let undated = 0;
  for (let debt = 0; debt < taking.count; debt++) {
    outside[originalRow(taking, debt)] -= taking.amount[debt];
    if (cutOff && dueDay(taking, debt) === NO_DAY) undated++;
  }
  const rows = rowsWhere(loaded.count, (debt) => outside[debt] > 0);
  const reasonFor = (debt: number): ExclusionReason =>
    reasonOf(debt) ?? (outside[debt] < loaded.amount[debt] ? "unconfirmed" : "left-out");
  return {
    debt: rows,
    amount: Float64Array.from(rows, (debt) => outside[debt]),
    reason: Uint8Array.from(rows, (debt) => EXCLUSION_REASONS.indexOf(reasonFor(debt))),
    undated,
  };
}

export interface ExcludedTotal {
  readonly reason: ExclusionReason;
  readonly count: number;
  /** Exact decimal text. */
  readonly amount: string;
  /** Null for the round's own. */
  readonly currency: string | null;
  /** Their currency has an exchange rate, at which the value of each rounds to zero. */
  readonly isWorthless?: true;
}

/** A total for each reason that applies, and for each other currency. */
export function excludedTotals(loaded: Ledger, { amount, reason }: Exclusions): ExcludedTotal[] {
  const totals = EXCLUSION_REASONS.map((name) => ({ reason: name, count: 0, units: 0 }));
  reason.forEach((index, row) => {
    totals[index].count++;
    totals[index].units += amount[row];
  });
  return [
    ...totals.flatMap(({ units, ...total }) =>
      total.count > 0 ? { ...total, amount: formatUnits(units, loaded.decimals), currency: null } : [],
    ),
    ...loaded.otherCurrencies.map(({ debts, decimals, currency, scale }): ExcludedTotal => ({
      reason: "other-currency",
      count: debts.count,
      amount: formatTrimmed(
        sumUnits(debts.amount),
        decimals,
        currencyDecimals(plainCurrency({ scale, currency })) && decimals,
      ),
      currency,
      ...(loaded.debtCurrencies?.some((each) => each.currency === currency) && { isWorthless: true }),
    })),
  ];
}

/** Those that an exchange rate would bring into the round. */
export function lackingRates(totals: readonly ExcludedTotal[]): ExcludedTotal[] {
  return totals.filter(({ reason, isWorthless }) => reason === "other-currency" && !isWorthless);
}
