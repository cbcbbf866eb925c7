import { converter } from "../../ledger/exchangeRate";
import type { ExchangeRates } from "../quotes";
import { namedCurrency, UNNAMED_CURRENCY } from "../values/currencies";
import { currencyDecimals, formatUnits, MAX_UNITS, plainCurrency } from "../../ledger/money";
import type { Answers } from "../answers";
import type { Correction } from "../corrections";
import { holdsDebts, type InputTable } from "../layout/inputTable";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { Decimals } from "../rows/settings";
import type { Extent } from "../rows/tally";
import { MAX_DECIMALS } from "../values/numberParser";
import type { OfferSide } from "../values/offerSides";
import { type ReadTable, readTable } from "./readTable";

const USUAL_DECIMALS = 2;
const KINDS = ["money", "prices", "otherMoney"] as const;

export interface RoundEntries {
  readonly tables: readonly ReadTable[];
  readonly decimals: Decimals;
}

interface Conversion {
  readonly exchangeRates?: ExchangeRates;
  /** The settlement currency has a rate itself, so amounts that name no currency may well be in another. */
  readonly isForeign?: boolean;
}

/**
 * Reads all tables with the same decimals: the most that their figures use and their sums allow. A sample of each
 * table nearly always shows those, and its conventions too, so that a long table is read once.
 */
export async function readEntries(
  tables: readonly InputTable[],
  { currency, checkDates, corrections = [] }: Answers,
  onFraction: (done: number) => void,
  { exchangeRates, isForeign }: Conversion = {},
): Promise<RoundEntries> {
  const notesEnded = tables.filter(holdsDebts).length > 1;
  const allBytes = tables.reduce((sum, { source }) => sum + source.bytes, 0);
  const read: ReadTable[] = [];
  let decimals = ofEachKind(() => USUAL_DECIMALS);

  const chosen = currency ? namedCurrency(currency) : null;
  let homeCurrency: string | undefined;
  /** Only once, since the sums may not allow the decimals that have stopped a scan. */
  let hasStopped = false;

  async function readEach(extent: "samples" | "rest" | "all"): Promise<void> {
    let [bytesRead, rowsLeft] = [0, LIMITS.rows as number];
    for (const [i, table] of tables.entries()) {
      const { bytes } = table.source;
      const onDone = (done: number): void => onFraction((bytesRead + done * bytes) / allBytes);
      const mayStopShort = extent === "rest" && !hasStopped;
      const settings = {
        currency,
        homeCurrency,
        checkDates,
        decimals,
        exchangeRates,
        notesEnded,
        rowsLeft,
        mayStopShort,
      };
      if (extent !== "rest" || read[i].isSample)
        read[i] = await readTable(table, settings, read.at(i) ?? null, extent === "samples" ? null : onDone);
      if (mayStopShort && read[i].isSample) {
        hasStopped = true;
        return;
      }
      const { accepted, setAside, rejected } = read[i].tally;
      rowsLeft -= accepted + setAside + rejected;
      if (!read[i].isSample) onDone(1);
      bytesRead += read[i].isSample ? 0 : bytes;
    }
  }

  await readEach("samples");
  // More than this has been tried on all rows, and did not fit.
  let ceilings = ofEachKind(() => MAX_DECIMALS);
  for (;;) {
    const [extents, tried] = [extentsOf(read), decimals];
    const isWhole = read.every(({ isSample }) => !isSample);
    const named = new Set(read.flatMap(({ tally }) => [...tally.currencies]));
    // A currency that is to be cleared, and that no row names, can only be the one that the blanks stand for.
    if (
      isWhole &&
      chosen &&
      !isForeign &&
      !homeCurrency &&
      !named.has(chosen) &&
      named.has(UNNAMED_CURRENCY)
    ) {
      homeCurrency = chosen;
      await readEach("all");
      continue;
    }
    if (isWhole)
      ceilings = ofEachKind((kind) => (extents[kind].largest > MAX_UNITS ? tried[kind] - 1 : ceilings[kind]));
    const corrected = correctedExtents(corrections, chosen ?? [...named].at(0), exchangeRates);
    decimals = ofEachKind((kind) =>
      decimalsFor(widest([extents[kind], ...corrected[kind]]), tried[kind], ceilings[kind]),
    );
    const isSame = KINDS.every((kind) => decimals[kind] === tried[kind]);
    if (isSame && isWhole) {
      for (const table of read) closeTallies(table, chosen ?? [...named].at(0) ?? null);
      return { tables: read, decimals };
    }
    await readEach(isSame ? "rest" : "all");
  }
}

/** Each currency with a rate accounts for its own rows that were left out. The table's notices give their value. */
function closeTallies(
  { tally, otherCurrencies, decimals: money, otherDecimals: otherMoney, exchangeRates: rates }: ReadTable,
  currency: string | null,
): void {
  const { removed } = tally;
  tally.closeIn(currency);
  for (const [code, { tally: own }] of otherCurrencies) {
    const rate = rates?.get(code);
    if (!rate) continue;
    for (const each of removed.filter((rows) => rows.currency === code))
      own.removed.push({ ...each, units: Math.round(each.units * 10 ** (otherMoney - money)) });
    own.closeIn(code);
    const valueOf = converter(rate, otherMoney, money);
    tally.removed.push(...own.removed.map((each) => ({ ...each, units: Number(valueOf(each.units)) })));
  }
}

function ofEachKind(decimalsOf: (kind: keyof Decimals) => number): Decimals {
  return { money: decimalsOf("money"), prices: decimalsOf("prices"), otherMoney: decimalsOf("otherMoney") };
}

/** Each table's total must fit, and so must the round's debts, its supply and its demand. */
function extentsOf(tables: readonly ReadTable[]): Record<keyof Decimals, Extent> {
  // In the sample of a report, subtotals have been taken for debts.
  const summed = tables.filter(({ isSample, hasStructure }) => !(isSample && hasStructure));
  const others = tables.flatMap(({ otherCurrencies }) => [...otherCurrencies.values()]);
  const offered = ({ entries }: ReadTable, side: OfferSide): number =>
    entries.offers.reduce((total, offer) => total + (offer.measured ? 0 : offer[side]), 0);
  const sum = <Item>(items: Item[], unitsOf: (item: Item) => number): Extent => ({
    decimals: 0,
    largest: items.reduce((total, item) => total + unitsOf(item), 0),
  });
  return {
    money: widest([
      ...tables.map(({ tally }) => tally.money),
      sum(summed.filter(holdsDebts), ({ tally }) => tally.total),
      sum(summed, (table) => offered(table, "supply")),
      sum(summed, (table) => offered(table, "demand")),
    ]),
    prices: widest(tables.map(({ tally }) => tally.prices)),
    otherMoney: widest([...others.map(({ tally }) => tally.money), sum(others, ({ tally }) => tally.total)]),
  };
}

/** A debt in dinars is shown, and so corrected, to three decimals, though its file may have fewer. */
function correctedExtents(
  corrections: readonly Correction[],
  settlement: string | undefined,
  rates: ExchangeRates | undefined,
): Record<keyof Decimals, Extent[]> {
  const extents: Record<keyof Decimals, Extent[]> = { money: [], prices: [], otherMoney: [] };
  for (const { unit, after } of corrections) {
    const decimals = currencyDecimals(plainCurrency(unit));
    if (decimals > USUAL_DECIMALS && ((rates?.size ?? 0) > 0 || /\.\d{3}/.test(after.amount)))
      extents[unit.currency === settlement ? "money" : "otherMoney"].push({ decimals, largest: 0 });
  }
  return extents;
}

function widest(extents: readonly Extent[]): Extent {
  const most = (of: keyof Extent): number =>
    extents.reduce((value, extent) => Math.max(value, extent[of]), 0);
  return { decimals: most("decimals"), largest: most("largest") };
}

/** `largest` is in units of the decimals that were `tried`. */
function decimalsFor({ decimals: used, largest }: Extent, tried: number, ceiling: number): number {
  const choices =
    used === 0 ? [USUAL_DECIMALS, 0] : [6, 5, 4, 3, 2].filter((d) => d <= Math.max(used, USUAL_DECIMALS));
  // Sums at other decimals are estimates; a choice near the limit is tried, and the next scan tells.
  const fitting = choices.find((d) => d <= ceiling && largest * 10 ** (d - tried) <= MAX_UNITS * 1.0001);
  if (fitting !== undefined) return fitting;
  throw new ReadError({ code: "totalTooLarge", limit: formatUnits(MAX_UNITS, choices[choices.length - 1]) });
}
