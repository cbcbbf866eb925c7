// The headers of goods in quantities and of their freight. Other tables use the same words for other things.
import type { Field, TableKind } from "../fields";
import { cellText, type Grid } from "../grid";
import { listedMeasure } from "../values/measures";
import { offerSideOf } from "../values/offerSides";
import { type Header, headerDictionary, headerKey, type Meanings } from "./headers";
import { measureInHeader, perMeasureIn, wordsOf } from "./measureHeaders";

const list = (words: string): string[] => words.split("|");

const lookUp = headerDictionary({
  unit: list(
    "units|uom|u m|unit of measure|unit of measurement|units of measure|measure|ед|единица|единицы|ед изм|ед измерения|единица изм|единица измерения|единицы измерения",
  ),
  lot: list(
    "lots|lot size|batch|batch size|multiple|order multiple|pack size|min lot|minimum lot|партия|размер партии|объем партии|мин партия|минимальная партия|партия поставки|кратность|кратность поставки|кратность отгрузки|кратность партии|норма отгрузки|лот|размер лота",
  ),
  quantity: list("qty|volume|количество|кол во|кол|к во|объем|количество товара"),
  cost_per_unit: list("unit freight|freight rate|ставка фрахта"),
});

const OF_QUANTITY = /^(qty|quantity|количество|кол|во|объем|volume|of|к|на|для|in|в)$/;
const SIDES_IN_HEADERS: readonly [RegExp, Field][] = [
  [/^(предложения|продаж[еиу]|поставки)$/, "supply"],
  [/^(спроса|потребности|покупк[еиу]|закупк[еиу])$/, "demand"],
];
const FREIGHT =
  /^(cost|freight|tariff|rate|price|transport|shipping|delivery|стоимость|тариф|затраты|фрахт|ставка|цена|перевозка|доставка|провозная)( |$)/;

export function isOfTrade(kind: TableKind | undefined): boolean {
  return kind === "goods" || kind === "routes";
}

/** Adds the meanings that only goods and routes have. Null for a table that can be neither. */
export function withTradeMeanings(
  { headers, lastLine }: Header,
  grid: Grid,
  meanings: readonly Meanings[],
  isSaid: boolean,
): Meanings[] | null {
  const has = (field: Field): boolean => meanings.some((each) => each.some((one) => one.field === field));
  const isOfRoutes = has("from") && has("to");
  if (!isSaid && !has("good") && !isOfRoutes) return null;
  const body = grid.head.filter(({ line }) => line > lastLine);
  const textsOf = (column: number): string[] =>
    body.map(({ cells }) => cellText(cells[column])).filter(Boolean);
  const hasUnits = headers.some((header) => lookUp(header).some(({ field }) => field === "unit"));

  return headers.map((header, column): Meanings => {
    const own = meanings[column];
    if (grid.hiddenColumns?.has(column)) return own;
    if (isFreightPerUnit(header) && (isOfRoutes || !has("good")))
      return [{ field: "cost_per_unit", rank: 2 }];
    if (own.length > 0) return own;
    const texts = textsOf(column);
    if (2 * texts.filter(offerSideOf).length > texts.length) return [{ field: "side", rank: 4 }];
    const { rest } = measureInHeader(header);
    const named = [sideInHeader(rest), lookUp(header), lookUp(rest)].find(({ length }) => length > 0);
    if (named) return named;
    return !hasUnits && texts.length > 0 && texts.every(listedMeasure) ? [{ field: "unit", rank: 0 }] : [];
  });
}

/** «Тариф за тонну», but not "cost per rouble". */
function isFreightPerUnit(header: string): boolean {
  const per = perMeasureIn(header);
  const isOfValue = /value|стоимости/i.test(header) || per?.measure?.isDivisible === null;
  return per !== null && !isOfValue && FREIGHT.test(headerKey(header));
}

/** "Quantity offered" or «Объём закупки». It ranks below a plain "supply". */
function sideInHeader(header: string): Meanings {
  const words = wordsOf(header)
    .filter((word) => !OF_QUANTITY.test(word))
    .join(" ");
  const field = offerSideOf(words) ?? SIDES_IN_HEADERS.find(([pattern]) => pattern.test(words))?.[1];
  return field ? [{ field, rank: 0 }] : [];
}
