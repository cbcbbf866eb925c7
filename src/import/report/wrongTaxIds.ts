import type { Ledger } from "../../ledger/ledger";
import type { ReadTable } from "../entries/readTable";
import type { Notice } from "../messages";
import { hasRightCheckDigits } from "../values/taxIds";

/** Ten digits for an organisation and twelve for a person, with or without the KPP after them. */
const RUSSIAN_FORM = /^(\d{10}|\d{12})(?:\/\w{9})?$/;

/**
 * Other countries have ids of these lengths too, and one in ten passes the check by chance. So ids are judged only if
 * the files call them ИНН or count in roubles, or if most of them pass.
 */
export function noticeWrongTaxIds(
  { enterprises, currency }: Ledger,
  tables: readonly ReadTable[],
  notices: Notice[],
): void {
  const wrong: number[] = [];
  let right = 0;
  enterprises.taxId.forEach((id, enterprise) => {
    const digits = id === "" ? undefined : RUSSIAN_FORM.exec(id)?.[1];
    if (digits && hasRightCheckDigits(digits)) right++;
    else if (digits) wrong.push(enterprise);
  });
  if (wrong.length === 0) return;
  const says = (words: RegExp): boolean =>
    tables.some(({ layout }) => layout.headers.some((header) => words.test(header)));
  const isCalledRussian =
    !says(/(?<!\p{L})(бин|иин|унп|іпн|bin|iin|nip)(?!\p{L})/iu) &&
    (currency === null ? says(/(?<!\p{L})(инн|inn)(?!\p{L})/iu) : currency === "RUB");
  if (!isCalledRussian && (right < 3 || right <= wrong.length)) return;
  const [first] = wrong;
  notices.push({
    code: "wrongTaxIds",
    count: wrong.length,
    value: enterprises.taxId[first],
    other: enterprises.name[first],
  });
}
