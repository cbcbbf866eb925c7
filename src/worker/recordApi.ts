import { enterpriseRef } from "../analysis/whatIf/edit";
import { sumUnits } from "../ledger/money";
import type { RoundRecord } from "../project/record";
import type { Work } from "../project/work";
import { nextRound, type Closing } from "../round/next";
import { pastFiguresOf, presentFiguresOf, type SeriesFigures } from "../round/series";
import { findStatement, identify, type Identified, type StatementFound } from "../round/signing";
import { ledgerIn } from "../tables/finishedRun";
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
    return identify(this.session.lastEdition, text);
  }

  findStatement(code: string): StatementFound | null {
    return findStatement(this.session.editions, code);
  }

  /** What closing the round would carry. */
  leftOver(): Record<"remaining" | "outside" | "borrowed" | "ownFunds", number> {
    const { outcome, exclusions } = this.session.lastEdition;
    const { remaining, borrowed, ownFunds } = outcome.totals;
    return { remaining, borrowed, ownFunds, outside: sumUnits(exclusions.amount) };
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
    const ref = enterpriseRef(ledgerIn(present), enterprise);
    return [
      ...(await Promise.all(series.map((past) => pastFiguresOf(past, ref)))),
      presentFiguresOf(present, enterprise),
    ];
  }
}
