// The studies on the command line: whom to invite, refusals, and what a project has asked for its report.
import { type Command, InvalidArgumentError } from "commander";
import type { i18n } from "i18next";
import { suggestedSize } from "../analysis/studies/invitations/curve";
import { holdsAll, type Invitation } from "../analysis/studies/invitations/list";
import { finish } from "../analysis/studies/study";
import { CRITICAL_SHOWN, type Decisions } from "../export/report/decisions";
import { hasGroups } from "../analysis/groups/grouping";
import { parseUnits } from "../ledger/money";
import { type Model, settlesDebts } from "../models/model";
import { orRefused } from "../models/solveError";
import type { Choices } from "../project/project";
import { choicesOf, NO_STUDIES, type Studies, uninvited } from "../project/studies";
import type { Work } from "../project/work";
import {
  type Findings,
  findPins,
  jobFor,
  studyOf,
  type StudyRequest,
  type StudySource,
} from "../round/studies";
import type { SolvedRun } from "../tables/run";
import { compareScenarios, type ScenarioEntry } from "../tables/scenarioComparison";
import { describeSolveProblem } from "../wording/describeSolving";
import { CommandError } from "./exit";
import { showStudying } from "./progress";

/** The function returned gives the number once parsing is done. */
export function addInviteOption(command: Command): () => number | undefined {
  command
    .optionsGroup("Model:")
    .option(
      "--invite <count>",
      "clear only among so many enterprises, the best that a search finds",
      (text) => {
        if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
        throw new InvalidArgumentError("Give the number of enterprises: a whole number from 1.");
      },
    );
  return () => command.opts<{ invite?: number }>().invite;
}

/** A bare 0.15 could mean 15%, so the sign must be there. */
export function refusalPercent(text: string): string {
  const percent = /^(.*?)\s*%$/.exec(text)?.[1].replace(",", ".") ?? "";
  if (parseUnits(percent, 0) && Number(percent) <= 100) return percent;
  throw new InvalidArgumentError("Give a chance from 0% to 100%, with its sign, such as 15%.");
}

/** A flag must not be passed over in silence. */
export function requireSetOff(flag: string, model: Model, translator: i18n): void {
  if (!settlesDebts(model)) throw new CommandError(translator.t("terminal:needsSetOff", { flag, model }));
}

export function sourceOf(run: SolvedRun, { record }: Work): StudySource {
  const { earlier = [], isIssued = false } = run.standing ?? {};
  return {
    loaded: run.loaded,
    editions: isIssued ? [...earlier, run] : earlier,
    signatures: record.signatures,
  };
}

export async function findInvitation(
  source: StudySource,
  given: Choices,
  { pins, invited }: Pick<Studies, "pins" | "invited">,
  translator: i18n,
): Promise<Invitation> {
  const choices = uninvited(given);
  async function search(agreed: Studies["pins"]["agreed"], wanted: number | null): Promise<Invitation> {
    const asked = { choices, pins: { ...pins, agreed } };
    const curve = await runStudy({ kind: "curve", ...asked }, source, translator);
    const size = wanted ?? suggestedSize(curve);
    const list = await runStudy({ kind: "list", ...asked, curve, size }, source, translator);
    if (!list) throw new Error("The search has ended with no list");
    return { curve, list };
  }
  const free = await search([], invited);
  return holdsAll(free.list, findPins(source, choices, pins).agreed) ? free : search(pins.agreed, invited);
}

/** What the flags have had found already. */
export interface Found extends Pick<Decisions, "invitation"> {
  readonly range?: Findings["range"];
}

/** For the report: what the flags have asked for, and what the project has been told to report. */
export async function decisionsFor(
  run: SolvedRun,
  work: Work,
  found: Found,
  groupBy: string,
  translator: i18n,
): Promise<Decisions> {
  const { studies } = work;
  const { ledger } = run.loaded;
  const source = sourceOf(run, work);
  const { invitations, refusals } = settlesDebts(run.outcome.model) ? studies.reported : NO_STUDIES.reported;
  const percent = studies.refusalPercent;
  const range =
    found.range ??
    (refusals && (await runStudy({ kind: "range", choices: run, percent }, source, translator)));
  const critical =
    range && (await runStudy({ kind: "critical", choices: run, count: CRITICAL_SHOWN }, source, translator));
  const entries: ScenarioEntry[] = [];
  for (const scenario of studies.scenarios) {
    const choices = choicesOf(scenario, ledger);
    const figures = await runStudy({ kind: "scenario", choices }, source, translator);
    entries.push({ name: scenario.name, ...choices, figures });
  }
  const comparison = { entries, base: studies.base, by: hasGroups(ledger) ? groupBy : null };
  return {
    invitation:
      found.invitation ?? (invitations ? await findInvitation(source, run, studies, translator) : undefined),
    refusals: range && critical ? { range, critical } : undefined,
    scenarios: entries.length > 0 ? compareScenarios(ledger, comparison, translator) : undefined,
  };
}

/** Runs it to its end, with a line of progress. */
export async function runStudy<Request extends StudyRequest>(
  request: Request,
  source: StudySource,
  translator: i18n,
): Promise<Findings[Request["kind"]]> {
  const result = await showStudying(translator, (onDone) =>
    orRefused(() => ({
      found: finish(studyOf(jobFor(request, source)), (done) => onDone(request.kind, done)),
    })),
  );
  if ("problem" in result) throw new CommandError(describeSolveProblem(result.problem, translator));
  return result.found as Findings[Request["kind"]];
}
