import type { i18n } from "i18next";
import { nameShortfall } from "../analysis/namedShortfall";
import { wholeTotals } from "../analysis/wholeTotals";
import type { Doubt } from "../import/doubts";
import { formatUnits, plainCurrency, sumUnits, type Unit } from "../ledger/money";
import type { Goal } from "../models/amendment";
import { MODELS, type Model } from "../models/model";
import type { Infeasible, Solved } from "../models/outcome";
import { amendedBy, compare, editionOf } from "../tables/editions";
import { figuresUnder, type FigureId } from "../tables/headline";
import { describeDoubt } from "../wording/describeDoubt";
import { describeShortfall, describeUnit } from "../wording/describeSolving";
import { localDecimal, shortOfWhole } from "../wording/numbers";
import type { Run, SolvedRun } from "../round/run";
import { printable } from "../wording/printable";

type Amount = Exclude<FigureId, "supply" | "demand"> | "transportCost" | "objective";

/** What `--json` prints. Scripts rely on these names. Amounts are exact decimal text. */
export interface Summary extends Partial<Record<Amount, string>> {
  readonly model: Model;
  readonly status: "optimal" | "infeasible";
  readonly verified: boolean;
  /** For a bare network, its nodes and its arcs. */
  readonly enterprises: number;
  readonly debts: number;
  /** Null beside a scale, so that no script takes thousands for the currency itself. */
  readonly currency: string | null;
  /** Given where `currency` does not tell what the amounts are counted in. */
  readonly unit?: Unit;
  readonly doubts: readonly (Doubt & { readonly message: string })[];
  /** What takes no part, in the round's currency. */
  readonly excluded: string;
  /** The part of that which is left out by a what-if or a withdrawal, and would otherwise take part. */
  readonly leftOut?: string;
  /** Of an issued plan. An amendment also has its goal, and how many enterprises it has raised and reduced. */
  readonly edition?: number;
  readonly goal?: Goal;
  readonly raised?: number;
  readonly reduced?: number;
  /** The figures count on a purchase that is only tried. */
  readonly imaginedPurchase?: true;
  readonly reason?: string;
  readonly seconds?: Record<"read" | "solve" | "verify", number>;
}

export function summarise(run: Run<Solved | Infeasible>, translator: i18n): Summary {
  const { input, exclusions, outcome } = run;
  const { report } = run.loaded;
  const ledger = input.kind === "ledger" ? input.ledger : null;
  const money = (units: number): string => formatUnits(units, ledger?.decimals ?? 0);
  const [enterprises, debts] =
    input.kind === "ledger"
      ? [input.ledger.enterprises.count, input.ledger.debts.count]
      : [input.network.nodeCount, input.network.arcCount];
  const { model, status, verified } = outcome;
  const unit = describeUnit(report.unit, translator);
  const doubts = report.doubts.map((doubt) => ({
    ...doubt,
    message: describeDoubt(doubt, unit, translator),
  }));
  const head = {
    model,
    status,
    verified,
    enterprises,
    debts,
    ...unitFields(ledger),
    doubts,
    excluded: money(sumUnits(exclusions.amount)),
  };

  if (outcome.status === "infeasible") {
    const { summary, causes } = describeShortfall(nameShortfall(input, outcome.shortfall), translator);
    const total = money(ledger ? sumUnits(ledger.debts.amount) : 0);
    return { ...head, total, reason: [summary, ...causes].join("\n") };
  }
  const { total, cleared, remaining, borrowed, barter, transportCost, objective } = outcome.totals;
  return {
    ...head,
    total: money(total),
    cleared: money(cleared),
    remaining: money(remaining),
    borrowed: money(borrowed),
    ...(ledger?.enterprises.ownFunds && { ownFunds: money(outcome.totals.ownFunds) }),
    barter: money(barter),
    transportCost,
    objective,
    ...(run.effects.amountLeftOut > 0 && { leftOut: money(run.effects.amountLeftOut) }),
    ...(ledger?.endsWithPurchase && { imaginedPurchase: true }),
    ...editionFields({ ...run, outcome }),
  };
}

function editionFields(run: SolvedRun): Pick<Summary, "edition" | "goal" | "raised" | "reduced"> {
  const [edition, amended] = [editionOf(run), amendedBy(run)];
  if (edition === null) return {};
  if (!amended) return { edition };
  const { raised, reduced } = compare(amended, run);
  return { edition, goal: run.standing?.goal ?? undefined, raised, reduced };
}

function unitFields(ledger: Unit | null): Pick<Summary, "currency" | "unit"> {
  const { scale = null, currency = null } = ledger ?? {};
  const code = plainCurrency({ scale, currency });
  return scale === null && code === currency ? { currency } : { currency: code, unit: { scale, currency } };
}

/** People are shown the headline of the page: the debts that are left out stay in the total, and in what remains. */
export function withWholeTotals(summary: Summary, { input, outcome, exclusions, effects }: Run): Summary {
  if (input.kind !== "ledger" || outcome.status !== "optimal") return summary;
  const money = (units: number): string => formatUnits(units, input.ledger.decimals);
  const { total, cleared, remaining } = wholeTotals(input, outcome);
  const excluded = money(sumUnits(exclusions.amount) - effects.amountLeftOut);
  return { ...summary, total: money(total), cleared: money(cleared), remaining: money(remaining), excluded };
}

export function readableSummary(summary: Summary, translator: i18n): string {
  const t = translator.getFixedT(null, "terminal");
  const figure = (decimal: string | number): string => localDecimal(String(decimal), translator.language);
  const isBare = summary.model === "circulation";
  const rows: [label: string, value: string][] = [
    [t(isBare ? "summary.nodes" : "summary.enterprises"), figure(summary.enterprises)],
    [t(isBare ? "summary.arcs" : "summary.debts"), figure(summary.debts)],
  ];
  if (summary.currency) {
    const name = summary.currency === "RUB" ? translator.t("documents:roubles") : summary.currency;
    rows.push([t("summary.currency"), name]);
  }
  if (summary.unit) rows.push([t("summary.unit"), printable(describeUnit(summary.unit, translator))]);
  for (const amount of amountsOf(summary.model)) {
    const value = summary[amount];
    if (value !== undefined) rows.push([t(`summary.${amount}`), figure(value)]);
    if (amount === "remaining" && summary.leftOut) rows.push([t("summary.leftOut"), figure(summary.leftOut)]);
    if (value !== undefined && amount === "cleared" && Number(summary.total) > 0) {
      // In whole units, which a double holds exactly. Both have the ledger's decimals.
      const [part, whole] = [value, summary.total].map((text) => Number(text?.replace(".", "")));
      const percent = 100 * shortOfWhole(part / whole, 2);
      rows.push([t("summary.share"), figure(percent.toFixed(2))]);
    }
  }
  if (Number(summary.excluded) > 0) rows.push([t("summary.excluded"), figure(summary.excluded)]);
  for (const name of ["edition", "raised", "reduced"] as const) {
    const value = summary[name];
    if (value !== undefined) rows.push([t(`summary.${name}`), figure(value)]);
  }
  for (const stage of ["read", "solve", "verify"] as const) {
    if (summary.seconds)
      rows.push([t(`summary.seconds.${stage}`), figure(summary.seconds[stage].toFixed(3))]);
  }

  const width = Math.max(...rows.map(([label, value]) => label.length + value.length)) + 3;
  return [
    t(`summary.${summary.goal === "reduce" ? "bestWithin" : summary.status}`, { model: summary.model }),
    ...(summary.doubts.length > 0 ? [t("summary.doubts", { total: summary.doubts.length })] : []),
    "",
    ...rows.map(([label, value]) => label + value.padStart(width - label.length)),
    ...(summary.reason ? ["", summary.reason] : []),
  ].join("\n");
}

/** The headline's figures that a summary has, and what the plan costs. */
function amountsOf(model: Model): Amount[] {
  return [
    ...figuresUnder(model).filter((id) => id !== "supply" && id !== "demand"),
    ...(MODELS[model].barter ? (["transportCost"] as const) : []),
    "objective",
  ];
}
