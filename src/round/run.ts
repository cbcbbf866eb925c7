// From a ledger, settings and edits to a plan: by solving, or from its certificate.
import { issuedTo } from "../analysis/amending/issuedPlan";
import { participantsOf } from "../analysis/participation";
import { purchaseIn } from "../analysis/whatIf/edit";
import { outOfMemory } from "../base/outOfMemory";
import type { OnProgress } from "../base/progress";
import type { Amendment } from "../models/amendment";
import { checkPlan, type ProvedPlan } from "../models/checkPlan";
import type { Outcome, Solved } from "../models/outcome";
import type { AnyPlan } from "../models/plan";
import { solve } from "../models/solve";
import { certificatePart } from "../project/file/projectFile";
import { withdrawalsBeyond } from "../project/issued";
import { ProjectError } from "../project/problems";
import type { Choices } from "../project/project";
import { decodeCertificate } from "../project/snapshot/certificate";
import type { Snapshot } from "../project/snapshot/snapshot";
import { plannedLedger } from "../tables/editions";
import { type EditionStatus, hasPlan, type LoadedLedger, type Run, type SolvedRun } from "../tables/run";

/** All of a run but its outcome. */
export type PreparedRun = Omit<Run, "outcome">;

/** `editions` are those of an issued round. Under the last one's own choices, that edition is the answer. */
export function solveRun(
  loaded: LoadedLedger,
  choices: Choices,
  onProgress: OnProgress,
  editions: readonly SolvedRun[] = [],
): Run {
  return (
    editionUnder(choices, editions) ??
    solvePrepared(prepare(loaded, choices, whatIf(choices, editions)), onProgress)
  );
}

export function solvePrepared(prepared: PreparedRun, onProgress: OnProgress): Run {
  const { ledger, settings, amendment, near } = problemOf(prepared);
  return { ...prepared, outcome: solve(ledger, settings, onProgress, amendment, near) };
}

/** All that a solve depends on. */
export interface Problem extends Pick<Run, "ledger" | "settings"> {
  readonly amendment: Amendment | null;
  readonly near: ProvedPlan | null;
}

export function problemOf(prepared: PreparedRun): Problem {
  const amendment = amendmentIn(prepared);
  const proof = prepared.standing?.earlier.at(-1)?.outcome.proof;
  // Under `reduce` the issued plan is every line's upper bound, which is where a solve starts anyway.
  const near = amendment?.goal === "most" && proof ? { plan: amendment.issued, proof } : null;
  return { ledger: prepared.ledger, settings: prepared.settings, amendment, near };
}

/** Returns exactly the plan that was saved, checked again. If that fails, it throws a `ProjectError`. */
export async function restoreRun(
  loaded: LoadedLedger,
  choices: Choices,
  snapshot: Snapshot,
  editions: readonly SolvedRun[] = [],
): Promise<SolvedRun> {
  const edition = editionUnder(choices, editions);
  if (edition) return edition;
  const certificate = certificateIn(snapshot);

  const prepared = prepare(loaded, choices, whatIf(choices, editions));
  // Format 2 let an enterprise that takes no part trade through a trial purchase, and that plan is not to be shown.
  if (purchaseIn(prepared.edits) && !prepared.ledger.endsWithPurchase)
    return { ...prepared, outcome: orUnproved(solvePrepared(prepared, () => undefined).outcome) };
  return checkPrepared(
    prepared,
    snapshot.version === 1 ? await provedV1Plan(certificate, prepared) : await decodeCertificate(certificate),
  );
}

/** Throws a `ProjectError` for a plan that fails. */
export function checkPrepared(prepared: PreparedRun, saved: ProvedPlan<AnyPlan>): SolvedRun {
  return {
    ...prepared,
    outcome: orUnproved(checkPlan(prepared.ledger, prepared.settings, saved, amendmentIn(prepared))),
  };
}

/** Keeps a plan that is still the best under other choices, and otherwise solves. */
export function withChoices(run: Run, choices: Choices, onProgress: OnProgress): Run {
  const prepared = prepare(run.loaded, choices);
  const kept = hasPlan(run) ? checkPlan(prepared.ledger, prepared.settings, run.outcome) : null;
  return kept?.status === "optimal" ? { ...prepared, outcome: kept } : solvePrepared(prepared, onProgress);
}

export function prepare(
  loaded: LoadedLedger,
  { settings, edits }: Choices,
  standing?: EditionStatus,
): PreparedRun {
  return { loaded, settings, edits, standing, ...participantsOf(loaded.ledger, settings, edits) };
}

export function editionUnder(choices: Choices, editions: readonly SolvedRun[]): SolvedRun | undefined {
  const last = editions.at(-1);
  return last && withdrawalsBeyond(last, choices)?.length === 0 ? last : undefined;
}

/** A what-if that only leaves something out stays near the issued plan, as an amendment would. */
export function whatIf(choices: Choices, earlier: readonly SolvedRun[]): EditionStatus | undefined {
  const last = earlier.at(-1);
  return last && { earlier, isIssued: false, goal: withdrawalsBeyond(last, choices) && "most" };
}

export function amendmentIn(prepared: PreparedRun): Amendment | null {
  const { goal, earlier = [] } = prepared.standing ?? {};
  const amended = earlier.at(-1);
  return goal && amended ? { goal, issued: issuedTo(prepared.ledger, plannedLedger(amended)) } : null;
}

/** Version 1 saved no prices. Those of any best plan prove every best plan, so the solver's are enough. */
async function provedV1Plan(certificate: Blob, { ledger, settings }: PreparedRun): Promise<ProvedPlan> {
  const { decodeV1Plan } = await import("../project/v1/certificate");
  const { model, proof } = orUnproved(solve(ledger, settings));
  return { plan: await decodeV1Plan(certificate, ledger, model, settings), proof };
}

export function certificateIn({ version, certificate }: Snapshot): Blob {
  if (!certificate) throw new ProjectError({ code: "missing", part: certificatePart(version) });
  return certificate;
}

export function orUnproved<Found>(outcome: Outcome<Found>): Solved<Found> {
  if (outcome.status === "optimal") return outcome;
  if (outcome.status === "infeasible") throw new ProjectError({ code: "unproved", detail: outcome.status });
  const { problem } = outcome;
  // Running out of memory does not mean that the plan is invalid.
  if (problem.code === "out-of-memory") throw outOfMemory();
  throw new ProjectError({ code: "unproved", detail: "detail" in problem ? problem.detail : problem.code });
}
