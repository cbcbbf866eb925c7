// The few totals that sum up a plan, for the page, the slides, the documents and the terminal.
import type { Whole } from "../ledger/ledger";
import { MODELS, type Model, type Parts } from "../models/model";
import type { Totals } from "../models/outcome";
import type { Tone } from "./table";

/** In the order in which documents list them. The page's test ids and the JSON summary use these names. */
const FIGURE_IDS = [
  "total",
  "cleared",
  "remaining",
  "borrowed",
  "ownFunds",
  "supply",
  "demand",
  "barter",
  "balancing",
] as const;
export type FigureId = (typeof FIGURE_IDS)[number];

export const HEADLINE = {
  total: { label: "before", tone: undefined, under: ({ debts }) => debts },
  cleared: { label: "cleared", tone: "setoff", under: ({ debts }) => debts },
  remaining: { label: "remaining", tone: "debt", under: ({ debts }) => debts },
  borrowed: { label: "borrowed", tone: "loan", under: ({ loans }) => loans },
  ownFunds: { label: "ownFunds", tone: "loan", under: ({ loans }) => loans },
  supply: { label: "supply", tone: undefined, under: ({ debts, barter }) => barter && !debts },
  demand: { label: "demand", tone: undefined, under: ({ debts, barter }) => barter && !debts },
  barter: { label: "bartered", tone: "barter", under: ({ barter }) => barter },
  balancing: { label: "balancing", tone: "barter", under: ({ barter }) => barter },
} as const satisfies Record<FigureId, { label: string; tone?: Tone; under: (parts: Parts) => boolean }>;

export interface HeadlineFigure {
  readonly id: FigureId;
  /** The key of its text. */
  readonly label: `page:headline.${(typeof HEADLINE)[FigureId]["label"]}`;
  readonly tone?: Tone;
  readonly units: number;
}

export interface Headline {
  /** Those that the model shows. */
  readonly figures: readonly HeadlineFigure[];
  /** What the plan achieves, out of `base`. */
  readonly main: HeadlineFigure;
  readonly base: HeadlineFigure;
  readonly share: number;
  /** Any figure, shown or not. */
  readonly figure: (id: FigureId) => HeadlineFigure;
}

export function figuresUnder(model: Model): FigureId[] {
  return FIGURE_IDS.filter((id) => HEADLINE[id].under(MODELS[model]));
}

/** People compare plans by `wholeTotals`. What is signed or booked has the plan's own totals. */
export function headlineOf(model: Model, totals: Totals, goods: Pick<Whole, "supply" | "demand">): Headline {
  const units = {
    ...totals,
    supply: goods.supply,
    demand: goods.demand,
    balancing: totals.lots?.balancing ?? 0,
  };
  const figure = (id: FigureId): HeadlineFigure => ({
    id,
    label: `page:headline.${HEADLINE[id].label}`,
    tone: HEADLINE[id].tone,
    units: units[id],
  });
  const [main, base] =
    model === "barter" ? [figure("barter"), figure("supply")] : [figure("cleared"), figure("total")];
  return {
    // Few rounds have own funds or balancing payments.
    figures: figuresUnder(model)
      .map(figure)
      .filter(({ id, units }) => (id !== "ownFunds" && id !== "balancing") || units > 0),
    main,
    base,
    share: base.units > 0 ? main.units / base.units : 0,
    figure,
  };
}
