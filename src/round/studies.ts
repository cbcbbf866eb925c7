// From a question about a round to its study, for both shells. The job in between is plain data, for another thread.
import { SIGNING_STATES, type Signatures, signingStates } from "../analysis/amending/signatures";
import { invitationCurve, type InvitationCurve } from "../analysis/studies/invitations/curve";
import { invitationList, type InvitationList } from "../analysis/studies/invitations/list";
import { bestNewcomers, type Newcomers } from "../analysis/studies/invitations/newcomers";
import type { Pins } from "../analysis/studies/invitations/pins";
import { type Critical, dearestRefusals } from "../analysis/studies/refusals/critical";
import { NO_REPLIES, type Range, rangeOfRefusals, type Replies } from "../analysis/studies/refusals/range";
import { scenarioFigures, type ScenarioFigures } from "../analysis/studies/scenarioFigures";
import { type StudiedRound, studiedRound, type Study } from "../analysis/studies/study";
import { bareLedger } from "../analysis/variants/variant";
import { leftOutBy } from "../analysis/whatIf/applyEdits";
import { type Edit, type EnterpriseRef, findEnterprise, NOT_FOUND } from "../analysis/whatIf/edit";
import { BY_INVITATION, listRef } from "../analysis/whatIf/groupRef";
import { outOfMemory } from "../base/outOfMemory";
import { rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { solve } from "../models/solve";
import type { Choices } from "../project/project";
import { lastRaisedIn } from "../tables/editions";
import type { LoadedLedger, SolvedRun } from "../tables/run";
import { editionUnder, prepare, type Problem, problemOf, whatIf } from "./run";

/** What each kind of study is asked, beside the choices that it is of. */
interface Questions {
  curve: { pins: Pins<EnterpriseRef> };
  list: { pins: Pins<EnterpriseRef>; curve: InvitationCurve; size: number };
  newcomers: { pins: Pins<EnterpriseRef> };
  range: { percent: string };
  critical: { count: number };
  scenario: object;
}

export interface Findings {
  curve: InvitationCurve;
  list: InvitationList | null;
  newcomers: Newcomers;
  range: Range;
  critical: Critical;
  /** Null if it has no plan. */
  scenario: ScenarioFigures | null;
}

export type StudyKind = keyof Findings;

export type StudyRequest<Kind extends StudyKind = StudyKind> = {
  [Each in Kind]: { readonly kind: Each; readonly choices: Choices } & Readonly<Questions[Each]>;
}[Kind];

/** What a request is answered from. */
export interface StudySource {
  readonly loaded: LoadedLedger;
  readonly editions: readonly SolvedRun[];
  readonly signatures: Signatures;
}

export type StudyJob =
  | { readonly kind: "curve" | "newcomers"; readonly round: StudiedRound; readonly pins: Pins }
  | ({ readonly kind: "list"; readonly round: StudiedRound; readonly pins: Pins } & Omit<
      Questions["list"],
      "pins"
    >)
  | {
      readonly kind: "range";
      readonly round: StudiedRound;
      readonly replies: Replies;
      readonly percent: string;
    }
  | {
      readonly kind: "critical";
      readonly round: StudiedRound;
      readonly replies: Replies;
      readonly count: number;
    }
  | { readonly kind: "scenario"; readonly problem: Problem }
  | { readonly kind: "edition"; readonly figures: ScenarioFigures };

export function jobFor(request: StudyRequest, source: StudySource): StudyJob {
  const { loaded, editions } = source;
  const { choices } = request;
  if (request.kind === "scenario") {
    const edition = editionUnder(choices, editions);
    if (edition) return { kind: "edition", figures: scenarioFigures(edition.ledger, edition.outcome) };
    const problem = problemOf(prepare(loaded, choices, whatIf(choices, editions)));
    return { kind: "scenario", problem: { ...problem, ledger: bareLedger(problem.ledger) } };
  }
  // No enterprise can be invited to an imagined purchase, or refuse one.
  const real = { ...choices, edits: choices.edits.filter(({ kind }) => kind !== "purchase") };
  const round = studiedRound(prepare(loaded, real).ledger, choices.settings);
  switch (request.kind) {
    case "range":
      return { kind: "range", round, replies: repliesIn(source), percent: request.percent };
    case "critical":
      return { kind: "critical", round, replies: repliesIn(source), count: request.count };
    case "list":
      return {
        kind: "list",
        round,
        pins: pinsFor(source, choices, request.pins),
        curve: request.curve,
        size: request.size,
      };
    default:
      return { kind: request.kind, round, pins: pinsFor(source, choices, request.pins) };
  }
}

export function studyOf(job: StudyJob): Study<Findings[StudyKind]> {
  switch (job.kind) {
    case "curve":
      return invitationCurve(job.round, job.pins);
    case "list":
      return invitationList(job.round, job.pins, job.curve, job.size);
    case "newcomers":
      return bestNewcomers(job.round, job.pins);
    case "range":
      return rangeOfRefusals(job.round, job.percent, job.replies);
    case "critical":
      return dearestRefusals(job.round, job.count, job.replies);
    case "scenario":
      return inOneStep(() => solveScenario(job.problem));
    case "edition":
      return inOneStep(() => job.figures);
  }
}

function* inOneStep<Found>(find: () => Found): Study<Found> {
  yield { done: 1, found: find() };
}

function solveScenario({ ledger, settings, amendment, near }: Problem): ScenarioFigures | null {
  const outcome = solve(ledger, settings, undefined, amendment, near);
  if (outcome.status === "refused" && outcome.problem.code === "out-of-memory") throw outOfMemory();
  return outcome.status === "optimal" ? scenarioFigures(ledger, outcome) : null;
}

/** One who must sign again has not answered yet. */
function repliesIn({ editions, signatures }: StudySource): Replies {
  const edition = editions.at(-1);
  if (!edition) return NO_REPLIES;
  const states = signingStates(signatures, lastRaisedIn(edition));
  const [signed, refused] = (["signed", "refused"] as const).map((reply) => [
    ...rowsWhere(states.length, (enterprise) => SIGNING_STATES[states[enterprise]] === reply),
  ]);
  return { signed, refused };
}

export interface FoundPins<Enterprise = number> extends Pins<Enterprise> {
  /** They have agreed, but do not count: they have since refused, or a what-if leaves them out. */
  readonly out: readonly Enterprise[];
}

/** Those that the files hold, each once. After a merge, one that is pinned both ways is not invited. */
export function findPins(source: StudySource, { edits }: Choices, pins: Pins<EnterpriseRef>): FoundPins {
  const { ledger } = source.loaded;
  const [agreed, barred] = [pins.agreed, pins.barred].map(
    (refs) => new Set(refs.map((ref) => findEnterprise(ledger, ref)).filter((row) => row !== NOT_FOUND)),
  );
  const out = leftOutBy(ledger, edits);
  for (const enterprise of repliesIn(source).refused) out.add(enterprise);
  const willing = [...agreed].filter((row) => !barred.has(row));
  return {
    agreed: willing.filter((row) => !out.has(row)),
    barred: [...barred],
    out: willing.filter((row) => out.has(row)),
  };
}

/** Nobody who has refused is invited. */
function pinsFor(source: StudySource, choices: Choices, pins: Pins<EnterpriseRef>): Pins {
  const { agreed, barred } = findPins(source, choices, pins);
  return { agreed, barred: [...barred, ...repliesIn(source).refused] };
}

/** The edit that holds the round among these alone. */
export function invitationOf(loaded: Ledger, members: ArrayLike<number>): Edit {
  return { kind: "only-group", group: listRef(loaded, Int32Array.from(members).sort(), BY_INVITATION) };
}
