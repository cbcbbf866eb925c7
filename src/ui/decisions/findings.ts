// The studies that the user has asked for. The tab, the slides and the report all follow these.
import { suggestedSize, type InvitationCurve } from "../../analysis/studies/invitations/curve";
import { holdsAll, type InvitationList } from "../../analysis/studies/invitations/list";
import { NO_PINS } from "../../analysis/studies/invitations/pins";
import type { Critical } from "../../analysis/studies/refusals/critical";
import type { Range } from "../../analysis/studies/refusals/range";
import { CRITICAL_SHOWN } from "../../export/report/decisions";
import type { Choices } from "../../project/project";
import { choicesOf, isSameChoice, type Studies, uninvited } from "../../project/studies";
import type { ScenarioComparison } from "../../tables/scenarioComparison";
import type { Pinned } from "../../worker/studiesApi";
import type { RunSummary } from "../../worker/summary";
import { useAnswer, type Answer } from "../bridge/useAnswer";
import { idOf } from "../bridge/idOf";
import { type StudyProgress, useStudy, useStudyList } from "../bridge/useStudy";
import { useLanguage, translator } from "../state/preferences";
import { useProject } from "../state/project";
import { useRecord } from "../state/record";
import { useStudies } from "../state/studies";

export interface InvitationFindings {
  readonly curve: InvitationCurve | undefined;
  /** Null until the search has ended. */
  readonly list: InvitationList | null;
  /** How many were asked for. Null until the curve has suggested a number. */
  readonly size: number | null;
  /** Stands for the list. */
  readonly key: string;
  readonly stage: "curve" | "list";
  readonly progress: StudyProgress;
}

/** See `holdsAll` for why there can be two searches. */
export function useInvitation(isWanted = true): InvitationFindings & { readonly isSettled: boolean } {
  const { pins, invited } = useStudies();
  const { value, pending } = usePinned();
  const free = useSearch(isWanted ? { ...pins, agreed: NO_PINS.agreed } : null, invited);
  const agreed = value?.agreed.map(({ enterprise }) => enterprise) ?? [];
  const isShort = free.list !== null && !holdsAll(free.list, agreed);
  const pinned = useSearch(isShort ? pins : null, invited);
  return { ...(isShort ? pinned : free), isSettled: !pending };
}

function useSearch(pins: Studies["pins"] | null, wanted: number | null): InvitationFindings {
  const choices = uninvited(useProject());
  const tracing = useStudy(pins && { kind: "curve", choices, pins });
  const curve = tracing.done === 1 ? tracing.found : undefined;
  const size = wanted ?? (curve ? suggestedSize(curve) : null);
  const search = useStudy(
    pins && curve && size !== null ? { kind: "list", choices, pins, curve, size } : null,
  );
  const [stage, progress] = curve ? (["list", search] as const) : (["curve", tracing] as const);
  return { curve: tracing.found, list: search.found ?? null, size, key: search.key, stage, progress };
}

export function usePinned(): Answer<Pinned> {
  const pins = useStudies((studies) => studies.pins);
  const signatures = useRecord((record) => record.signatures);
  return useAnswer((api) => api.studies.pinned(pins), [idOf(pins), idOf(signatures)]);
}

export function useRange(choices: Choices | null): StudyProgress & { readonly found: Range | undefined } {
  const percent = useStudies(({ refusalPercent }) => refusalPercent);
  return useStudy(choices && { kind: "range", choices: plain(choices), percent });
}

export function useCritical(
  choices: Choices | null,
): StudyProgress & { readonly found: Critical | undefined } {
  return useStudy(choices && { kind: "critical", choices: plain(choices), count: CRITICAL_SHOWN });
}

/** A project's files need not travel with its choices. */
function plain({ settings, edits }: Choices): Choices {
  return { settings, edits };
}

export interface ScenarioFindings {
  /** The kept scenarios, and after them the present plan if that is asked for and is none of them. */
  readonly comparison: Answer<ScenarioComparison>;
  /** The place of the present plan among those, or -1. */
  readonly present: number;
  readonly progress: StudyProgress;
}

/** `by` is the id of a grouping, or null for enterprises. */
export function useScenarios(
  result: RunSummary,
  by: string | null,
  { withPresent = false } = {},
): ScenarioFindings {
  const project = useProject();
  const language = useLanguage();
  const { scenarios, base } = useStudies();
  const kept = scenarios.map((scenario, place) => ({
    // A name is the user's own text, and may give an enterprise away.
    name: result.isAnonymous
      ? translator.t("decisions:scenarios.numbered", { number: place + 1 })
      : scenario.name,
    ...choicesOf(scenario, result),
  }));
  const isKept = kept.some((each) => isSameChoice(each, project));
  const all =
    withPresent && !isKept
      ? [...kept, { name: translator.t("decisions:scenarios.present"), ...plain(project) }]
      : kept;
  const { found, key, ...progress } = useStudyList(
    all.map((each) => ({ kind: "scenario", choices: plain(each) }) as const),
  );
  const entries = all.map((each, place) => ({ ...each, figures: found[place] }));
  const comparison = useAnswer(
    (api) => api.studies.compare({ entries, base, by }, language),
    [key, all.map(({ name }) => name), progress.done, base, by, language],
  );
  return { comparison, present: all.findIndex((each) => isSameChoice(each, project)), progress };
}
