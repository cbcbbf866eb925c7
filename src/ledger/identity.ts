// Who is who, whatever the order and the spelling of the rows.
import type { Enterprises } from "./ledger";

const ONE_PLAIN_WORD = /^[A-Za-z\d_]*$/;
/** Names that Unicode has only one way to write, and no more than one way to put in lower case. */
const PLAIN_LETTERS = /^[ -~А-яЁё«»]*$/;

/** What is left of a name without its case, spacing, Unicode form and kind of quotation mark. */
export function nameKey(name: string): string {
  if (ONE_PLAIN_WORD.test(name)) return name.toLowerCase();
  const quoted = name.replace(/''|<<|>>|['`´«»„“”‟‘’‚‛‹›″′ʼ]/g, '"');
  const folded = PLAIN_LETTERS.test(name)
    ? quoted
    : quoted
        .replace(/\p{Cf}/gu, "")
        .normalize("NFKC")
        .toUpperCase()
        .replace(/\s/g, " ");
  return folded
    .toLowerCase()
    .replace(/ +(?=[ -/:-@])|(?<=[!-/:-@]) +/g, "")
    .trim();
}

const LABEL = /^(ИНН(КПП)?|INN|TIN|VAT|УНП|БИН|CHE|ATU|[A-Z]{2})(?=[A-Z]?\d{7})|(MWST|TVA|IVA|MVA)$/g;
/** An INN, and then the KPP of a branch: a tax office, a reason that may be letters, and a number. */
const WITH_KPP = /^(\d{10}|\d{12})(?:КПП)?\d{4}[\dA-ZА-Я]{2}\d{3}$/;
/** In a shorter code, as in 1.12 and 11.2, punctuation may be all the difference. */
const SHORTEST_TAX_ID = 8;

/** What is compared of a tax id: it has no punctuation, country prefix or KPP. */
export function taxIdKey(id: string): string {
  if (id === "") return id;
  if (id.length <= 12 && /^\d*$/.test(id)) return id;
  const signs = id.toUpperCase().replace(/[^\p{L}\p{N}]/gu, "");
  if (signs.length < SHORTEST_TAX_ID) return id;
  const bare = signs.replace(LABEL, "");
  return WITH_KPP.exec(bare)?.[1] ?? bare;
}

type Named = Pick<Enterprises, "key" | "taxId">;

/** The same for one enterprise in any round: its tax id, or else its name. */
export function identityOf({ key, taxId }: Named, enterprise: number): string {
  const id = taxId.at(enterprise);
  return id ? `#${id}` : nameKey(key.at(enterprise) ?? "");
}

/** For each enterprise of one round, its number in another, or -1. Names decide unless both have tax ids. */
export function counterparts(from: Named, to: Named): Int32Array {
  const byTaxId = new Map(to.taxId.map((id, enterprise) => [taxIdKey(id), enterprise]));
  const byName = new Map(to.key.map((key, enterprise) => [nameKey(key), enterprise]));
  return Int32Array.from(from.key, (key, enterprise) => {
    const id = taxIdKey(from.taxId[enterprise]);
    const found = (id ? byTaxId.get(id) : undefined) ?? byName.get(nameKey(key)) ?? -1;
    return id && to.taxId[found] && taxIdKey(to.taxId[found]) !== id ? -1 : found;
  });
}
