import type { Correction } from "../import/corrections";
import type { DebtCurrency, Ledger } from "../ledger/ledger";
import type { Unit } from "../ledger/money";
import type { LoadedLedger } from "../tables/run";
import type { ExploreApi } from "./explore/exploreApi";
import type { Session } from "./session";
import { applyDraft, type Draft, type DraftParty, type DraftResult } from "./trail/applyDraft";
import { bearersOf } from "./trail/bearersOf";
import { debtAt, type DebtPlace, inOwnCurrency } from "./trail/debtAt";
import { correctionOf, knownParty, type KnownParty, statedDebt } from "./trail/statedDebt";

/** The debt in a row of a table, or a new one, which may have one of its enterprises already. */
export type DraftSubject =
  | { readonly place: DebtPlace }
  | { readonly place: null; readonly debtor?: number; readonly creditor?: number };

export interface DraftForm {
  readonly draft: Draft;
  readonly decimals: number;
  readonly unit: Unit;
  readonly hasTaxIds: boolean;
  /** Those that a debt which is added may be in. Empty where there is no choice. */
  readonly currencies: readonly Pick<DebtCurrency, "currency" | "decimals">[];
}

export interface NameMatches {
  readonly suggestions: readonly KnownParty[];
  /** No enterprise bears the text as its name or tax id. */
  readonly isNew: boolean;
}

/** Corrections are made under real names. The page keeps them among the answers, and sends them with each call. */
export class CorrectionsApi {
  constructor(
    private readonly session: Session,
    private readonly explore: ExploreApi,
  ) {}

  /** Null if no single debt stands for the row. */
  form(subject: DraftSubject, corrections: readonly Correction[]): DraftForm | null {
    const { loaded } = this;
    const debt = subject.place && debtAt(this.session.run, subject.place);
    const { ledger } = debt ?? loaded;
    const { decimals, scale, currency } = debt ? inOwnCurrency(debt).ledger : ledger;
    const form = (draft: Draft): DraftForm => ({
      draft,
      decimals,
      unit: { scale, currency },
      currencies: debt ? [] : (ledger.debtCurrencies ?? []),
      hasTaxIds: ledger.enterprises.taxId.some(Boolean),
    });
    if (!subject.place)
      return form({
        debtor: draftParty(ledger, subject.debtor),
        creditor: draftParty(ledger, subject.creditor),
        ...{ amount: "", document: "", date: "", due: "", reason: "" },
      });
    return (
      debt &&
      form({
        ...statedDebt(debt),
        debtor: draftParty(ledger, ledger.debts.debtor[debt.row]),
        creditor: draftParty(ledger, ledger.debts.creditor[debt.row]),
        reason: correctionOf(loaded, debt, corrections)?.reason ?? "",
      })
    );
  }

  names(typed: string): NameMatches {
    const { ledger } = this.loaded;
    const bearers = bearersOf(ledger.enterprises, typed);
    const closest = this.explore.findEnterprises(typed).map(({ enterprise }) => enterprise);
    return {
      suggestions: Array.from(new Set([...bearers, ...closest]), (found) => knownParty(ledger, found)),
      isNew: bearers.length === 0,
    };
  }

  /** The round's corrections with this one among them. A null `place` adds a debt. */
  apply(place: DebtPlace | null, draft: Draft, corrections: readonly Correction[]): DraftResult {
    const debt = place && debtAt(this.session.run, place);
    if (place && !debt) throw new Error("No debt stands for this row");
    return applyDraft(this.loaded, debt, draft, corrections);
  }

  private get loaded(): LoadedLedger {
    if (this.session.shown.isAnonymous) throw new Error("Corrections need real names");
    return this.session.run.loaded;
  }
}

function draftParty(ledger: Ledger, enterprise: number | undefined): DraftParty {
  const known = enterprise === undefined ? null : knownParty(ledger, enterprise);
  return { text: known?.label ?? "", known, taxId: "" };
}
