// From a ledger, settings and edits to a plan: by solving, or from its certificate.
import { type Exclusions, NO_EXCLUSIONS, participantsOf } from "../analysis/participation";
import { NO_EFFECTS, type EditEffects } from "../analysis/whatIf/applyEdits";
import type { Input } from "../ledger/ledger";
import { outOfMemory } from "../ledger/outOfMemory";
import type { OnProgress } from "../ledger/progress";
import { checkPlan, type ProvedPlan } from "../models/checkPlan";
import type { Outcome, Solved } from "../models/outcome";
import type { Settings } from "../models/settings";
import { solve } from "../models/solve";
import { certificatePart } from "../project/file/projectFile";
import { ProjectError } from "../project/problems";
import type { Project } from "../project/project";
import { decodeCertificate } from "../project/snapshot/certificate";
import type { Snapshot } from "../project/snapshot/snapshot";
import { decodeV1Plan } from "../project/v1/certificate";
import type { Loaded } from "./load";

export type Choices = Pick<Project, "settings" | "edits">;

/** One solve of a round: its inputs and its outcome. */
export interface Run<Result extends Outcome = Outcome> {
  readonly loaded: Loaded;
  /** What takes part, with the what-if edits applied. Enterprises keep their numbers; debts may not. */
  readonly input: Input;
  readonly effects: EditEffects;
  readonly exclusions: Exclusions;
  readonly settings: Settings;
  readonly outcome: Result;
}

export type SolvedRun = Run<Solved>;

export function hasPlan<Known extends Run>(run: Known): run is Known & SolvedRun {
  return run.outcome.status === "optimal";
}

export function solveRun(loaded: Loaded, choices: Choices, onProgress: OnProgress): Run {
  const asked = prepare(loaded, choices);
  return { ...asked, outcome: solve(asked.input, asked.settings, onProgress) };
}

/** Returns exactly the plan that was saved, checked again. If that fails, it throws a `ProjectError`. */
export async function restoreRun(
  loaded: Loaded,
  choices: Choices,
  { version, certificate }: Snapshot,
): Promise<SolvedRun> {
  if (!certificate) throw new ProjectError({ code: "missing", part: certificatePart(version) });

  const asked = prepare(loaded, choices);
  const saved = version === 1 ? await provedV1Plan(certificate, asked) : await decodeCertificate(certificate);
  return { ...asked, outcome: orUnproved(checkPlan(asked.input, asked.settings, saved)) };
}

/** Keeps a plan that is still the best under other choices, and otherwise solves. */
export function withChoices(run: Run, choices: Choices, onProgress: OnProgress): Run {
  const asked = prepare(run.loaded, choices);
  const kept = hasPlan(run) ? checkPlan(asked.input, asked.settings, run.outcome) : null;
  return {
    ...asked,
    outcome: kept?.status === "optimal" ? kept : solve(asked.input, asked.settings, onProgress),
  };
}

function prepare(loaded: Loaded, { settings, edits }: Choices): Omit<Run, "outcome"> {
  const { input } = loaded;
  if (input.kind === "network")
    return { loaded, settings, input, effects: NO_EFFECTS, exclusions: NO_EXCLUSIONS };
  const { ledger, ...rest } = participantsOf(input.ledger, settings, edits);
  return { loaded, settings, input: { kind: "ledger", ledger }, ...rest };
}

/** Version 1 saved no prices. Those of any best plan prove every best plan, so the solver's are enough. */
async function provedV1Plan(
  certificate: Blob,
  { input, settings }: Omit<Run, "outcome">,
): Promise<ProvedPlan> {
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
