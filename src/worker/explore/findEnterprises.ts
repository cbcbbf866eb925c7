import { highest } from "../../analysis/highest";
import type { Named } from "../../analysis/overview";
import type { Enterprises } from "../../ledger/ledger";
import { searchPattern } from "../table/matchRows";

const MOST_SUGGESTIONS = 8;

/** The best matches by name or tax id. A shorter name is the closer match. */
export function findEnterprises({ name, taxId }: Enterprises, search: string): Named[] {
  const pattern = searchPattern(search);
  const closeness = Float64Array.from(name, (text, enterprise) =>
    pattern.test(text) || pattern.test(taxId[enterprise]) ? 1 / (1 + text.length) : 0,
  );
  return highest(closeness, MOST_SUGGESTIONS).map((enterprise) => ({ enterprise, name: name[enterprise] }));
}
