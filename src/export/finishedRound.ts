import type { LedgerPlan } from "../analysis/links";
import { unitOf } from "../import/map/headers";
import type { ReadingReport } from "../import/reading";
import type { Input } from "../ledger/input";
import type { Ledger } from "../ledger/ledger";
import type { Solved, Totals } from "../models/outcome";
import { PARTS, type Model, type Parts, type Settings } from "../models/settings";

/** A solved round, with the files that it came from. */
export interface FinishedRound {
  readonly loaded: { readonly input: Input; readonly report: ReadingReport };
  /** With the what-if edits applied. */
  readonly input: Input;
  /** For each debt of `input`, its row among those loaded. Null when none was left out. */
  readonly keptDebts: Int32Array | null;
  readonly settings: Settings;
  readonly outcome: Solved;
}

/** A finished round between enterprises, as opposed to a flow in a bare network. */
export interface LedgerRound extends Pick<FinishedRound, "keptDebts" | "settings"> {
  readonly loaded: Ledger;
  readonly ledger: Ledger;
  readonly model: Exclude<Model, "circulation">;
  readonly parts: Parts;
  readonly plan: LedgerPlan;
  readonly totals: Totals;
  /** The unit that the files' headers name. No figure is converted, so whatever leaves must name it too. */
  readonly scale: Scale | null;
  /** Unlike the ledger's, this is known beside a scale too. */
  readonly currency: string | null;
}

const SCALES = { 0.01: "cents", 1e3: "thousands", 1e6: "millions", 1e9: "billions" } as const;
type Scale = (typeof SCALES)[keyof typeof SCALES];

export function ledgerRound(finished: FinishedRound): LedgerRound | null {
  const { loaded, input, keptDebts, settings, outcome } = finished;
  const { model, plan, totals } = outcome;
  if (input.kind === "network" || loaded.input.kind === "network") return null;
  if (model === "circulation" || plan.kind === "circulation") return null;
  const scaled = loaded.report.notices.find((notice) => notice.code === "scaledUnit");
  const { currencies } = loaded.report;
  return {
    ...{ model, plan, totals, keptDebts, settings },
    loaded: loaded.input.ledger,
    ledger: input.ledger,
    parts: PARTS[model === "redistribution" ? "offset" : model],
    currency: scaled && currencies.length === 1 ? currencies[0] : input.ledger.currency,
    scale: scaled ? SCALES[unitOf(scaled.header).scale as keyof typeof SCALES] : null,
  };
}
