import { CHANGES } from "../analysis/amending/lines";
import { SIGNING_STATES, signingStates } from "../analysis/amending/signatures";
import { enterpriseRef, type DebtRef } from "../analysis/whatIf/edit";
import { debtId } from "../ledger/debts";
import { GOALS, type Goal } from "../models/amendment";
import type { Totals } from "../models/outcome";
import type { Edition, Issued, Withdrawal } from "../project/project";
import { editionFacts, type EditionFacts } from "../round/editionFacts";
import { amend, editionFrom } from "../round/editions";
import { type Obstacle, obstacleTo } from "../round/plan";
import { compare, lastRaisedIn, undertakingsOf } from "../tables/editions";
import { debtRefIn, hasPlan, type Run } from "../tables/run";
import { closest } from "./closest";
import type { Session } from "./session";
import { searchPattern } from "./table/matchRows";

/** What one goal makes of a withdrawal. */
export type Proposal =
  | Obstacle
  | {
      readonly totals: Totals;
      /** With those that an earlier amendment has raised, and that have not signed since. */
      readonly raised: number;
      readonly reduced: number;
      readonly unchanged: number;
      /** Ready to be issued, but for its date. */
      readonly edition: Edition;
    };

/** Issuing and amending. The page keeps the editions, so nothing here changes the round. */
export class EditionsApi {
  constructor(private readonly session: Session) {}

  /** How many statements the present plan needs signed. */
  signerCount(): number {
    return undertakingsOf(this.session.solved).signers.length;
  }

  list(issued: Issued): EditionFacts[] {
    return editionFacts(issued, this.session.editions);
  }

  issuedTotals(): Totals {
    return this.session.lastEdition.outcome.totals;
  }

  /** Of those enterprises that still take part. */
  withdrawalsOf(enterprises: readonly number[]): Withdrawal[] {
    const edition = this.session.lastEdition;
    return enterprises
      .filter((enterprise) => !edition.effects.enterprisesLeftOut.includes(enterprise))
      .map((enterprise) => ({
        kind: "leave-out-enterprise",
        enterprise: enterpriseRef(edition.ledger, enterprise),
      }));
  }

  /** The last edition's debts, by part of an id or a document. An exact one comes first. */
  findDebts(search: string): DebtRef[] {
    const edition = this.session.lastEdition;
    const { debts } = edition.ledger;
    const pattern = searchPattern(search);
    return closest(debts.count, (debt) =>
      [debts.document?.at(debt) ?? "", debtId(debts, debt)].find((text) => pattern.test(text)),
    ).map((debt) => debtRefIn(edition, debt));
  }

  propose(withdrawn: readonly Withdrawal[]): Record<Goal, Proposal> {
    const proposals = GOALS.map((goal) => [
      goal,
      this.proposalOf(
        amend(this.session.lastEdition, withdrawn, goal, () => undefined),
        withdrawn,
      ),
    ]);
    return Object.fromEntries(proposals) as Record<Goal, Proposal>;
  }

  private proposalOf(run: Run, withdrawn: readonly Withdrawal[]): Proposal {
    if (!hasPlan(run)) return obstacleTo(run);
    const { lastEdition, record } = this.session;
    const { change, changed } = compare(lastEdition, run);
    const states = signingStates(record.signatures, lastRaisedIn(lastEdition));
    const signsAgain = new Set(
      undertakingsOf(run).signers.filter(
        (party) => CHANGES[change[party]] === "raised" || SIGNING_STATES[states[party]] === "again",
      ),
    );
    const raised = signsAgain.size;
    const reduced = changed.filter((party) => !signsAgain.has(party)).length;
    const unchanged = undertakingsOf(lastEdition).signers.filter(
      (party) => change[party] === 0 && !signsAgain.has(party),
    ).length;
    return {
      totals: run.outcome.totals,
      raised,
      reduced,
      unchanged,
      edition: editionFrom(run, withdrawn, ""),
    };
  }
}
