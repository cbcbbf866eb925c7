// The letters, types and codes that say which way a row's amount runs.
import type { Side } from "./sides";
import { plainWords } from "./statuses";

/** With Soll and Haben, and Winien and Ma. */
const DEBIT = /^(d|dr|db|dt|debit|debet|débit|debe|s|soll|wn|д|дт|деб|дебет)\.?$/i;
const CREDIT = /^(c|k|cr|ct|kt|kr|credit|kredit|crédit|haber|h|haben|ma|к|кт|кр|кред|кредит)\.?$/i;

export function sideIn(text: string): Side | null {
  return DEBIT.test(text) ? "Dr" : CREDIT.test(text) ? "Cr" : null;
}

export interface DocumentType {
  /** Null where the type does not tell whether the owner of the books sold or bought. */
  readonly trade: "sale" | "purchase" | null;
  /** It lowers a debt, as a credit note or a payment does. */
  readonly lowers: boolean;
}

const CREDIT_NOTE =
  /^(credit ?(note|memo)|кредит нота|кредитн\p{L}+ (нота|авизо)|gutschrift|avoir|note de credit|nota (de|di) credito|creditnota|dobropis)( |$)/u;
/** Codes are those of UN/CEFACT list 1001, which UBL uses; then come Odoo's, Xero's and SAP's. */
const TYPES: [RegExp, DocumentType["trade"], lowers: boolean][] = [
  [
    /^((vendor|supplier|purchase|bill) (credit|refund|return)( note| memo)?|bill payment.*|(vendor|supplier) payment|in refund|accpaycredit|kg|kz|возврат (товаров )?поставщику.*|оплата поставщику|списание с расчетного счета)$/,
    "purchase",
    true,
  ],
  [
    /^((customer|sales) (credit|refund|return)( note| memo)?|customer payment|out refund|accreccredit|dg|dz|возврат (товаров )?от (покупателя|клиента)|оплата от покупателя|поступление на расчетный счет)$/,
    "sale",
    true,
  ],
  [CREDIT_NOTE, null, true],
  [
    /^(381|261|262|296|308|396|81|83|cn|crn|payment|return|оплата|платеж|платежное поручение|возврат( товаров)?)$/,
    null,
    true,
  ],
  [
    /^((vendor|supplier|purchase|incoming) (bill|invoice)|bill|purchase|in invoice|accpay|payable|ap|счет (от )?поставщика|(поступление|приобретение)( (товаров|услуг|акт).*)?|покупка|закупка|кредиторская( задолженность)?|кз|eingangsrechnung|facture fournisseur)$/,
    "purchase",
    false,
  ],
  [
    /^((customer|sales|outgoing) invoice|sales?|out invoice|accrec|receivable|ar|счет покупателю|реализация( .*)?|продажа|дебиторская( задолженность)?|дз|ausgangsrechnung|facture client)$/,
    "sale",
    false,
  ],
  [
    /^(380|383|384|386|389|326|invoice|inv|debit note|счет|счет фактура|накладная|упд|акт|rechnung|facture|factura)$/,
    null,
    false,
  ],
];
const LONGEST_TYPE = 60;

export function documentTypeOf(text: string): DocumentType | null {
  if (text.length > LONGEST_TYPE) return null;
  // A code may be followed by its name.
  const words = plainWords(text).replace(/^(\d{3}) \D+$/, "$1");
  const found = TYPES.find(([pattern]) => pattern.test(words));
  return found ? { trade: found[1], lowers: found[2] } : null;
}

/** Whether a document's own title, such as "Credit note 12", makes it one. */
export function namesCreditNote(document: string): boolean {
  return /^(cr|кред|guts|avo|not|dob)/i.test(document) && CREDIT_NOTE.test(plainWords(document));
}
