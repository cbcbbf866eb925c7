import type { Command } from "commander";
import type { i18n } from "i18next";
import { isDeepStrictEqual } from "node:util";
import { NO_SIGNATURES } from "../analysis/amending/signatures";
import { type Edit, withEdit } from "../analysis/whatIf/edit";
import type { Decisions } from "../export/report/decisions";
import { scopesOf, type Answers } from "../import/answers";
import type { Unit } from "../ledger/money";
import { chooseModel, type Settings } from "../models/settings";
import { describeProjectProblem, ProjectError } from "../project/problems";
import { fixesLedger, type Snapshot } from "../project/snapshot/snapshot";
import { isAmountPool, isOtherUnit, withoutAmounts } from "../project/units";
import type { Work } from "../project/work";
import { describeDiscrepancy } from "../round/describeVerdict";
import { type LoadedInput, loadRound } from "../round/load";
import type { Opened } from "../round/open";
import { solveOrRestore, underChoices } from "../round/plan";
import { invitationOf } from "../round/studies";
import type { NetworkRun } from "../tables/bareNetwork";
import type { Run } from "../tables/run";
import { describeProblem } from "../wording/describeReading";
import { describeSolveProblem, describeUnit } from "../wording/describeSolving";
import { foldNotices } from "../wording/foldNotices";
import { printable } from "../wording/printable";
import { CommandError, EXIT } from "./exit";
import { warn } from "./output";
import { showProgress } from "./progress";
import { describeDoubtWithFlags, describeQuestionWithFlags } from "./questionHints";
import { hasUnclearDates } from "../ledger/age";
import type { Choices, Sources } from "../project/project";
import { answersUnder, withBadRowsNamed } from "../project/sources";
import { furtherHints, requireMerged } from "./registerOptions";
import { findInvitation, requireSetOff } from "./studies";
import { refuseWithout, type Without, editsWithout } from "./withoutOptions";

/** What the flags say. */
export interface Given {
  readonly answers: Answers;
  readonly settings: Partial<Settings>;
  readonly without: Without;
  /** How many enterprises. */
  readonly invite: number | undefined;
  readonly strict: boolean;
}

export interface OpenedWork extends Opened {
  /** The unit in which its pool and its edits were set, where its files may now be read in another. */
  readonly unit?: Unit;
}

export interface OpenRound extends Pick<Decisions, "invitation"> {
  readonly work: Work;
  readonly run: Run | NetworkRun;
  readonly readSeconds: number;
}

/** Takes the round that a command names to its plan. It prints the notices, or stops at what stands in the way. */
export async function openRound(
  command: Command,
  open: () => Promise<OpenedWork>,
  given: Given,
  translator: i18n,
): Promise<OpenRound> {
  const started = performance.now();
  const { work, verified, unit } = await open();
  const { project, snapshot } = work;
  const settings = { ...project.settings, ...given.settings };
  if (given.settings.maxAge && !settings.cutOff)
    command.error("error: option '--max-age' needs --cut-off <YYYY-MM-DD>");
  try {
    let { sources } = project;
    let loaded = verified?.loaded ?? (await load(sources, snapshot, given.answers, translator));
    const isUnclear = loaded.input.kind === "ledger" && hasUnclearDates(loaded.input.ledger.debts);
    // A flag speaks of this very run. A saved answer was given before the cut-off could turn more rows bad.
    const said = skipsBadRows(given.answers) ? sources : withBadRowsNamed(sources, loaded.report);
    const answers = fixesLedger(snapshot) ? null : answersUnder(settings, said.answers, isUnclear);
    if (answers)
      loaded = await load((sources = { ...sources, answers }), snapshot, given.answers, translator);
    printNotices(loaded, translator);
    raiseDoubts(loaded, given.strict, fixesLedger(snapshot), translator);
    const readSeconds = (performance.now() - started) / 1000;

    requireGoods(settings, loaded, translator);
    const edits = editsInUnit(project, unit, loaded.report.unit, given, translator);
    const { input } = loaded;
    if (input.kind === "network") refuseWithout(given.without, translator);
    const left =
      input.kind === "ledger" ? editsWithout(edits, given.without, input.ledger, translator) : edits;
    const { choices, invitation } = await inviting(
      { settings, edits: left },
      given.invite,
      loaded,
      work,
      translator,
    );
    const isAsSaved = isDeepStrictEqual(choices, { settings: project.settings, edits: project.edits });
    const run = await showProgress(translator, async (onProgress) => {
      if (!verified && !snapshot.certificate)
        return (await solveOrRestore(loaded, { ...project, ...choices }, snapshot, onProgress)).run;
      // A saved plan is checked under the choices that it was made for.
      const planned = verified ?? (await solveOrRestore(loaded, project, snapshot, onProgress));
      return isAsSaved ? planned.run : underChoices(planned, choices, onProgress);
    });
    return { work: { ...work, project: { ...project, sources, ...choices } }, run, readSeconds, invitation };
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    const reason = describeProjectProblem(error.problem, translator);
    throw new CommandError(`${command.args[0]}: ${reason}\n${translator.t("terminal:afresh.instead")}`);
  }
}

/** The choices among the `invited` that the search finds best, if a number is given. */
async function inviting(
  choices: Choices,
  invited: number | undefined,
  { input, report }: LoadedInput,
  { studies: { pins } }: Work,
  translator: i18n,
): Promise<{ choices: Choices } & Pick<Decisions, "invitation">> {
  if (invited === undefined) return { choices };
  if (input.kind === "network")
    throw new CommandError(translator.t("terminal:bareNetwork", { flag: "--invite" }));
  const { ledger } = input;
  requireSetOff("--invite", chooseModel(ledger, choices.settings), translator);
  const source = { loaded: { ledger, report }, editions: [], signatures: NO_SIGNATURES };
  const invitation = await findInvitation(source, choices, { pins, invited }, translator);
  const edits = withEdit(choices.edits, invitationOf(ledger, invitation.list.members));
  return { choices: { ...choices, edits }, invitation };
}

/** `flagged` is what the flags said. */
async function load(
  sources: Sources,
  snapshot: Snapshot,
  flagged: Answers,
  translator: i18n,
): Promise<LoadedInput> {
  const loading = await showProgress(translator, (onProgress) => loadRound(sources, snapshot, onProgress));
  if (loading.status === "refused") throw new CommandError(describeProblem(loading.problem, translator));
  const { tables } = loading.report;
  const names = new Set([...sources.files, ...tables].map(({ name }) => name));
  const scopes = new Set(tables.flatMap(({ file, sheet }) => scopesOf(file, sheet)));
  const name = Object.keys(flagged.tables).find((named) => !names.has(named) && !scopes.has(named));
  // The flags after a mistyped name would be dropped in silence.
  if (name !== undefined)
    throw new CommandError(
      translator.t("terminal:unknownTable", { name, names: [...names].join(", ") }),
      EXIT.usage,
    );
  if (loading.status === "read") {
    requireMerged(flagged, loading.report, translator);
    return loading;
  }
  const questions = loading.questions.map((question) =>
    describeQuestionWithFlags(question, tables.length, translator),
  );
  throw new CommandError(questions.join("\n"));
}

function printNotices(loaded: LoadedInput, translator: i18n): void {
  for (const { text } of foldNotices(loaded.report.notices, translator)) warn(text);
  printDiscrepancy(loaded, translator);
}

export function printDiscrepancy({ discrepancy }: LoadedInput, translator: i18n): void {
  if (!discrepancy) return;
  const { summary, lines } = describeDiscrepancy(discrepancy, translator);
  warn([summary, ...lines, translator.t("terminal:afresh.offer")].map(printable).join("\n  "));
}

/** Amounts are never converted. A pool that was set in another unit must be given again, and such edits are dropped. */
function editsInUnit(
  saved: Choices,
  before: Unit | undefined,
  now: Unit,
  given: Given,
  translator: i18n,
): readonly Edit[] {
  const bare = before && isOtherUnit(before, now) && withoutAmounts(saved);
  if (!bare) return saved.edits;
  const pool = `${saved.settings.pool} ${describeUnit(before, translator)}`.trim();
  if (isAmountPool(saved.settings) && given.settings.pool === undefined)
    throw new CommandError(translator.t("terminal:poolInOtherUnit", { pool }));
  if (bare.edits.length < saved.edits.length) warn(translator.t("rounds:otherUnit"));
  return bare.edits;
}

function skipsBadRows({ everyTable, tables }: Answers): boolean {
  return [everyTable, ...Object.values(tables)].some(({ skipBadRows }) => skipBadRows);
}

/** They come last, where they are seen. Only a saved ledger goes on past one, since it opens as it was saved. */
function raiseDoubts({ report }: LoadedInput, strict: boolean, isSaved: boolean, translator: i18n): void {
  const open = strict ? [...report.doubts, ...report.assumed] : report.doubts;
  if (open.length === 0) return;
  const doubts = open.map((doubt) =>
    [describeDoubtWithFlags(doubt, report, translator), ...furtherHints(doubt, translator)].join("\n  "),
  );
  if (strict || !isSaved) throw new CommandError(doubts.join("\n"));
  warn([translator.t("terminal:doubts"), ...doubts].join("\n"));
}

/** The one missing table that is worth a refusal: other models have debts to clear without goods. */
function requireGoods({ model }: Settings, { report }: LoadedInput, translator: i18n): void {
  if (model === "barter" && !report.tables.some(({ kind }) => kind === "goods"))
    throw new CommandError(
      describeSolveProblem({ code: "missing-table", model, table: "goods" }, translator),
    );
}
