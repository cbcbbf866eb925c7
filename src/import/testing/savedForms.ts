import fc from "fast-check";
import { DECIMAL_MARKS, ENCODINGS, SEPARATORS } from "../answers";
import { encode } from "./encode";
import { workbookOf } from "./workbookOf";

const NAMES = {
  cyrillic: ['ООО "Заря"', "Шахта Северная", "Энергосбыт; филиал", "Водоканал, МУП", "Total Oil"],
  latin: ["Alpha, Inc", 'The "Mill"', "Total Oil", "=1+1", "Farm | Dairy"],
};
const HEADERS = {
  cyrillic: ["Должник", "Кредитор", "Сумма, руб.", "Примечание"],
  latin: ["PAYER", " Creditor name", "Amount (USD)", "note"],
};

export type Debt = [debtor: number, creditor: number, cents: number];

export const randomDebts = fc.array(
  fc
    .tuple(fc.nat(4), fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 2e9 }))
    .map(([debtor, step, cents]): Debt => [debtor, (debtor + step) % 5, cents]),
  { minLength: 1, maxLength: 12 },
);

export const randomForm = fc.record({
  container: fc.constantFrom("xlsx" as const, ...ENCODINGS),
  separator: fc.constantFrom(...SEPARATORS.filter((separator) => separator !== " ")),
  lineEnds: fc.shuffledSubarray(["\n", "\r\n", "\r"], { minLength: 1 }),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  mark: fc.constantFrom(...DECIMAL_MARKS),
  group: fc.constantFrom("", " ", "\u00a0", "'", "other mark"),
  negative: fc.constantFrom(null, "-#", "#-", "(#)"),
  extras: fc.subarray([
    "mark",
    "title",
    "blanks",
    "trailing",
    "repeat",
    "totals",
    "quoteAll",
    "sign",
    "shout",
    "indian",
  ]),
});

type Form = typeof randomForm extends fc.Arbitrary<infer Value> ? Value : never;

/** Saves debts in a form, and says what the debts of that file are. */
export function save(debts: Debt[], form: Form): { bytes: Buffer; rows: number; expected: string[] } {
  const alphabet = /125[02]/.test(form.container) ? "latin" : "cyrillic";
  const has = (extra: string) => form.extras.includes(extra);
  const names = NAMES[alphabet];
  const amount = (cents: number) =>
    amountText(cents, form) + (has("sign") ? { latin: " $", cyrillic: " руб." }[alphabet] : "");
  const name = (party: number, i: number) =>
    (has("shout") && i % 2 ? ` ${names[party].toUpperCase()}` : names[party]).replace(/^=/, "'=");

  let total = 0;
  const body = debts.flatMap(([debtor, creditor, cents], i) => {
    const turned = form.negative !== null && i % 3 === 1;
    total += turned ? -cents : cents;
    const cells = turned
      ? [name(creditor, i), name(debtor, i), form.negative!.replace("#", () => amount(cents))]
      : [name(debtor, i), name(creditor, i), amount(cents)];
    return [
      [...cells, i % 2 ? "two\nlines" : ""],
      ...(has("blanks") ? [["", "", "", ""]] : []),
      ...(has("repeat") && i === 1 ? [HEADERS[alphabet]] : []),
    ];
  });
  const totals = [
    { latin: "Total", cyrillic: "Итого" }[alphabet],
    "",
    (total < 0 ? "-" : "") + amount(Math.abs(total)),
    "",
  ];
  const table = [HEADERS[alphabet], ...body, ...(has("totals") ? [totals] : [])].map((cells) =>
    form.order.map((i) => cells[i]),
  );
  const rows = has("title") ? [["Debts, March; all firms"], ...table] : table;
  const expected = debts.map(
    ([debtor, creditor, cents]) => `${names[debtor]}>${names[creditor]} ${cents / 100}`,
  );
  return { bytes: bytesOf(rows, form), rows: rows.length, expected };
}

function amountText(cents: number, { mark, group, extras }: Form): string {
  const digits = String(cents).padStart(3, "0");
  const sign = group === "other mark" ? { ".": ",", ",": "." }[mark] : group;
  const places = extras.includes("indian") ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  return digits.slice(0, -2).replace(places, sign) + mark + digits.slice(-2);
}

function bytesOf(rows: string[][], { container, separator, lineEnds, extras }: Form): Buffer {
  if (container === "xlsx") return workbookOf({ Debts: rows }, { inline: extras.includes("quoteAll") });
  const quoted = (cell: string) =>
    extras.includes("quoteAll") || cell.includes(separator) || cell.includes("\n")
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const trailing = extras.includes("trailing") ? separator : "";
  const text = rows
    .map((cells, i) => cells.map(quoted).join(separator) + trailing + lineEnds[i % lineEnds.length])
    .join("");
  return encode((extras.includes("mark") && container.startsWith("utf") ? "\uFEFF" : "") + text, container);
}
