import type { LedgerPlan } from "../analysis/links";
import type { EditEffects } from "../analysis/whatIf/applyEdits";
import type { ReadingReport } from "../import/reading";
import type { Input } from "../ledger/input";
import type { Ledger } from "../ledger/ledger";
import type { Outcome, Solved } from "../models/outcome";
import type { Plan } from "../models/plan";
import type { Settings } from "../models/settings";

/** Long work is done in slices, short enough for the tables to answer in between without a noticeable wait. */
export const SLICE_MS = 50;

export interface Loaded {
  readonly input: Input;
  readonly report: ReadingReport;
}

/** One solve: what was asked, and what came of it. */
export interface Run<Result extends Outcome = Outcome> {
  /** Given by the page, and never the same twice. */
  readonly id: number;
  /** With the what-if edits applied. Enterprises keep their numbers; debts may not. */
  readonly input: Input;
  readonly settings: Settings;
  readonly outcome: Result;
  readonly keptDebts: Int32Array | null;
  readonly effects: EditEffects;
}

export type SolvedRun = Run<Solved>;

/** The data that the worker keeps between calls. Every topic of its API reads from here. */
export class Session {
  #loaded: Loaded | null = null;
  #round: Run | null = null;
  /** The last plan that the user saw before the present round. */
  previous: SolvedRun | null = null;

  get loaded(): Loaded {
    if (!this.#loaded) throw new Error("No files are loaded");
    return this.#loaded;
  }

  get round(): Run {
    if (!this.#round) throw new Error("Nothing has been solved");
    return this.#round;
  }

  get roundId(): number | null {
    return this.#round?.id ?? null;
  }

  get solved(): SolvedRun {
    const { round } = this;
    if (!hasPlan(round)) throw new Error("This round has no plan");
    return round;
  }

  load(loaded: Loaded): void {
    this.#loaded = loaded;
    this.#round = this.previous = null;
  }

  /** Lets go of what is no longer needed before `solve` asks for memory. */
  advance(shownId: number | null, solve: () => Run): Run {
    // A copy, so that what `perRound` remembered of it can go.
    if (this.#round?.id === shownId && hasPlan(this.#round)) this.previous = { ...this.#round };
    this.#round = null;
    return (this.#round = solve());
  }
}

function hasPlan(round: Run): round is SolvedRun {
  return round.outcome.status === "optimal";
}

/** Computes on first use, and remembers the result for as long as its round lives. */
export function perRun<T>(compute: (round: SolvedRun) => T): (round: SolvedRun) => T {
  const known = new WeakMap<SolvedRun, T>();
  return (round) => {
    if (!known.has(round)) known.set(round, compute(round));
    return known.get(round) as T;
  };
}

export function ledgerIn({ input }: { readonly input: Input }): Ledger {
  if (input.kind !== "ledger") throw new Error("A bare network has no ledger");
  return input.ledger;
}

export function planIn<Kind extends Plan["kind"]>(
  { outcome }: SolvedRun,
  kind: Kind,
): Extract<Plan, { kind: Kind }> {
  if (outcome.plan.kind !== kind) throw new Error(`The plan is not a ${kind}`);
  return outcome.plan as Extract<Plan, { kind: Kind }>;
}

export function ledgerPlanIn({ outcome: { plan } }: SolvedRun): LedgerPlan {
  if (plan.kind === "circulation") throw new Error("A bare network has no enterprises");
  return plan;
}
