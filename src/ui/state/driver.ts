import { proxy } from "comlink";
import type { Versions } from "../../import/trail";
import type { Unit } from "../../ledger/money";
import { isOutOfMemory } from "../../base/outOfMemory";
import type { OnProgress } from "../../base/progress";
import { DEFAULT_SETTINGS, type Settings } from "../../models/settings";
import { isRejected, ProjectError, type Rejected } from "../../project/problems";
import type { Project, Sources } from "../../project/project";
import { NO_SNAPSHOT, type Snapshot } from "../../project/snapshot/snapshot";
import { answersUnder, evidentAnswers, withOwnMappings } from "../../project/sources";
import { isOtherUnit, withoutAmounts } from "../../project/units";
import { versionsToAsk } from "../../project/versions";
import type { Work } from "../../project/work";
import type { Language } from "../../wording/translator";
import type { LoadSummary } from "../../worker/roundApi";
import { Bridge, Interrupted, messageOf, type RemoteApi } from "../bridge/bridge";
import type { SideWorker } from "../bridge/sideWorker";
import { rememberLabels, useNamesHidden, wantedLabels } from "./names";
import { usePreferences } from "./preferences";
import { useProject } from "./project";
import { useRecord } from "./record";
import {
  isInDoubt,
  loadedSources,
  NO_ROUND,
  snapshotFor,
  useRound,
  type Activity,
  type Dates,
  type PendingFiles,
  type Saved,
  type Stop,
} from "./round";

/*
 * Keeps the worker in step with the project. One step runs at a time, and each is chosen from the latest state:
 * quick changes fold into one solve, and a result that is out of date when it arrives is never shown.
 */

/** From this many debts, a user notices the time that the snapshot of a ledger takes. */
const SLOW_TO_PACK = 50_000;

const bridge = new Bridge(fail);
/** What the worker holds. */
let held: { sources?: Sources; solved?: Project; labels?: Language | null } = {};
/** What the worker's candidate was read from. Loading it is many times as fast as reading the files again. */
let candidate: { readonly sources: Sources; readonly snapshot: Snapshot } | null = null;
/** The run of steps under way. A run that finds another one here has been abandoned. */
let run: object | null = null;
let lastRunId = 0;
/** The last project whose files were read as its cut-off needs them. */
let lastSound: Saved | null = null;

export function ask<T>(question: (api: RemoteApi) => Promise<T>): Promise<T> {
  return bridge.ask(question);
}

export function startDriver(): void {
  useProject.subscribe(resume);
  // Work that has stopped is not started again by a change of labels.
  for (const store of [useNamesHidden, usePreferences]) store.subscribe(() => held.solved && resume());
  // A worker that holds no round is sent the record with its next run.
  useRecord.subscribe(() => held.sources && sendRecord());
  // Loading the worker's code takes a moment, which is best spent while the user picks a file, after the first paint.
  requestAnimationFrame(() => setTimeout(() => bridge.start()));
}

/** Does whatever the project and the pending files still need. */
export function resume(): void {
  if (!run) void drive(nextStep());
}

/** Runs a task of the caller's first, with the same progress, cancelling and handling of failure. */
export function resumeAfter(stage: Activity["stage"], task: () => Promise<void>): void {
  reset();
  void drive({ stage, task });
}

export function cancel(): void {
  halt({ reason: "cancelled", detail: "" });
}

/** Forgets all that was computed. */
export function reset(): void {
  if (run || held.sources) abandon();
  lastSound = null;
  useRound.setState(NO_ROUND);
}

/** Gives up the round's worker for the one that has opened `work`, and has read it if it was verified. */
export function adoptWorker(opener: SideWorker, { project: { sources }, snapshot }: Work): void {
  abandon();
  opener.handTo(bridge);
  candidate = { sources, snapshot };
}

interface Step {
  readonly stage: Activity["stage"];
  readonly task: () => Promise<void>;
}

async function drive(first: Step | null): Promise<void> {
  const mine = (run = {});
  try {
    for (let step = first; step && run === mine; step = nextStep()) {
      useRound.setState({ activity: { stage: step.stage, done: null }, stop: null });
      await step.task();
    }
  } catch (error) {
    if (error instanceof ProjectError) halt({ reason: "rejected", problem: error.problem });
    else if (!(error instanceof Interrupted)) fail(messageOf(error));
  }
  if (run !== mine) return;
  run = null;
  if (candidate && !useRound.getState().pendingFiles) dropCandidate();
  useRound.setState({ activity: null, stop: null });
}

function nextStep(): Step | null {
  const project = useProject.getState();
  const { pendingFiles } = useRound.getState();
  if (pendingFiles?.stale) return { stage: "reading", task: () => readPendingFiles(pendingFiles) };
  if (project.sources.files.length === 0 || isInDoubt(pendingFiles)) return null;
  if (held.sources !== project.sources) return { stage: "reading", task: () => readProject(project) };
  if (held.solved === project)
    return held.labels === wantedLabels() ? null : { stage: "verifying", task: () => relabel(project) };
  return {
    stage: snapshotFor(project).certificate ? "verifying" : "solving",
    task: () => runProject(project),
  };
}

async function readPendingFiles(pendingFiles: PendingFiles): Promise<void> {
  const reading = await (pendingFiles.preview
    ? preview(pendingFiles.sources)
    : load(pendingFiles.sources, NO_SNAPSHOT));
  if (useRound.getState().pendingFiles !== pendingFiles) return;
  const versions = versionsIn(pendingFiles.sources, reading);
  if (isUsable(reading) && !pendingFiles.preview && versions.length === 0) {
    const sources = withOwnMappings(pendingFiles.sources, reading.report);
    held = { sources };
    const { settings, edits } = useProject.getState();
    // A cut-off that the user has changed during the first reading is the later word.
    const dates = pendingFiles.reading && pendingFiles.dates;
    const choices = { settings: dates ? { ...settings, ...dates } : settings, edits };
    const bare = isInOtherUnit(reading.report.unit) ? withoutAmounts(choices) : null;
    const before = loadedSources();
    useRound.setState({
      pendingFiles: null,
      beforeReplacement: pendingFiles.replaces && before.files.length > 0 ? before : null,
      report: reading.report,
      discrepancy: null,
      bareSettings: bare?.settings ?? null,
    });
    useProject.setState({ sources, ...(bare ?? choices) });
    return;
  }
  const loaded = {
    files: useProject.getState().sources.files,
    tables: useRound.getState().report?.tables ?? [],
  };
  const answers = reading.status !== "read" && evidentAnswers(pendingFiles.sources, reading, loaded);
  if (answers) {
    useRound.setState({ pendingFiles: { ...pendingFiles, sources: { ...pendingFiles.sources, answers } } });
    return;
  }
  if (pendingFiles.dates) takeBackCutOff();
  const reviewed = { ...pendingFiles, reading, versions, stale: false };
  if (!isInDoubt(reviewed)) {
    useRound.setState({ pendingFiles: reviewed });
    return;
  }
  // The earlier plan would pass for the plan of these files. It comes back if they are discarded.
  held.solved = undefined;
  useRound.setState({ pendingFiles: reviewed, result: null });
}

function versionsIn(sources: Sources, reading: LoadSummary): Versions[] {
  return reading.status === "read"
    ? versionsToAsk(sources, reading.report, useProject.getState().sources)
    : [];
}

/** While the files wait at a question about a cut-off, the project is as it was before the two met. */
function takeBackCutOff(): void {
  const project = useProject.getState();
  const { sources, settings } = lastSound?.project ?? { ...project, settings: DEFAULT_SETTINGS };
  if (sources === project.sources && settings.cutOff === project.settings.cutOff) return;
  useRound.setState({ result: null, ...(lastSound && { saved: lastSound }) });
  useProject.setState({ sources, settings: { ...project.settings, ...datesOf(settings) } });
}

function datesOf({ cutOff, maxAge }: Settings): Dates {
  return { cutOff, maxAge };
}

/** Whether the project's amounts were set in another unit, and so cannot stay. */
function isInOtherUnit(unit: Unit): boolean {
  const before = useRound.getState().report?.unit ?? useRecord.getState().series.at(-1);
  return before !== undefined && isOtherUnit(before, unit);
}

async function readProject(project: Project): Promise<void> {
  const { sources } = project;
  const reading = await load(sources, snapshotFor(project));
  if (useProject.getState().sources !== sources) return;
  if (isUsable(reading)) {
    held = { sources };
    useRound.setState({ report: reading.report, discrepancy: reading.discrepancy });
    return;
  }
  // Files that raise a question or a doubt become pending again, where the review can say why.
  useRound.setState({
    pendingFiles: { sources, preview: false, reading, versions: versionsIn(sources, reading), stale: false },
    report: null,
    result: null,
  });
  useProject.setState({ sources: { ...sources, files: [] } });
}

async function load(sources: Sources, snapshot: Snapshot): Promise<LoadSummary> {
  const isRead = candidate?.snapshot === snapshot && areSame(candidate.sources, sources);
  candidate = null;
  const reading =
    (isRead ? await ask((api) => api.round.loadCandidate()) : null) ??
    accepted(await ask((api) => api.round.read(sources, snapshot, "load", progressListener())));
  if (isUsable(reading)) held = {};
  return reading;
}

async function preview(sources: Sources): Promise<LoadSummary> {
  const { report, discrepancy } = useRound.getState();
  // With a discrepancy, the round's report is a saved one, and the files are now read in another way.
  if (held.sources === sources && report && !discrepancy)
    return { status: "read", report, discrepancy, isUsable: report.doubts.length === 0 };
  candidate = { sources, snapshot: NO_SNAPSHOT };
  return accepted(await ask((api) => api.round.read(sources, NO_SNAPSHOT, "preview", progressListener())));
}

function areSame(one: Sources, other: Sources): boolean {
  return one.files === other.files && JSON.stringify(one.answers) === JSON.stringify(other.answers);
}

function dropCandidate(): void {
  candidate = null;
  ask((api) => api.round.dropCandidate()).catch(() => undefined);
}

function isUsable(reading: LoadSummary): reading is LoadSummary & { status: "read"; isUsable: true } {
  return reading.status === "read" && reading.isUsable;
}

async function runProject(project: Project): Promise<void> {
  const { sources, settings, edits, issued } = project;
  const earlier = snapshotFor(project);
  const request = {
    id: ++lastRunId,
    shownId: useRound.getState().result?.id ?? null,
    settings,
    edits,
    issued,
    labels: wantedLabels(),
  };
  // The worker takes calls in order. To wait for this one would also be to wait for the screen to be drawn.
  sendRecord();
  const result = accepted(await ask((api) => api.round.solve(request, earlier, progressListener())));
  rememberLabels(edits, result);
  // The headline need not wait for the snapshot. All that needs one waits for the activity to end.
  if (!earlier.ledger && result.debts >= SLOW_TO_PACK && useProject.getState() === project)
    useRound.setState({ result, activity: { stage: "saving", done: null } });
  const isComplete = earlier.ledger !== null && earlier.certificate !== null;
  // With no memory for a snapshot, a plan is still verified. It is only solved again when it is reopened.
  const snapshot = isComplete
    ? earlier
    : await ask((api) => api.persistence.snapshot(sources, earlier).catch(() => earlier));
  if (useProject.getState() !== project) return;
  held = { ...held, solved: project, labels: request.labels };
  // Blobs come back from the worker as new objects, and the browser's storage would write the ledger again.
  const saved = { project, snapshot: { ...snapshot, ledger: earlier.ledger ?? snapshot.ledger } };
  useRound.setState({ result, saved });
  const answers = answersUnder(settings, loadedSources().answers, result.holds.unclearDates);
  if (!answers) lastSound = saved;
  else if (!issued && !useRound.getState().pendingFiles) {
    const dates = datesOf(settings);
    useRound.setState({
      pendingFiles: { sources: { ...sources, answers }, dates, preview: false, reading: null, stale: true },
    });
  }
}

function sendRecord(): void {
  ask((api) => api.record.update(useRecord.getState())).catch(() => undefined);
}

async function relabel({ edits }: Project): Promise<void> {
  const labels = wantedLabels();
  const result = await ask((api) => api.round.relabel(++lastRunId, labels));
  held.labels = labels;
  rememberLabels(edits, result);
  useRound.setState({ result });
}

function accepted<T extends object>(answer: T | Rejected): T {
  if (isRejected(answer)) throw new ProjectError(answer.problem);
  return answer;
}

/** Progress travels on a channel of its own, and so may arrive after the step that it belongs to has ended. */
function progressListener(): OnProgress {
  let shown = useRound.getState().activity;
  return proxy<OnProgress>((stage, done) => {
    if (useRound.getState().activity === shown) useRound.setState({ activity: (shown = { stage, done }) });
  });
}

function fail(detail: string): void {
  halt({ reason: isOutOfMemory(detail) ? "outOfMemory" : "crashed", detail });
}

/** Drops the work under way and the plan, until the user changes something or resumes. */
export function halt(stop: Stop): void {
  abandon();
  // The last reading of pending files is dropped too, or their review would stay open over the message.
  useRound.setState(({ pendingFiles }) => ({
    stop,
    activity: null,
    result: null,
    pendingFiles: pendingFiles && { ...pendingFiles, reading: null, stale: true },
  }));
}

function abandon(): void {
  run = candidate = null;
  held = {};
  bridge.stop();
}
