// Checks what the user has typed about a debt, and makes it one of the round's corrections.
import type { Correction, StatedDebt } from "../../import/corrections";
import type { Party } from "../../import/party";
import { findDebt, isKnownAgain } from "../../import/register/applyCorrections";
import { parseIsoDate } from "../../ledger/dates";
import { originalRow } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { identityOf } from "../../ledger/identity";
import type { Ledger } from "../../ledger/ledger";
import { MAX_UNITS, parseUnits, sumUnits } from "../../ledger/money";
import { currencyParts } from "../../ledger/ownCurrency";
import type { LoadedLedger } from "../../tables/run";
import { bearersOf } from "./bearersOf";
import { inOwnCurrency, type LoadedDebt } from "./debtAt";
import { correctionOf, enterpriseOf, knownParty, statedAmount, statedDebt, states } from "./statedDebt";

export interface DraftParty {
  readonly text: string;
  /** Set while `text` stands for an enterprise that was picked, or that the debt already has. */
  readonly known: Party | null;
  /** For a new enterprise. */
  readonly taxId: string;
}

/** A debt as the form holds it. */
export interface Draft extends Omit<StatedDebt, "debtor" | "creditor"> {
  readonly debtor: DraftParty;
  readonly creditor: DraftParty;
  readonly reason: string;
  /** Of a debt that is added. By default it is the settlement currency. */
  readonly currency?: string;
}

export type DraftFault =
  | { readonly code: "noDebtor" | "noCreditor" | "sameParty" | "noAmount" | "tooLarge" | "unchanged" }
  | { readonly code: "sharedName"; readonly name: string }
  /** The round holds this debt already, in the loaded row `row`. */
  | { readonly code: "listed"; readonly row: number; readonly amount: string };

export type DraftResult = { readonly corrections: Correction[] } | { readonly fault: DraftFault };

/** `debt` is null for one that is added. A debt has one correction at most, and none if it is as the files give it. */
export function applyDraft(
  loaded: LoadedLedger,
  debt: LoadedDebt | null,
  draft: Draft,
  corrections: readonly Correction[],
): DraftResult {
  const parts = currencyParts(loaded.ledger);
  const own = debt && inOwnCurrency(debt);
  const { ledger } = own ?? parts.find((part) => part.ledger.currency === draft.currency) ?? parts[0];
  const after = statementOf(draft, own, ledger);
  if ("code" in after) return { fault: after };

  const earlier = debt ? correctionOf(loaded, debt, corrections) : undefined;
  const before = earlier ? earlier.before : debt && asInFiles(debt);
  if (debt && !earlier && states(after, debt)) return { fault: { code: "unchanged" } };
  const isLoaded = !debt || debt.ledger === loaded.ledger;
  const twin = before || !isLoaded ? undefined : twinOf(after, ledger, own?.row);
  if (twin !== undefined) {
    const row = originalRow(ledger.debts, twin);
    return { fault: { code: "listed", row, amount: statedDebt({ ledger, row: twin }).amount } };
  }

  const unit = { scale: ledger.scale, currency: ledger.currency };
  const correction = { before, after, unit, reason: draft.reason.trim() };
  if (!earlier) return { corrections: [...corrections, correction] };
  const isUndone = before ? isSame(before, after) : after.amount === "0";
  return {
    corrections: corrections.flatMap((each) => (each !== earlier ? each : isUndone ? [] : correction)),
  };
}

function statementOf(draft: Draft, debt: LoadedDebt | null, ledger: Ledger): StatedDebt | DraftFault {
  const debtor = partyOf(draft.debtor, ledger) ?? { code: "noDebtor" };
  if ("code" in debtor) return debtor;
  const creditor = partyOf(draft.creditor, ledger) ?? { code: "noCreditor" };
  if ("code" in creditor) return creditor;
  const pair = { key: [debtor.name, creditor.name], taxId: [debtor.taxId, creditor.taxId] };
  if (identityOf(pair, 0) === identityOf(pair, 1)) return { code: "sameParty" };

  const { debts, decimals } = ledger;
  const parsed = parseUnits(draft.amount, decimals);
  if (!parsed?.exact || (!debt && parsed.units === 0n)) return { code: "noAmount" };
  const others = sumUnits(debts.amount) - (debt ? debts.amount[debt.row] : 0);
  if (parsed.units > MAX_UNITS - others) return { code: "tooLarge" };
  const amount = statedAmount(parsed.units, decimals);
  return { debtor, creditor, amount, document: draft.document.trim(), date: draft.date, due: draft.due };
}

function partyOf({ text, known, taxId }: DraftParty, ledger: Ledger): Party | DraftFault | null {
  if (known) return { name: known.name, taxId: known.taxId };
  const name = text.trim().replace(/\s+/g, " ");
  if (!name) return null;
  const named = bearersOf(ledger.enterprises, name);
  const bearers = named.length > 0 ? named : bearersOf(ledger.enterprises, taxId.trim());
  if (bearers.length > 1) return { code: "sharedName", name };
  const party = bearers.length > 0 ? knownParty(ledger, bearers[0]) : { name, taxId: taxId.trim() };
  return { name: party.name, taxId: party.taxId };
}

function asInFiles(debt: LoadedDebt): Correction["before"] {
  const { id, sourceLine } = debt.ledger.debts;
  return { ...statedDebt(debt), id: id?.at(debt.row) ?? "", line: sourceLine?.[debt.row] ?? 0 };
}

/** The debt that an added one would be taken for, and so would replace. */
function twinOf(stated: StatedDebt, ledger: Ledger, ownRow: number | undefined): number | undefined {
  const { debts, decimals } = ledger;
  const [debtor, creditor] = [stated.debtor, stated.creditor].map((party) => enterpriseOf(ledger, party));
  const values = {
    ...{ debtor, creditor, document: stated.document },
    ...{ date: parseIsoDate(stated.date), due: parseIsoDate(stated.due) },
    amount: Number(parseUnits(stated.amount, decimals)?.units),
  };
  if (values.amount === 0 || !isKnownAgain(values)) return undefined;
  const rows = rowsWhere(
    debts.count,
    (row) => row !== ownRow && debts.debtor[row] === debtor && debts.creditor[row] === creditor,
  );
  return findDebt(debts, Array.from(rows), values);
}

function isSame(one: StatedDebt, other: StatedDebt): boolean {
  const keyOf = ({ debtor, creditor, amount, document, date, due }: StatedDebt): string =>
    JSON.stringify([debtor.name, debtor.taxId, creditor.name, creditor.taxId, amount, document, date, due]);
  return keyOf(one) === keyOf(other);
}
