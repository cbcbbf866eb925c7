import type { i18n } from "i18next";
import type { Loaded } from "../round/load";
import { hasPlan, type Run, type SolvedRun } from "../round/run";
import { createTranslator, type Language } from "../wording/translator";

/** Long work is done in slices, short enough for the tables to answer in between without a noticeable wait. */
export const SLICE_MS = 50;

/** The data that the worker keeps between calls. Every topic of its API reads from here. */
export class Session {
  #loaded: Loaded | null = null;
  #present: { readonly id: number; readonly run: Run } | null = null;
  /** The last plan that the user saw before the present one. */
  previous: SolvedRun | null = null;

  get loaded(): Loaded {
    if (!this.#loaded) throw new Error("No files are loaded");
    return this.#loaded;
  }

  get run(): Run {
    if (!this.#present) throw new Error("Nothing has been solved");
    return this.#present.run;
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

  load(loaded: Loaded): void {
    this.#loaded = loaded;
    this.#present = this.previous = null;
  }

  /** Releases what is no longer needed before `next` allocates memory. `shownId` is the run on the screen. */
  async advance(id: number, shownId: number | null, next: () => Run | Promise<Run>): Promise<Run> {
    // A copy, so that what `perRun` cached for it can be freed.
    if (this.#present?.id === shownId && hasPlan(this.#present.run)) this.previous = { ...this.#present.run };
    this.#present = null;
    this.#present = { id, run: await next() };
    return this.run;
  }
}

const translators: Partial<Record<Language, i18n>> = {};

export function translatorFor(language: Language): i18n {
  return (translators[language] ??= createTranslator(language));
}
