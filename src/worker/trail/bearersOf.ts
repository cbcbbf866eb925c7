import { nameKey, taxIdKey } from "../../ledger/identity";
import type { Enterprises } from "../../ledger/ledger";

/** Made on first use, since a name is looked up at every keystroke. */
const indexes = new WeakMap<Enterprises, Map<string, number[]>>();

/** The enterprises that bear a name or a tax id, however it is spelt. */
export function bearersOf(enterprises: Enterprises, text: string): number[] {
  const index = indexes.get(enterprises) ?? indexOf(enterprises);
  indexes.set(enterprises, index);
  return index.get(nameKey(text)) ?? index.get(nameKey(taxIdKey(text))) ?? [];
}

function indexOf({ key, name, taxId }: Enterprises): Map<string, number[]> {
  const index = new Map<string, number[]>();
  key.forEach((written, enterprise) => {
    const texts = [written, name[enterprise], taxIdKey(taxId[enterprise])].filter(Boolean);
    for (const text of new Set(texts.map(nameKey))) {
      const bearers = index.get(text);
      if (bearers) bearers.push(enterprise);
      else index.set(text, [enterprise]);
    }
  });
  return index;
}
