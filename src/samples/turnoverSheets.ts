import {
  sampleText,
  csvFile,
  type Bilingual,
  type Cell,
  type SampleFile,
  type SampleLanguage,
} from "./sampleTables";

const ENTERPRISES = {
  farm: ["Ryefield Farm", "ООО «Ржаное поле»"],
  mill: ["Weir Flour Mill", "АО «Запрудный мукомол»"],
  bakery: ["Hearth Bakery", "ООО «Подовый хлеб»"],
  power: ["Lakeside Power", "АО «Приозёрная энергия»"],
  haulage: ["Milepost Haulage", "ООО «Верста-Транс»"],
  works: ["Anvil Repair Works", "ООО «Наковальня»"],
} satisfies Record<string, Bilingual>;

type Enterprise = keyof typeof ENTERPRISES;
/** In kopecks. */
type Figures = readonly [opening: number, billed: number, paid: number];
type Contract = readonly [
  buyer: Enterprise,
  seller: Enterprise,
  number: string,
  figures: Figures,
  byBuyer?: Figures,
];

const CONTRACTS: readonly Contract[] = [
  ["mill", "farm", "З-14", [620_000_00, 1_480_000_00, 850_000_00]],
  ["mill", "farm", "З-21", [0, 415_600_00, 100_000_00]],
  ["bakery", "mill", "М-03", [340_250_00, 1_126_400_00, 520_000_00]],
  ["bakery", "mill", "М-08", [58_000_00, 214_300_50, 90_000_00]],
  ["power", "bakery", "П-11", [96_000_00, 388_700_00, 60_000_00]],
  ["haulage", "bakery", "П-17", [41_500_00, 263_900_00, 35_000_00]],
  ["farm", "power", "Э-102", [275_400_00, 512_840_20, 180_000_00]],
  ["mill", "power", "Э-117", [130_000_00, 346_115_80, 240_000_00]],
  ["works", "power", "Э-125", [88_200_00, 197_460_00, 75_000_00]],
  // The farm has not yet entered an invoice for 4,800.
  ["farm", "haulage", "Т-05", [152_000_00, 431_300_00, 110_000_00], [152_000_00, 426_500_00, 110_000_00]],
  ["farm", "works", "Р-31", [204_000_00, 318_750_00, 150_000_00]],
  ["haulage", "works", "Р-36", [67_300_00, 189_000_00, 45_000_00]],
  ["power", "works", "Р-40", [0, 342_500_00, 120_000_00]],
  ["works", "haulage", "Т-09", [23_000_00, 118_400_00, 50_000_00]],
];

const HEADER = [
  ["Счет", "Сальдо на начало периода", "", "Обороты за период", "", "Сальдо на конец периода", ""],
  ["Контрагенты", "Дебет", "Кредит", "Дебет", "Кредит", "Дебет", "Кредит"],
  ["Договоры", "", "", "", "", "", ""],
];

/** A row of a sheet with the rows under it. `amounts` are its six columns, in kopecks. */
interface Group {
  readonly label: Cell;
  readonly amounts: readonly number[];
  readonly parts: readonly Group[];
}

/** Each enterprise's turnover sheet of accounts 60 and 62. Captions are Russian in both languages, as 1C prints them. */
export function turnoverSheetFiles(language: SampleLanguage): SampleFile[] {
  return (Object.keys(ENTERPRISES) as Enterprise[]).map((owner) => {
    const name = sampleText(ENTERPRISES[owner], language);
    const total = groupOf("Итого", [accountOf(owner, "60"), accountOf(owner, "62")]);
    const rows = [
      [name],
      ["Оборотно-сальдовая ведомость по счетам 60, 62 за 1 квартал 2025 г."],
      ["Выводимые данные: БУ (данные бухгалтерского учета)"],
      ...HEADER,
      ...total.parts.flatMap((account) => rowsOf(account, 0, language)),
      ...rowsOf({ ...total, parts: [] }, 0, language),
    ];
    return csvFile(language === "ru" ? `ОСВ ${name.replace(/^.*«|»/g, "")}` : name, rows, language);
  });
}

/** Account 60 holds what the owner owes its suppliers, and 62 what its buyers owe it. */
function accountOf(owner: Enterprise, account: "60" | "62"): Group {
  const byParty = new Map<Enterprise, Group[]>();
  for (const [buyer, seller, number, figures, byBuyer = figures] of CONTRACTS) {
    const [own, party] = account === "60" ? [buyer, seller] : [seller, buyer];
    if (own !== owner) continue;
    const [opening, billed, paid] = account === "60" ? byBuyer : figures;
    const closing = opening + billed - paid;
    const amounts =
      account === "60" ? [0, opening, paid, billed, 0, closing] : [opening, 0, billed, paid, closing, 0];
    const label: Bilingual = [`Contract ${number.slice(2)}/24`, `Договор № ${number}/24`];
    byParty.set(party, [...(byParty.get(party) ?? []), { label, amounts, parts: [] }]);
  }
  return groupOf(
    account,
    [...byParty].map(([party, contracts]) => groupOf(ENTERPRISES[party], contracts)),
  );
}

function groupOf(label: Cell, parts: readonly Group[]): Group {
  const amounts = parts[0].amounts.map((_, column) =>
    parts.reduce((sum, part) => sum + part.amounts[column], 0),
  );
  return { label, amounts, parts };
}

function rowsOf({ label, amounts, parts }: Group, level: number, language: SampleLanguage): Cell[][] {
  const written = amounts.map((kopecks) =>
    kopecks === 0 ? "" : (kopecks / 100).toFixed(2).replace(".", language === "ru" ? "," : "."),
  );
  return [
    ["  ".repeat(level) + sampleText(label, language), ...written],
    ...parts.flatMap((part) => rowsOf(part, level + 1, language)),
  ];
}
