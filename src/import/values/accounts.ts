/** Typists mix Latin and Cyrillic letters. */
const VAT_ON_ADVANCES = /^76[.\s-]?([АA][ВB]|[ВB][АA])(?![\p{L}\d])/iu;

/** In 1C, subaccounts 76.АВ and 76.ВА hold VAT on advances. It is listed by counterparty, but no counterparty owes it. */
export function holdsVatOnAdvances(account: string): boolean {
  return account.startsWith("76") && VAT_ON_ADVANCES.test(account);
}
