import { type Cell, cellText } from "../grid";
import { headerKey } from "./headers";

/** What the rows of one level of a report are about. */
export type Level = "account" | "counterparty" | "taxId" | "enterprise" | "contract" | "other";

const LEVELS: [Level, RegExp][] = [
  ["account", /^(суб)?счета?$|^наименование счета$|^account$/],
  [
    "counterparty",
    /^(контрагенты?|партнеры?|покупател[ьи]|поставщики?|клиенты?|counterparty|partner|customer|vendor|supplier)$/,
  ],
  ["taxId", /^((контрагент|покупатель|поставщик|партнер) )?(инн|tax id|tin)( контрагента)?$/],
  ["enterprise", /^(наша )?(организаци[яи]|фирма)$|^(our )?(company|organi[sz]ation|legal entity)$/],
  ["contract", /^(договоры?( контрагент(а|ов))?|contract)$/],
  [
    "other",
    /^(документы?( расчет(а|ов)( с контрагентом)?)?|объекты? расчетов|подразделени[ея]|валюта|document|invoice)$/,
  ],
];

/** The levels that a header such as «Счет / Контрагенты / Договоры» names, from the outermost. */
export function levelsIn(header: string): Level[] {
  const levels = header
    .replace(/инн ?\/ ?кпп/i, "ИНН")
    .split(/[/\\,\n]/)
    .map((part) => LEVELS.find(([, pattern]) => pattern.test(headerKey(part)))?.[0]);
  if (levels.length === 1 && !/^контрагенты$/i.test(header)) return [];
  if (levels.some(isOfParty) && !levels.includes("counterparty")) return [];
  return levels.every((level) => level !== undefined) ? levels : [];
}

/** These words also make up plain headers, such as "Customer, tax id". */
export function isOfParty(level: Level | undefined): boolean {
  return level === "taxId" || level === "enterprise";
}

export function isBareTaxId(text: string): boolean {
  return /^(ИНН:? ?)?[A-Z]{0,2}\d{8,14}( ?\/ ?\w{9})?$/.test(text);
}

/** The levels of a column of counterparties. A tax id is one only if it has rows of its own. */
export function levelsOfColumn(header: string, cells: readonly Cell[]): Level[] {
  const levels = levelsIn(header);
  if (!levels.includes("taxId")) return levels;
  const texts = cells.map(cellText).filter(Boolean);
  const ids = texts.filter(isBareTaxId).length;
  if (ids > 0 && 2 * ids <= texts.length) return levels;
  const others = levels.filter((level) => level !== "taxId");
  return others.length > 1 ? others : [];
}
