import { transfer } from "comlink";
import { named, type Named } from "../analysis/overview";
import type { InvitationList } from "../analysis/studies/invitations/list";
import type { Pins } from "../analysis/studies/invitations/pins";
import type { Step, Study } from "../analysis/studies/study";
import {
  type Edit,
  enterpriseRef,
  type EnterpriseRef,
  findEnterprise,
  NOT_FOUND,
} from "../analysis/whatIf/edit";
import { hasMoneyBesidePool } from "../models/settings";
import { uninvited } from "../project/studies";
import {
  findPins,
  type Findings,
  type FoundPins,
  invitationOf,
  jobFor,
  type StudyJob,
  type StudyKind,
  studyOf,
  type StudyRequest,
  type StudySource,
} from "../round/studies";
import {
  compareScenarios,
  type ComparisonRequest,
  type ScenarioComparison,
} from "../tables/scenarioComparison";
import type { Language } from "../wording/translator";
import { buffersIn } from "./explore/buffers";
import { type Session, translatorFor } from "./session";

export interface Pinned extends FoundPins<Named> {
  /** The real names of those that the files do not hold. */
  readonly missing: Pins<string>;
}

/** A side worker reports this often. */
const REPORT_MS = 100;

/** Whom to invite, refusals and scenarios. The main worker prepares each job, and a side worker runs it. */
export class StudiesApi {
  private running: Study<Findings[StudyKind]> | null = null;
  private listings = 0;

  constructor(private readonly session: Session) {}

  private get source(): StudySource {
    const { run, editions, record } = this.session;
    return { loaded: run.loaded, editions, signatures: record.signatures };
  }

  job(request: StudyRequest): StudyJob {
    const job = structuredClone(jobFor(request, this.source));
    return transfer(job, buffersIn(job));
  }

  /** In a side worker. */
  begin(job: StudyJob): void {
    this.running = studyOf(job);
  }

  /** In a side worker: works for a moment, and gives the latest step. */
  advance(): Step<Findings[StudyKind]> {
    const deadline = performance.now() + REPORT_MS;
    for (;;) {
      const step = this.running?.next().value;
      if (!step) throw new Error("No study is running");
      if (step.done === 1) this.running = null;
      if (step.done === 1 || performance.now() >= deadline) return step;
    }
  }

  named(enterprises: readonly number[]): Named[] {
    return enterprises.map((enterprise) => named(this.session.shown.run.ledger, enterprise));
  }

  pinned(pins: Pins<EnterpriseRef>): Pinned {
    const { agreed, barred, out } = this.found(pins);
    const lost = (refs: readonly EnterpriseRef[]): string[] =>
      refs
        .filter((ref) => findEnterprise(this.source.loaded.ledger, ref) === NOT_FOUND)
        .map(({ name }) => name);
    return {
      agreed: this.named(agreed),
      barred: this.named(barred),
      out: this.named(out),
      missing: { agreed: lost(pins.agreed), barred: lost(pins.barred) },
    };
  }

  private found(pins: Pins<EnterpriseRef>): FoundPins {
    return findPins(this.source, uninvited(this.session.run), pins);
  }

  /** The pins with these enterprises in one list, or in none. Pins are in real names, like all that is saved. */
  repin(
    pins: Pins<EnterpriseRef>,
    enterprises: readonly number[],
    list: keyof Pins | null,
  ): Pins<EnterpriseRef> {
    const { ledger } = this.session.run.loaded;
    const moved = new Set(enterprises);
    const repinned = (name: keyof Pins): EnterpriseRef[] => [
      ...pins[name].filter((ref) => !moved.has(findEnterprise(ledger, ref))),
      ...(name === list ? Array.from(moved, (enterprise) => enterpriseRef(ledger, enterprise)) : []),
    ];
    return { agreed: repinned("agreed"), barred: repinned("barred") };
  }

  /** In real names. */
  invitation(members: ArrayLike<number>): Edit {
    return invitationOf(this.session.run.loaded.ledger, members);
  }

  /** Makes it the contents of the table of invitations. Returns a number that is new for each list. */
  list(list: InvitationList, pins: Pins<EnterpriseRef>): number {
    this.session.invitation = { list, agreed: this.found(pins).agreed };
    return ++this.listings;
  }

  hasOwnMoney(): boolean {
    return hasMoneyBesidePool(this.session.run.ledger.enterprises);
  }

  compare(request: ComparisonRequest, language: Language): ScenarioComparison {
    const { shown } = this.session;
    const entries = request.entries.map((entry) => ({
      ...entry,
      edits: entry.edits.map((edit) => shown.conceal(edit)),
    }));
    return compareScenarios(shown.run.loaded.ledger, { ...request, entries }, translatorFor(language));
  }
}
