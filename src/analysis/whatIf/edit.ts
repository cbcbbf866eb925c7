import type { ColumnSpec } from "../../ledger/columns";
import { debtId, originalRow } from "../../ledger/debts";
import { taxIdKey } from "../../ledger/identity";
import { ENTERPRISE_COLUMNS, type Ledger } from "../../ledger/ledger";
import { formatTrimmed, RATE_DECIMALS } from "../../ledger/money";

/** The edits that set a credit term of one enterprise, each with its column. */
export const TERM_EDITS = {
  "credit-limit": "creditLimit",
  "pool-limit": "poolLimit",
  "loan-cost": "loanCost",
  "own-funds": "ownFunds",
} as const;
export type TermEditKind = keyof typeof TERM_EDITS;
export const TERM_EDIT_KINDS = Object.keys(TERM_EDITS) as TermEditKind[];

/** A change tried on the ledger. It identifies its subject by name, so that it survives a change of files. */
export type Edit =
  | ({ readonly kind: "leave-out-enterprise"; readonly enterprise: EnterpriseRef } & LeavingOut)
  /** An empty value is a blank cell. */
  | { readonly kind: TermEditKind; readonly enterprise: EnterpriseRef; readonly value: string }
  | ({ readonly kind: "leave-out-debt"; readonly debt: DebtRef } & LeavingOut)
  | { readonly kind: "debt-priority"; readonly debt: DebtRef; readonly value: string }
  | PurchaseEdit;

interface LeavingOut {
  /** A pool in percent shrinks with what is left out. Only plans that were saved in formats 1 and 2 count on that. */
  readonly cutsPool?: true;
}

/** A purchase that nobody has made, paid by set-off. `enterprise` is the buyer. A plan with one cannot be issued. */
export interface PurchaseEdit {
  readonly kind: "purchase";
  readonly enterprise: EnterpriseRef;
  readonly seller: EnterpriseRef;
  readonly value: string;
}

export function purchaseIn(edits: readonly Edit[]): PurchaseEdit | undefined {
  return edits.findLast((edit) => edit.kind === "purchase");
}

export interface EnterpriseRef {
  readonly key: string;
  readonly taxId: string;
  readonly name: string;
}

export interface DebtRef {
  readonly debtor: EnterpriseRef;
  readonly creditor: EnterpriseRef;
  readonly amount: string;
  readonly id: string;
  /** Only a caption. */
  readonly document?: string;
  /** Distinguishes identical debts, for as long as the files stay as they are. */
  readonly row: number;
}

export const NOT_FOUND = -1;

export function enterpriseRef({ enterprises }: Ledger, enterprise: number): EnterpriseRef {
  const { key, taxId, name } = enterprises;
  return { key: key[enterprise], taxId: taxId[enterprise], name: name[enterprise] };
}

/** An enterprise's present credit terms, as the values of edits. */
export function termsOf({ enterprises, decimals }: Ledger, enterprise: number): Record<TermEditKind, string> {
  const texts = TERM_EDIT_KINDS.map((kind) => {
    const units = enterprises[TERM_EDITS[kind]]?.[enterprise];
    const { type, blank }: ColumnSpec = ENTERPRISE_COLUMNS[TERM_EDITS[kind]];
    return [
      kind,
      units === undefined || units === blank
        ? ""
        : formatTrimmed(units, type === "rate" ? RATE_DECIMALS : decimals),
    ];
  });
  return Object.fromEntries(texts) as Record<TermEditKind, string>;
}

export function debtRef(ledger: Ledger, row: number): DebtRef {
  const { debts, decimals } = ledger;
  return {
    debtor: enterpriseRef(ledger, debts.debtor[row]),
    creditor: enterpriseRef(ledger, debts.creditor[row]),
    amount: formatTrimmed(debts.amount[row], decimals),
    id: debtId(debts, row),
    ...(debts.document?.at(row) && { document: debts.document.at(row) }),
    row: originalRow(debts, row),
  };
}

export function findEnterprise({ enterprises }: Ledger, { key, taxId }: EnterpriseRef): number {
  const id = taxIdKey(taxId);
  const byTaxId = id ? enterprises.taxId.findIndex((other) => taxIdKey(other) === id) : NOT_FOUND;
  if (byTaxId !== NOT_FOUND) return byTaxId;
  return enterprises.key.findIndex((other, i) => other === key && !(taxId && enterprises.taxId[i]));
}

export function findDebt(ledger: Ledger, ref: DebtRef): number {
  const { debts, decimals } = ledger;
  const debtor = findEnterprise(ledger, ref.debtor);
  const creditor = findEnterprise(ledger, ref.creditor);
  const fits = (row: number): boolean =>
    debts.debtor[row] === debtor &&
    debts.creditor[row] === creditor &&
    formatTrimmed(debts.amount[row], decimals) === ref.amount &&
    (!debts.id?.at(row) || debts.id.at(row) === ref.id);
  return fits(ref.row) ? ref.row : debts.debtor.findIndex((_, row) => fits(row));
}

/** The list with `edit` at its end, in place of an earlier edit of the same kind and subject. It keeps one purchase. */
export function withEdit(edits: readonly Edit[], edit: Edit): Edit[] {
  const subject = (one: Edit): string =>
    one.kind === "purchase"
      ? one.kind
      : JSON.stringify([one.kind, "debt" in one ? one.debt : one.enterprise]);
  const earlier = edits.find((other) => subject(other) === subject(edit));
  // To leave out what is left out already changes nothing.
  return [...edits.filter((other) => other !== earlier), "value" in edit ? edit : (earlier ?? edit)];
}
