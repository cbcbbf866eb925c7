import type { i18n } from "i18next";
import { DRAWS } from "../analysis/studies/refusals/range";
import type { Doubt } from "../import/doubts";
import type { ReadingReport } from "../import/reading";
import { formatUnits, plainCurrency, sumUnits, type Unit } from "../ledger/money";
import { statedRates } from "../ledger/ownCurrency";
import type { Goal } from "../models/amendment";
import { MODELS, type Model } from "../models/model";
import { type Outcome, provedShare } from "../models/outcome";
import { obstacleTo } from "../round/plan";
import { isNetworkRun, type NetworkRun } from "../tables/bareNetwork";
import { amendedBy, compare, editionOf } from "../tables/editions";
import { figuresUnder, type FigureId } from "../tables/headline";
import { hasPlan, type Run, type SolvedRun, wholeTotalsOf } from "../tables/run";
import { describeInvitation, describeRange, type Finding } from "../wording/describeDecisions";
import { describeDoubt } from "../wording/describeDoubt";
import { describeProvedShare } from "../wording/describeProved";
import { describeShortfall, describeSolveProblem, describeUnit } from "../wording/describeSolving";
import { createFormat } from "../wording/format";
import { localDecimal, shortOfWhole } from "../wording/numbers";
import { printable } from "../wording/printable";
import type { Found } from "./studies";

type Amount = Exclude<FigureId, "supply" | "demand"> | "transportCost" | "objective" | "bound";

/** What `--json` prints. Scripts rely on these names. Amounts are exact decimal text. */
export interface Summary extends Partial<Record<Amount, string>> {
  readonly model: Model;
  /** A plan in lots is only `audited`, unless it reaches its `bound`. */
  readonly status: "optimal" | "audited" | "infeasible";
  /** Of an audited plan: its objective over its bound. */
  readonly provedShare?: number;
  readonly verified: boolean;
  /** For a bare network, its nodes and its arcs. */
  readonly enterprises: number;
  readonly debts: number;
  /** Null beside a scale, so that no script takes thousands for the currency itself. */
  readonly currency: string | null;
  /** Given where `currency` does not tell what the amounts are counted in. */
  readonly unit?: Unit;
  /** By currency, where debts are converted: the price of one unit. A cross rate is rounded to twelve digits. */
  readonly rates?: Readonly<Record<string, string>>;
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
  /** How many are on the list that `--invite` has found. */
  readonly invited?: number;
  /** Percentiles of the debt cleared. */
  readonly refusals?: Record<"low" | "median" | "high", string>;
  readonly reason?: string;
  readonly seconds?: Record<"read" | "solve" | "verify", number>;
}

/** `run` must not be one that was refused. */
export function summarise(run: Run | NetworkRun, translator: i18n): Summary {
  const summary = isNetworkRun(run) ? networkSummary(run, translator) : ledgerSummary(run, translator);
  return hasPlan(run) ? summary : { ...summary, reason: describeObstacle(run, translator) };
}

export function describeObstacle(run: Run | NetworkRun, translator: i18n): string {
  const obstacle = obstacleTo(run);
  if ("problem" in obstacle) return describeSolveProblem(obstacle.problem, translator);
  const { summary, causes } = describeShortfall(obstacle.shortfall, translator);
  return [summary, ...causes].join("\n");
}

function statusFields(
  outcome: Outcome<unknown>,
): Pick<Summary, "model" | "status" | "verified" | "provedShare"> {
  if (outcome.status === "refused") throw new Error("A refused run has no summary");
  const { model, status, verified } = outcome;
  const share = outcome.status === "optimal" ? provedShare(outcome.totals) : null;
  return share === null
    ? { model, status, verified }
    : { model, status: "audited", verified, provedShare: share };
}

function doubtsOf({ doubts, unit }: ReadingReport, translator: i18n): Summary["doubts"] {
  const named = describeUnit(unit, translator);
  return doubts.map((doubt) => ({ ...doubt, message: describeDoubt(doubt, named, translator) }));
}

/** It has the fields of a ledger's, so that a script reads both alike. */
function networkSummary({ loaded: { network, report }, outcome }: NetworkRun, translator: i18n): Summary {
  const head = {
    ...statusFields(outcome),
    enterprises: network.nodeCount,
    debts: network.arcCount,
    currency: null,
    doubts: doubtsOf(report, translator),
    excluded: "0",
    total: "0",
  };
  if (outcome.status !== "optimal") return head;
  const { transportCost, objective } = outcome.totals;
  return { ...head, cleared: "0", remaining: "0", borrowed: "0", barter: "0", transportCost, objective };
}

function ledgerSummary(run: Run, translator: i18n): Summary {
  const { ledger, exclusions } = run;
  const money = (units: number): string => formatUnits(units, ledger.decimals);
  const head = {
    ...statusFields(run.outcome),
    enterprises: ledger.enterprises.count,
    debts: ledger.debts.count,
    ...unitFields(ledger),
    ...(ledger.debtCurrencies && { rates: statedRates(ledger) }),
    doubts: doubtsOf(run.loaded.report, translator),
    excluded: money(sumUnits(exclusions.amount)),
  };
  if (!hasPlan(run)) return { ...head, total: money(sumUnits(ledger.debts.amount)) };
  const { total, cleared, remaining, borrowed, ownFunds, barter, transportCost, objective, lots } =
    run.outcome.totals;
  return {
    ...head,
    total: money(total),
    cleared: money(cleared),
    remaining: money(remaining),
    borrowed: money(borrowed),
    ...(ledger.enterprises.ownFunds && { ownFunds: money(ownFunds) }),
    barter: money(barter),
    transportCost,
    objective,
    ...(lots && { balancing: money(lots.balancing), bound: lots.bound }),
    ...(run.effects.amountLeftOut > 0 && { leftOut: money(run.effects.amountLeftOut) }),
    ...(ledger.endsWithPurchase && { imaginedPurchase: true }),
    ...editionFields(run),
  };
}

function editionFields(run: SolvedRun): Pick<Summary, "edition" | "goal" | "raised" | "reduced"> {
  const [edition, amended] = [editionOf(run), amendedBy(run)];
  if (edition === null) return {};
  if (!amended) return { edition };
  const { raised, reduced } = compare(amended, run);
  return { edition, goal: run.standing?.goal ?? undefined, raised, reduced };
}

function unitFields({ scale, currency }: Unit): Pick<Summary, "currency" | "unit"> {
  const code = plainCurrency({ scale, currency });
  return scale === null && code === currency ? { currency } : { currency: code, unit: { scale, currency } };
}

export function studyFields(
  { invitation, range }: Found,
  run: Run | NetworkRun,
): Pick<Summary, "invited" | "refusals"> {
  if (isNetworkRun(run)) return {};
  const money = (units: number): string => formatUnits(units, run.ledger.decimals);
  return {
    invited: invitation?.list.members.length,
    refusals: range && { low: money(range.low), median: money(range.median), high: money(range.high) },
  };
}

export function studySentences(
  { invitation, range }: Found,
  run: Run | NetworkRun,
  translator: i18n,
): string[] {
  if (isNetworkRun(run)) return [];
  const format = createFormat(translator.language, run.ledger.decimals);
  const told = ({ sentence, detail }: Finding, method: string): string =>
    [`${sentence}.`, detail, method].filter(Boolean).join("\n");
  return [
    invitation &&
      told(describeInvitation(invitation, format, translator), translator.t("decisions:invite.method")),
    range &&
      told(
        describeRange(range, format, translator),
        translator.t("decisions:refusals.method", { total: DRAWS }),
      ),
  ].filter((text) => text !== undefined);
}

/** People are shown the headline of the page: the debts that are left out stay in the total, and in what remains. */
export function withWholeTotals(summary: Summary, run: Run | NetworkRun): Summary {
  if (isNetworkRun(run) || !hasPlan(run)) return summary;
  const { ledger, exclusions, effects } = run;
  const money = (units: number): string => formatUnits(units, ledger.decimals);
  const { total, cleared, remaining } = wholeTotalsOf(run);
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
  for (const [currency, rate] of Object.entries(summary.rates ?? {}))
    rows.push([printable(translator.t("exchange:rateOf", { currency })), figure(rate)]);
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
    statusLine(summary, translator),
    ...(summary.doubts.length > 0 ? [t("summary.doubts", { total: summary.doubts.length })] : []),
    "",
    ...rows.map(([label, value]) => label + value.padStart(width - label.length)),
    ...(summary.reason ? ["", summary.reason] : []),
  ].join("\n");
}

function statusLine({ model, status, goal, bound, provedShare }: Summary, translator: i18n): string {
  if (status === "audited") {
    const { title } = describeProvedShare(provedShare ?? null, goal === "reduce", translator);
    return translator.t("lots:terminal", { model, proved: title });
  }
  const isHeldBack = goal === "reduce" && bound === undefined;
  return translator.t(`terminal:summary.${isHeldBack ? "bestWithin" : status}`, { model });
}

/** The headline's figures that a summary has, and what the plan costs. */
function amountsOf(model: Model): Amount[] {
  return [
    ...figuresUnder(model).filter((id) => id !== "supply" && id !== "demand"),
    ...(MODELS[model].barter ? (["transportCost"] as const) : []),
    "objective",
    "bound",
  ];
}
