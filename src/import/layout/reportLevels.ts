import { headerKey } from "./headers";

/** What the rows of one level of a report are about. */
export type Level = "account" | "counterparty" | "contract" | "other";

const LEVELS: [Level, RegExp][] = [
  ["account", /^(суб)?счета?$|^наименование счета$|^account$/],
  [
    "counterparty",
    /^(контрагенты?|партнеры?|покупател[ьи]|поставщики?|клиенты?|counterparty|partner|customer|vendor|supplier)$/,
  ],
  ["contract", /^(договоры?( контрагент(а|ов))?|contract)$/],
  [
    "other",
    /^(документы?( расчет(а|ов)( с контрагентом)?)?|объекты? расчетов|подразделени[ея]|валюта|document|invoice)$/,
  ],
];

/** The levels that a header such as «Счет / Контрагенты / Договоры» names, from the outermost. */
export function levelsIn(header: string): Level[] {
  const levels = header
    .split(/[/\\,\n]/)
    .map((part) => LEVELS.find(([, pattern]) => pattern.test(headerKey(part)))?.[0]);
  if (levels.length === 1 && !/^контрагенты$/i.test(header)) return [];
  return levels.every((level) => level !== undefined) ? levels : [];
}
