import { transfer } from "comlink";
import { cycleStory, type CycleStory } from "../../analysis/cycles/cycleStory";
import { exampleCycle } from "../../analysis/cycles/exampleCycle";
import { named, type Named } from "../../analysis/overview";
import {
  variantLedger,
  VariantSolver,
  type Variant,
  type VariantResult,
} from "../../analysis/variants/variant";
import { mayBeOne, type Measure, measureOf } from "../../import/values/measures";
import type { Ledger } from "../../ledger/ledger";
import type { Settings } from "../../models/settings";
import { closest } from "../closest";
import type { Session } from "../session";
import { searchPattern } from "../table/matchRows";
import { buffersIn } from "./buffers";
import { cyclesIn, type CycleProgress } from "./runCycles";

/** The Overview and the cycles. */
export class ExploreApi {
  /** In a second worker: the copy of the ledger that variants are run on. */
  private copy: VariantSolver | null = null;

  constructor(private readonly session: Session) {}

  variant(settings: Settings, variant: Variant): VariantResult {
    return (this.copy ?? new VariantSolver(this.ledger)).solve(settings, variant);
  }

  copyOfLedger(): Ledger {
    const copy = structuredClone(variantLedger(this.session.run.ledger));
    return transfer(copy, buffersIn(copy));
  }

  keepCopy(ledger: Ledger, debtCount: number): void {
    this.copy = new VariantSolver(ledger, debtCount);
  }

  /** The best matches by name or tax id. */
  findEnterprises(search: string): Named[] {
    const { name, taxId } = this.ledger.enterprises;
    const pattern = searchPattern(search);
    return closest(name.length, (row) =>
      pattern.test(name[row]) || pattern.test(taxId[row]) ? name[row] : undefined,
    ).map((enterprise) => named(this.ledger, enterprise));
  }

  /** Those that can be merged with `other`, which needs one measure. */
  findGoods(search: string, other: number): { good: number; name: string }[] {
    const { goods, measures } = this.ledger;
    const measureAt = (good: number): Measure | null => measureOf(measures?.[good] ?? "");
    const pattern = searchPattern(search);
    const found = closest(goods.length, (good) =>
      pattern.test(goods[good]) && mayBeOne(measureAt(good), measureAt(other)) ? goods[good] : undefined,
    );
    return found.map((good) => ({ good, name: goods[good] }));
  }

  enterpriseName(enterprise: number): string {
    return this.ledger.enterprises.name[enterprise];
  }

  cycleProgress(): CycleProgress {
    return cyclesIn(this.session).report();
  }

  /** Null when the plan has no such cycle. */
  cycle(cycle: number): CycleStory | null {
    const { list } = cyclesIn(this.session);
    return cycle < list.count ? cycleStory(list, cycle) : null;
  }

  exampleCycle(): CycleStory | null {
    const cycle = exampleCycle(cyclesIn(this.session).list);
    return cycle === null ? null : this.cycle(cycle);
  }

  private get ledger(): Ledger {
    return this.session.shown.run.ledger;
  }
}
