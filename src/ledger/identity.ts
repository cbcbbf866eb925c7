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

type Named = Pick<Enterprises, "key" | "taxId">;

/** The same for one enterprise in any round: its tax id, or else its name. */
export function identityOf({ key, taxId }: Named, enterprise: number): string {
  const id = taxId.at(enterprise);
  return id ? `#${id}` : nameKey(key.at(enterprise) ?? "");
}

/** For each enterprise of one round, its number in another, or -1. Names decide unless both have tax ids. */
export function counterparts(from: Named, to: Named): Int32Array {
  const byTaxId = new Map(to.taxId.map((id, enterprise) => [id, enterprise]));
  const byName = new Map(to.key.map((key, enterprise) => [nameKey(key), enterprise]));
  return Int32Array.from(from.key, (key, enterprise) => {
    const id = from.taxId[enterprise];
    const found = (id ? byTaxId.get(id) : undefined) ?? byName.get(nameKey(key)) ?? -1;
    return id && to.taxId[found] && to.taxId[found] !== id ? -1 : found;
  });
}
