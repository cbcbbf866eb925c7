import type { ColumnSpec } from "../../ledger/columns";
import { debtId, originalRow } from "../../ledger/debts";
import { taxIdKey } from "../../ledger/identity";
import { ENTERPRISE_COLUMNS, type Enterprises, type Ledger } from "../../ledger/ledger";
import { splitMergedNames } from "../../ledger/mergedNames";
import { formatTrimmed, RATE_DECIMALS } from "../../ledger/money";
import { currencyAt, ownAmountText } from "../../ledger/ownCurrency";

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
  | DebtListEdit
  | GroupEdit
  | PurchaseEdit;

export type DebtListEdit =
  | { readonly kind: "leave-out-debts"; readonly debts: readonly DebtRef[] }
  /** The priority of each debt is multiplied by `factor`. */
  | { readonly kind: "debts-priority"; readonly debts: readonly DebtRef[]; readonly factor: number };

/** The most enterprises or debts that a user can put into one edit. Each is saved by name, with every change of the work. */
export const LONGEST_LIST = 20_000;

export type GroupEdit =
  | { readonly kind: "leave-out-group"; readonly group: GroupRef }
  | { readonly kind: "only-group"; readonly group: GroupRef }
  /** The priority of each debt to a member is multiplied by `factor`. */
  | { readonly kind: "group-priority"; readonly group: GroupRef; readonly factor: number };

/** A debt that is put first counts this many times what it would have needed to draw level. */
export const FIRST_FACTOR = 100;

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
  /** In its own currency, which is named only in a round that clears several. */
  readonly amount: string;
  readonly currency?: string;
  readonly id: string;
  /** Tells the debts of a list apart. In an edit of one debt it is only a caption. */
  readonly document?: string;
  /** Distinguishes identical debts, for as long as the files stay as they are. */
  readonly row: number;
}

/** One or more groups of one grouping, or a list of enterprises. */
export interface GroupRef {
  /** The id of a grouping, `BY_LIST` or `BY_INVITATION`. */
  readonly by: string;
  /** The values of the attribute, where a blank stands for none. Of communities, only captions. */
  readonly names: readonly string[];
  /** Only of lists and communities. Other debts, or a later release, would find other communities, and a saved plan must stay as it is. */
  readonly members?: readonly EnterpriseRef[];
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
  const { debts } = ledger;
  return {
    debtor: enterpriseRef(ledger, debts.debtor[row]),
    creditor: enterpriseRef(ledger, debts.creditor[row]),
    amount: ownAmountText(ledger, row),
    ...(ledger.debtCurrencies && { currency: currencyAt(ledger, debts, row).currency }),
    id: debtId(debts, row),
    ...(debts.document?.at(row) && { document: debts.document.at(row) }),
    row: originalRow(debts, row),
  };
}

export function findEnterprise({ enterprises }: Ledger, { key, taxId }: EnterpriseRef): number {
  const index = indexes.get(enterprises) ?? indexOf(enterprises);
  indexes.set(enterprises, index);
  const id = taxIdKey(taxId);
  const byTaxId = id ? index.byTaxId.get(id) : undefined;
  return byTaxId ?? (taxId ? index.byKeyAlone : index.byKey).get(key) ?? NOT_FOUND;
}

/** The first enterprise with each. `byKeyAlone` has only those with no tax id. */
type EnterpriseIndex = Record<"byTaxId" | "byKey" | "byKeyAlone", Map<string, number>>;

/** A community names thousands of members. */
const indexes = new WeakMap<Enterprises, EnterpriseIndex>();

function indexOf({ count, key, taxId, mergedNames }: Enterprises): EnterpriseIndex {
  const index: EnterpriseIndex = { byTaxId: new Map(), byKey: new Map(), byKeyAlone: new Map() };
  function enter(row: number, name: string, id: string): void {
    index.byKey.set(name, row);
    if (id) index.byTaxId.set(taxIdKey(id), row);
    else index.byKeyAlone.set(name, row);
  }
  // A present name outranks one from before a merge.
  for (let row = 0; mergedNames && row < count; row++)
    for (const earlier of splitMergedNames(mergedNames.at(row))) enter(row, earlier.name, earlier.taxId);
  for (let row = count - 1; row >= 0; row--) enter(row, key[row], taxId[row]);
  return index;
}

export function findDebt(ledger: Ledger, ref: DebtRef): number {
  const fits = fitting(ledger, ref);
  return fits(ref.row) ? ref.row : ledger.debts.debtor.findIndex((_, row) => fits(row));
}

/** A test of whether a row has the debt's parties, amount and id. */
export function fitting(ledger: Ledger, ref: DebtRef): (row: number) => boolean {
  const { debts } = ledger;
  const debtor = findEnterprise(ledger, ref.debtor);
  const creditor = findEnterprise(ledger, ref.creditor);
  return (row) =>
    debts.debtor[row] === debtor &&
    debts.creditor[row] === creditor &&
    ownAmountText(ledger, row) === ref.amount &&
    (!ref.currency || currencyAt(ledger, debts, row).currency === ref.currency) &&
    (!debts.id?.at(row) || debts.id.at(row) === ref.id);
}

/** An edit never changes, and one with a list can take megabytes. */
const keys = new WeakMap<Edit, string>();

/** The same for equal edits. */
export function editKey(edit: Edit): string {
  const key = keys.get(edit) ?? JSON.stringify(edit);
  keys.set(edit, key);
  return key;
}

/** The list with `edit` at its end, in place of an earlier edit of the same kind and subject. It keeps one purchase. */
export function withEdit(edits: readonly Edit[], edit: Edit): Edit[] {
  const earlier = edits.find((other) => other.kind === edit.kind && subjectOf(other) === subjectOf(edit));
  // To leave out what is left out already changes nothing.
  const isRepeated = earlier !== undefined && edit.kind.startsWith("leave-out");
  return [...edits.filter((other) => other !== earlier), isRepeated ? earlier : edit];
}

function subjectOf(edit: Edit): string {
  if (edit.kind === "purchase") return "";
  // Only some groups, and then only others of the same grouping, would leave nobody.
  if (edit.kind === "only-group") return edit.group.by;
  if ("debts" in edit || "group" in edit) return editKey(edit);
  return JSON.stringify("debt" in edit ? edit.debt : edit.enterprise);
}
