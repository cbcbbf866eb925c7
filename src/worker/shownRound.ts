import type { Edit } from "../analysis/whatIf/edit";
import type { Ledger } from "../ledger/ledger";
import { Anonymiser } from "../round/anonymise";
import type { LoadedInput } from "../round/load";
import type { Run, SolvedRun } from "../tables/run";
import { CATALOGS } from "../wording/catalogs";
import type { Language } from "../wording/translator";

/** A session's runs, under their real names. */
interface Runs {
  readonly loaded: LoadedInput;
  readonly run: Run;
  readonly solved: SolvedRun;
  readonly baseline: SolvedRun | null;
}

/** The session's runs as screens and result files show them: as they are, or with labels in place of names. */
export class ShownRound {
  /** The language of the labels. Null while names are shown. */
  #labels: Language | null = null;
  /** By the loaded ledger, and by the real run. Each lives as long as its key. */
  #anonymisers = new WeakMap<Ledger, Anonymiser>();
  #runs = new WeakMap<Run, Run>();

  constructor(private readonly session: Runs) {}

  get isAnonymous(): boolean {
    return this.#labels !== null;
  }

  get run(): Run {
    return this.shown(this.session.run);
  }

  get solved(): SolvedRun {
    return this.shown(this.session.solved);
  }

  get baseline(): SolvedRun | null {
    const { baseline } = this.session;
    return baseline && this.shown(baseline);
  }

  label(labels: Language | null): void {
    if (labels === this.#labels) return;
    this.#labels = labels;
    this.#anonymisers = new WeakMap();
    this.#runs = new WeakMap();
  }

  /** An edit of what is shown, in real names. */
  reveal(edit: Edit): Edit {
    return this.anonymiser?.reveal(edit) ?? edit;
  }

  /** An edit of the project, as it may be shown. */
  conceal(edit: Edit): Edit {
    return this.anonymiser?.conceal(edit) ?? edit;
  }

  private shown<Known extends Run>(run: Known): Known {
    const { anonymiser } = this;
    if (!anonymiser) return run;
    if (!this.#runs.has(run)) this.#runs.set(run, anonymiser.run(run));
    return this.#runs.get(run) as Known;
  }

  /** A bare network has no names. */
  private get anonymiser(): Anonymiser | undefined {
    const { input } = this.session.loaded;
    if (!this.#labels || input.kind !== "ledger") return undefined;
    const { ledger } = input;
    if (!this.#anonymisers.has(ledger))
      this.#anonymisers.set(ledger, new Anonymiser(ledger, CATALOGS[this.#labels].present.labels));
    return this.#anonymisers.get(ledger);
  }
}
