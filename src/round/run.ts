// From a ledger, settings and edits to a plan: by solving, or from its certificate.
import { issuedTo } from "../analysis/amending/issuedPlan";
import { type Exclusions, NO_EXCLUSIONS, participantsOf } from "../analysis/participation";
import { NO_EFFECTS, type EditEffects } from "../analysis/whatIf/applyEdits";
import { purchaseIn } from "../analysis/whatIf/edit";
import type { Input } from "../ledger/ledger";
import { outOfMemory } from "../base/outOfMemory";
import type { OnProgress } from "../base/progress";
import type { Amendment } from "../models/amendment";
import { checkPlan, type ProvedPlan } from "../models/checkPlan";
import type { Outcome, Solved } from "../models/outcome";
import { solve } from "../models/solve";
import { certificatePart } from "../project/file/projectFile";
import { withdrawalsBeyond } from "../project/issued";
import { ProjectError } from "../project/problems";
import type { Choices } from "../project/project";
import { decodeCertificate } from "../project/snapshot/certificate";
import type { Snapshot } from "../project/snapshot/snapshot";
import { plannedLedger } from "../tables/editions";
import { ledgerIn, type EditionStatus } from "../tables/finishedRun";
import type { Loaded } from "./load";

/** One solve of a round: its inputs and its outcome. */
export interface Run<Result extends Outcome = Outcome> extends Choices {
  readonly loaded: Loaded;
  /** What takes part, with the what-if edits applied. Enterprises keep their numbers; debts may not. */
  readonly input: Input;
  readonly effects: EditEffects;
  readonly exclusions: Exclusions;
  readonly outcome: Result;
  readonly standing?: EditionStatus<SolvedRun>;
}

export type SolvedRun = Run<Solved>;

export function hasPlan<Known extends Run>(run: Known): run is Known & SolvedRun {
  return run.outcome.status === "optimal";
}

/** All of a run but its outcome. */
export type Asked = Omit<Run, "outcome">;

/** `editions` are those of an issued round. Under the last one's own choices, that edition is the answer. */
export function solveRun(
  loaded: Loaded,
  choices: Choices,
  onProgress: OnProgress,
  editions: readonly SolvedRun[] = [],
): Run {
  return (
    editionUnder(choices, editions) ??
    solveAsked(prepare(loaded, choices, whatIf(choices, editions)), onProgress)
  );
}

export function solveAsked(asked: Asked, onProgress: OnProgress): Run {
  const amendment = amendmentIn(asked);
  const proof = asked.standing?.earlier.at(-1)?.outcome.proof;
  // Under `reduce` the issued plan is every line's upper bound, which is where a solve starts anyway.
  const near = amendment?.goal === "most" && proof ? { plan: amendment.issued, proof } : null;
  return { ...asked, outcome: solve(asked.input, asked.settings, onProgress, amendment, near) };
}

/** Returns exactly the plan that was saved, checked again. If that fails, it throws a `ProjectError`. */
export async function restoreRun(
  loaded: Loaded,
  choices: Choices,
  { version, certificate }: Snapshot,
  editions: readonly SolvedRun[] = [],
): Promise<SolvedRun> {
  const edition = editionUnder(choices, editions);
  if (edition) return edition;
  if (!certificate) throw new ProjectError({ code: "missing", part: certificatePart(version) });

  const asked = prepare(loaded, choices, whatIf(choices, editions));
  // Format 2 let an enterprise that takes no part trade through a trial purchase, and that plan is not to be shown.
  if (purchaseIn(asked.edits) && asked.input.kind === "ledger" && !asked.input.ledger.endsWithPurchase)
    return { ...asked, outcome: orUnproved(solveAsked(asked, () => undefined).outcome) };
  return checkAsked(
    asked,
    version === 1 ? await provedV1Plan(certificate, asked) : await decodeCertificate(certificate),
  );
}

/** Throws a `ProjectError` for a plan that fails. */
export function checkAsked(asked: Asked, saved: ProvedPlan): SolvedRun {
  return { ...asked, outcome: orUnproved(checkPlan(asked.input, asked.settings, saved, amendmentIn(asked))) };
}

/** Keeps a plan that is still the best under other choices, and otherwise solves. */
export function withChoices(run: Run, choices: Choices, onProgress: OnProgress): Run {
  const asked = prepare(run.loaded, choices);
  const kept = hasPlan(run) ? checkPlan(asked.input, asked.settings, run.outcome) : null;
  return kept?.status === "optimal" ? { ...asked, outcome: kept } : solveAsked(asked, onProgress);
}

export function prepare(
  loaded: Loaded,
  { settings, edits }: Choices,
  standing?: EditionStatus<SolvedRun>,
): Asked {
  const { input } = loaded;
  const asked = { loaded, settings, edits, standing };
  if (input.kind === "network") return { ...asked, input, effects: NO_EFFECTS, exclusions: NO_EXCLUSIONS };
  const { ledger, ...rest } = participantsOf(input.ledger, settings, edits);
  return { ...asked, input: { kind: "ledger", ledger }, ...rest };
}

function editionUnder(choices: Choices, editions: readonly SolvedRun[]): SolvedRun | undefined {
  const last = editions.at(-1);
  return last && withdrawalsBeyond(last, choices)?.length === 0 ? last : undefined;
}

/** A what-if that only leaves something out stays near the issued plan, as an amendment would. */
function whatIf(choices: Choices, earlier: readonly SolvedRun[]): EditionStatus<SolvedRun> | undefined {
  const last = earlier.at(-1);
  return last && { earlier, isIssued: false, goal: withdrawalsBeyond(last, choices) && "most" };
}

export function amendmentIn(asked: Asked): Amendment | null {
  const { goal, earlier = [] } = asked.standing ?? {};
  const amended = earlier.at(-1);
  return goal && amended ? { goal, issued: issuedTo(ledgerIn(asked), plannedLedger(amended)) } : null;
}

/** Version 1 saved no prices. Those of any best plan prove every best plan, so the solver's are enough. */
async function provedV1Plan(certificate: Blob, { input, settings }: Asked): Promise<ProvedPlan> {
  const { decodeV1Plan } = await import("../project/v1/certificate");
  const { model, proof } = orUnproved(solve(input, settings));
  return { plan: await decodeV1Plan(certificate, input, model, settings), proof };
}

function orUnproved(outcome: Outcome): Solved {
  if (outcome.status === "optimal") return outcome;
  if (outcome.status === "infeasible") throw new ProjectError({ code: "unproved", detail: outcome.status });
  const { problem } = outcome;
  // Running out of memory does not mean that the plan is invalid.
  if (problem.code === "out-of-memory") throw outOfMemory();
  throw new ProjectError({ code: "unproved", detail: "detail" in problem ? problem.detail : problem.code });
}
