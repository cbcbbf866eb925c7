// What the rows of all tables say together about the measure and the lot of each good.
import { EVERY_GOOD } from "../../ledger/ledger";
import { ONE_MEASURE } from "../../ledger/quantities";
import type { OfferEntry, RouteEntry } from "../entries/entries";
import type { InputTable } from "../layout/inputTable";
import { type AtLine, type MeasureClash, type OtherLine, ReadError } from "../problems";
import { mayBeOne, type Measure } from "../values/measures";

/** The row that first gave a good its measure, and what it calls the good. */
interface Stated extends AtLine {
  readonly good: string;
  readonly measure: Measure;
}

interface Freight extends AtLine {
  readonly pair: number;
  readonly good: number;
  readonly entry: RouteEntry;
}

export class MeasuredGoods {
  private readonly stated = new Map<number, Stated>();
  /** Null where the rows give different lots. */
  private readonly lots = new Map<number, number | null>();
  private readonly carriedLots = new Map<number, number | null>();
  private readonly withFractions = new Set<number>();
  private readonly routes: Freight[] = [];
  private firstInMoney: AtLine | null = null;
  private firstInQuantities: AtLine | null = null;

  /** For an offer that stands. */
  addOffer({ source, answers }: InputTable, good: number, entry: OfferEntry): void {
    const at = { table: source.name, line: entry.line };
    if (!entry.measured) {
      this.firstInMoney ??= at;
      return;
    }
    this.firstInQuantities ??= at;
    const { measure, lot } = entry.measured;
    if (measure) this.state(good, { ...at, good: entry.good, measure });
    const lots = answers.earlier === "carried" ? this.carriedLots : this.lots;
    if (lot !== null) lots.set(good, lots.has(good) && lots.get(good) !== lot ? null : lot);
    if (entry.supply % ONE_MEASURE > 0 || entry.demand % ONE_MEASURE > 0) this.withFractions.add(good);
  }

  addRoute({ source }: InputTable, pair: number, good: number, entry: RouteEntry): void {
    this.routes.push({ table: source.name, line: entry.line, pair, good, entry });
  }

  /** By good. Undefined for a round in money. It refuses tables that cannot make one round. */
  measures(goods: readonly string[]): string[] | undefined {
    const { firstInMoney, firstInQuantities } = this;
    const priced = this.routes.filter(({ entry }) => entry.costPerUnit > 0);
    if (firstInMoney && firstInQuantities)
      throw new ReadError({ code: "moneyAndQuantities", ...firstInQuantities, ...asOther(firstInMoney) });
    if (firstInMoney && priced.length > 0) {
      const [{ table, line }] = priced;
      throw new ReadError({ code: "freightWithoutQuantities", table, line, ...asOther(firstInMoney) });
    }
    if (!firstInQuantities && priced.length === 0) return undefined;
    this.checkFreight(priced);
    // A good that nobody offers now keeps the measure that its freight is for.
    const ofRoutes = new Map(
      priced.flatMap(({ good, entry: { measure } }) => (measure ? [[good, measure] as const] : [])),
    );
    return goods.map((_, good) => (this.stated.get(good)?.measure ?? ofRoutes.get(good))?.symbol ?? "");
  }

  /** For an offer that gives no lot. */
  usualLot(good: number): number {
    const agreed = (this.lots.has(good) ? this.lots : this.carriedLots).get(good);
    const isDivisible = this.stated.get(good)?.measure.isDivisible ?? this.withFractions.has(good);
    return agreed ?? (isDivisible ? 1 : ONE_MEASURE);
  }

  areAlike(one: number, other: number): boolean {
    return mayBeOne(this.stated.get(one)?.measure, this.stated.get(other)?.measure);
  }

  private state(good: number, now: Stated): void {
    const first = this.stated.get(good);
    if (!first) this.stated.set(good, now);
    else if (!mayBeOne(first.measure, now.measure))
      throw new ReadError({ code: "twoMeasures", ...clashOf(now, first), otherGood: first.good });
  }

  /** A rate for a tonne must not be charged for each kilogram, or for a tractor. */
  private checkFreight(priced: readonly Freight[]): void {
    const own = new Set(this.routes.map(({ pair, good }) => `${pair} ${good}`));
    for (const { table, line, pair, good: named, entry } of priced) {
      const { measure } = entry;
      if (!measure) continue;
      const carried = named === EVERY_GOOD ? [...this.stated.keys()] : [named];
      for (const good of carried) {
        const offered = this.stated.get(good);
        if (!offered || mayBeOne(offered.measure, measure)) continue;
        if (good === named || !own.has(`${pair} ${good}`))
          throw new ReadError({
            code: "freightForOtherMeasure",
            ...clashOf({ table, line, good: offered.good, measure }, offered),
          });
      }
    }
  }
}

function asOther({ table, line }: AtLine): OtherLine {
  return { otherTable: table, otherLine: line };
}

function clashOf({ table, line, good, measure }: Stated, other: Stated): MeasureClash {
  return {
    table,
    line,
    good,
    measure: measure.symbol,
    ...asOther(other),
    otherMeasure: other.measure.symbol,
  };
}
