import type { i18n } from "i18next";
import type { InvitationList } from "../analysis/studies/invitations/list";
import { NO_RECORD, type RoundRecord } from "../project/record";
import { isSameChoice } from "../project/studies";
import type { LoadedInput } from "../round/load";
import type { Planned } from "../round/plan";
import { solveRun } from "../round/run";
import { isNetworkRun, type NetworkRun, type SolvedNetworkRun } from "../tables/bareNetwork";
import { hasPlan, type Run, type SolvedRun } from "../tables/run";
import { createTranslator, type Language } from "../wording/translator";
import { ShownRound } from "./shownRound";

/** Long work is done in slices, short enough for the tables to answer in between without a noticeable wait. */
export const SLICE_MS = 50;

/** The invitation list that the page has found, for its table. */
interface ListedInvitation {
  readonly list: InvitationList;
  readonly agreed: readonly number[];
}

/** The data that the worker keeps between calls. Every topic of its API reads from here. */
export class Session {
  #loaded: LoadedInput | null = null;
  #present: { readonly id: number; readonly run: Run | NetworkRun } | null = null;
  /** For a what-if of a round that is not issued, the plan without its edits. */
  #unedited: SolvedRun | null = null;
  #record = NO_RECORD;
  #invitation: ListedInvitation | null = null;
  /** How often those two have been set. */
  #changes = 0;
  /** What a preview or a verdict has read, and the user may go on to load. */
  candidate: LoadedInput | null = null;
  /** The editions of an issued round, each checked once. */
  editions: readonly SolvedRun[] = [];
  /** Whatever goes onto a screen or into a result file is read from here. */
  readonly shown = new ShownRound(this);

  get loaded(): LoadedInput {
    if (!this.#loaded) throw new Error("No files are loaded");
    return this.#loaded;
  }

  get present(): Run | NetworkRun {
    if (!this.#present) throw new Error("Nothing has been solved");
    return this.#present.run;
  }

  /** The page asks a bare network only for its summary, its flows and its files. All else starts here. */
  get run(): Run {
    const { present } = this;
    if (isNetworkRun(present)) throw new Error("A bare network has no ledger");
    return present;
  }

  /** Null unless the round is a bare network with a flow. */
  get solvedNetwork(): SolvedNetworkRun | null {
    const { present } = this;
    return isNetworkRun(present) && hasPlan(present) ? present : null;
  }

  /** Given by the page, and never the same twice. */
  get runId(): number | null {
    return this.#present?.id ?? null;
  }

  get solved(): SolvedRun {
    const { run } = this;
    if (!hasPlan(run)) throw new Error("This round has no plan");
    return run;
  }

  get lastEdition(): SolvedRun {
    const edition = this.editions.at(-1);
    if (!edition) throw new Error("This round has not been issued");
    return edition;
  }

  /** What the present plan is compared with: in an issued round, always an edition. */
  get baseline(): SolvedRun | null {
    const { standing } = this.run;
    return standing ? (standing.earlier.at(-1) ?? null) : this.#unedited;
  }

  get record(): RoundRecord {
    return this.#record;
  }

  set record(record: RoundRecord) {
    this.#record = record;
    this.#changes++;
  }

  get invitation(): ListedInvitation | null {
    return this.#invitation;
  }

  set invitation(invitation: ListedInvitation | null) {
    this.#invitation = invitation;
    this.#changes++;
  }

  /** Changes whenever any table may have. */
  get version(): string {
    return `${String(this.runId)} ${this.#changes}`;
  }

  load(loaded: LoadedInput): void {
    this.#loaded = loaded;
    this.editions = [];
    this.candidate = this.#present = this.#unedited = this.#invitation = null;
  }

  /** The page takes the same run under other labels for a new one. */
  renumber(id: number): void {
    this.#present = { id, run: this.present };
  }

  /**
   * Releases what is no longer needed before `next` allocates memory. `shownId` is the run on the screen.
   * `next` is given the plan that the present what-if is compared with, to which the user may be going back.
   */
  async advance(
    id: number,
    shownId: number | null,
    next: (unedited: SolvedRun | null) => Promise<Planned>,
  ): Promise<void> {
    const present = this.#present;
    const seen =
      present?.id === shownId && !isNetworkRun(present.run) && hasPlan(present.run) ? present.run : null;
    // Runs are copied, so that what `perRun` has cached for a view of one can be freed.
    const known = [seen && { ...seen }, this.#unedited].filter((plan) => plan !== null);
    this.#present = null;
    const planned = await next(this.#unedited);
    const run = { ...planned.run };
    const isWhatIf = !isNetworkRun(run) && run.edits.length > 0 && !run.standing;
    this.editions = planned.editions;
    this.#unedited = isWhatIf ? withoutEdits(run, known) : null;
    this.#present = { id, run };
  }
}

/** It is solved only if it is not among the `known` plans. Null if there is none. */
function withoutEdits({ loaded, settings }: Run, known: readonly SolvedRun[]): SolvedRun | null {
  const choices = { settings, edits: [] };
  const run = known.find((plan) => isSameChoice(plan, choices)) ?? solveRun(loaded, choices, () => undefined);
  return hasPlan(run) ? run : null;
}

const translators: Partial<Record<Language, i18n>> = {};

export function translatorFor(language: Language): i18n {
  return (translators[language] ??= createTranslator(language));
}
