import { unspentPool } from "../analysis/unspent";
import { enterpriseRef } from "../analysis/whatIf/edit";
import { sumUnits } from "../ledger/money";
import type { RoundRecord } from "../project/record";
import type { Work } from "../project/work";
import { nextRound, type Closing } from "../round/next";
import { pastFiguresOf, presentFiguresOf, type SeriesFigures } from "../round/series";
import { findStatement, identify, type Identified, refusersOf, type StatementFound } from "../round/signing";
import { signingProgress, type SigningProgress } from "../tables/signatures";
import { CATALOGS } from "../wording/catalogs";
import type { Language } from "../wording/translator";
import type { Session } from "./session";

/** Signatures, closing, and the series of rounds. */
export class RecordApi {
  constructor(private readonly session: Session) {}

  /** The page owns the record, and sends each change. */
  update(record: RoundRecord): void {
    this.session.record = record;
  }

  progress(): SigningProgress {
    return signingProgress(this.session.lastEdition, this.session.record.signatures);
  }

  identify(text: string): Identified {
    return identify(this.session.lastEdition, this.session.record.signatures, text);
  }

  findStatement(code: string): StatementFound | null {
    return findStatement(this.session.editions, code);
  }

  refusers(): string[] {
    return refusersOf(this.session.lastEdition, this.session.record.signatures);
  }

  /** What closing the round would carry. `pool` is null unless the plan has used up some of a fixed amount. */
  leftOver(): Record<"remaining" | "outside" | "borrowed", number> & { pool: string | null } {
    const edition = this.session.lastEdition;
    const { outcome, exclusions, settings } = edition;
    const { remaining, borrowed } = outcome.totals;
    const { amountLeftOut } = edition.effects;
    const pool = unspentPool(settings, outcome.totals, edition.ledger.decimals);
    return {
      remaining: remaining + amountLeftOut,
      outside: sumUnits(exclusions.amount) - amountLeftOut,
      borrowed,
      pool: pool === settings.pool ? null : pool,
    };
  }

  nextRound(work: Work, closing: Closing, language: Language): Promise<Work> {
    return nextRound(work, this.session.lastEdition, closing, CATALOGS[language]);
  }

  /** For each past round and then for this one: in all, or for one enterprise. Null where it took no part. */
  async series(enterprise: number | null): Promise<(SeriesFigures | null)[]> {
    const { series } = this.session.record;
    const present = this.session.editions.at(-1) ?? this.session.solved;
    if (enterprise === null)
      return [...series, presentFiguresOf(present, null)].map(({ total, cleared, borrowed }) => ({
        total,
        cleared,
        borrowed,
      }));
    const ref = enterpriseRef(present.ledger, enterprise);
    return [
      ...(await Promise.all(series.map((past) => pastFiguresOf(past, ref)))),
      presentFiguresOf(present, enterprise),
    ];
  }
}
