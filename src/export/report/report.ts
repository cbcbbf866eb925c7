import { routeInWords } from "../../analysis/cycles/route";
import type { Leader } from "../../analysis/overview";
import { highest } from "../../analysis/sorting";
import type { Edit } from "../../analysis/whatIf/edit";
import { realDebtCount, wholeRound } from "../../ledger/ledger";
import { statedRates } from "../../ledger/ownCurrency";
import { settlesDebts } from "../../models/model";
import { tieRuleOf } from "../../tables/editions";
import { partsOf, type SolvedRun, stuckDebtOf, wholeTotalsOf } from "../../tables/run";
import { totalsByGood } from "../../tables/goods";
import { headlineOf } from "../../tables/headline";
import { describeSplit } from "../../wording/describeCredit";
import { describeExchangeRate } from "../../wording/describeExchange";
import { describeProved } from "../../wording/describeProved";
import { describeWhatIf } from "../../wording/describeSolving";
import {
  note,
  paragraph,
  type Fact,
  type PaperDocument,
  type Prose,
  type Section,
} from "../documents/document";
import { figure } from "../documents/listing";
import { roundFacts } from "../documents/masthead";
import type { DocumentContext } from "../documentContext";
import { borrowers, creditCurve, sideBySide } from "./credit";
import { type Decisions, decisionSections } from "./decisions";
import { groupSections } from "./groups";
import { networkSection } from "./networkChart";
import { section, shareBar, shortListing } from "./parts";
import type { ReportFindings, ReportVariants } from "./reportData";

const MOST_GOODS = 6;
/** More figures, or long ones, take two rows. */
const CHARACTERS_IN_ROW = 70;
const MOST_FIGURES_IN_ROW = 5;

/** It carries all that needs further solves. */
export interface ReportOrder {
  readonly kind: "report";
  readonly variants: ReportVariants | null;
  readonly decisions?: Decisions;
}

/**
 * A paper for a board: what the money buys, who borrows, what is bartered, and what stays stuck.
 * Without `variants` it has no credit curve.
 */
export function report(
  run: SolvedRun,
  findings: ReportFindings,
  { variants, decisions = {} }: ReportOrder,
  head: DocumentContext,
): PaperDocument {
  const { t, words } = head;
  const { enterprises } = run.ledger;
  const scope = [
    t("page:counts.enterprises", { count: enterprises.count - run.effects.enterprisesLeftOut.length }),
    ...(partsOf(run).debts ? [t("page:counts.debts", { count: realDebtCount(run.ledger) })] : []),
  ];
  const facts: Fact[][] = [
    roundFacts(head, ["place", "date", "round"]).filter(([, value]) => value !== ""),
    [
      [words.model, t(`page:models.${run.outcome.model}.title`)],
      [words.report.scope, scope.join(", ")],
    ],
  ];
  const whatIf = head.whatIf || (!run.standing && appliedEdits(run).length > 0 && words.editions.whatIf);
  const masthead = {
    kicker: [words.forManagement, whatIf, head.fictional && words.fictional].filter(Boolean).join(" · "),
    name: words.report.name,
    lead: head.printed.title,
    facts: facts.filter((row) => row.length > 0),
  };
  const sections = [
    headline(run, head),
    ...groupSections(run, head),
    ...decisionSections(decisions, run, head),
    variants && creditCurve(variants.curves, run, head),
    run.outcome.totals.borrowed > 0 ? borrowers(run, head) : null,
    variants?.lending ? sideBySide(variants.lending, run, head) : null,
    bartered(run, head),
    stuck(run, head),
    networkSection(run, head),
    cycles(findings, run, head),
    leaders(findings, run, head),
  ].filter((each) => each !== null);
  return { fileName: "report", title: words.report.name, masthead, sections };
}

function headline(run: SolvedRun, head: DocumentContext): Section {
  const { t, format } = head;
  const parts = partsOf(run);
  const totals = wholeTotalsOf(run);
  const achieved = headlineOf(run.outcome.model, totals, wholeRound(run.ledger));
  const figures = achieved.figures.map(({ label, units, tone }) => ({
    label: t(label),
    figure: format.amount(units),
    tone,
  }));
  const longest = Math.max(...figures.map(({ figure }) => figure.length));
  const fitsRow = figures.length <= Math.min(MOST_FIGURES_IN_ROW, CHARACTERS_IN_ROW / longest);
  const half = Math.ceil(figures.length / 2);
  const share = format.percent(Math.abs(achieved.share));
  const lead = parts.debts
    ? t(totals.cleared < 0 ? "report.raises" : "report.clears", { share })
    : t("report.exchanges", { amount: format.amount(totals.barter) });
  const rates = Object.entries(statedRates(run.ledger)).map(([currency, rate]) =>
    describeExchangeRate(currency, rate, run.ledger.currency, head.translator),
  );
  const { debtsLeftOut, amountLeftOut } = run.effects;
  const outside = run.loaded.ledger.debts.count - realDebtCount(run.ledger) - debtsLeftOut;
  return section(
    undefined,
    head.isAnonymous === true && note(head.translator.t("present:names.caveat")),
    { kind: "lead", text: lead },
    { kind: "figures", rows: fitsRow ? [figures] : [figures.slice(0, half), figures.slice(half)] },
    totals.borrowed > 0 && paragraph(describeSplit(totals, format, head.translator)),
    edits(run, head),
    debtsLeftOut > 0 &&
      paragraph(t("page:whatIf.leftOut", { count: debtsLeftOut, amount: format.amount(amountLeftOut) })),
    outside > 0 && paragraph(t("report.outside", { total: format.count(outside) })),
    rates.length > 0 && paragraph(`${head.translator.t("exchange:columns.rate")}: ${rates.join("; ")}`),
    run.outcome.model === "redistribution" && paragraph(head.words.report.strangers),
    note(describeProved(totals, tieRuleOf(run), head.translator).text),
  );
}

function appliedEdits({ edits, effects }: SolvedRun): Edit[] {
  return edits.filter((_, i) => effects.applied[i]);
}

function edits(run: SolvedRun, { t, format, translator }: DocumentContext): Prose | false {
  const list = appliedEdits(run).map((edit) => describeWhatIf(edit, format, translator));
  const text = t(run.standing?.isIssued ? "report.issuedEdits" : "report.whatIf", { list: list.join(". ") });
  return list.length > 0 && paragraph(run.ledger.endsWithPurchase ? `${text} ${t("why:trial.title")}` : text);
}

function bartered(run: SolvedRun, head: DocumentContext): Section | null {
  if (run.outcome.totals.barter === 0) return null;
  const { t, format, words } = head;
  const { offered, delivered } = totalsByGood(run);
  const rows = highest(delivered, MOST_GOODS);
  const table = shortListing(head, rows.length, [
    { header: words.columns.good, cell: (row) => run.ledger.goods[rows[row]] },
    figure(words.report.soldShare, (row) => shareBar(delivered[rows[row]], offered[rows[row]], head)),
    figure(t("page:columns.delivered"), (row) => format.money(delivered[rows[row]])),
  ]);
  const rest = run.outcome.totals.barter - rows.reduce((sum, good) => sum + delivered[good], 0);
  return section(
    words.report.bartered,
    table,
    rest > 0 && note(t("report.otherGoods", { amount: format.amount(rest) })),
  );
}

function stuck(run: SolvedRun, head: DocumentContext): Section | null {
  if (!settlesDebts(run.outcome.model) || run.outcome.totals.remaining === 0) return null;
  const { t, format, words } = head;
  const { starts, ends } = stuckDebtOf(run);
  const tables = [
    shortListing(head, starts.length, [
      { header: t("why:stuck.starts.title"), cell: (row) => starts[row].who.name },
      figure(t("why:stuck.starts.short"), (row) => format.money(starts[row].lacks)),
      figure(t("why:stuck.starts.holdsUp"), (row) => format.compact(starts[row].holdsUp)),
    ]),
    shortListing(head, ends.length, [
      { header: t("why:stuck.ends.title"), cell: (row) => ends[row].who.name },
      figure(t("why:stuck.ends.waits"), (row) => format.money(ends[row].waits)),
    ]),
  ];
  const lead = paragraph(t("report.stuckLead", { amount: format.amount(wholeTotalsOf(run).remaining) }));
  return section(words.report.stuck, lead, ...(starts.length > 0 ? tables : []));
}

function cycles(
  { largestCycles: rows, cycleCount }: ReportFindings,
  { ledger }: SolvedRun,
  head: DocumentContext,
): Section {
  const { t, format, words } = head;
  if (rows.length === 0) return section(words.report.cycles, paragraph(t("explore:cycles.none")));
  const name = (node: number): string => ledger.enterprises.name.at(node) ?? words.report.bank;
  const route = ({ route, isChain }: (typeof rows)[number]): string => {
    if (route.isCut) return routeInWords(route, name);
    return isChain
      ? t("explore:cycle.keeps", { name: routeInWords(route, name) })
      : routeInWords({ ...route, nodes: [...route.nodes, route.nodes[0]] }, name);
  };
  const table = shortListing(head, rows.length, [
    { header: words.report.route, cell: (row) => route(rows[row]) },
    figure(t("page:columns.steps"), (row) => format.count(rows[row].length)),
    figure(words.report.eachStep, (row) => format.money(rows[row].amount)),
    ...(rows.some(({ cleared }) => cleared !== 0)
      ? [figure(t("page:headline.cleared"), (row) => format.money(rows[row].cleared))]
      : []),
  ]);
  const caption =
    cycleCount === null
      ? words.report.someCycles
      : t("report.cycleCount", { total: format.count(cycleCount) });
  return section(words.report.cycles, table, note(caption));
}

function leaders({ leaders }: ReportFindings, run: SolvedRun, head: DocumentContext): Section | null {
  const parts = partsOf(run);
  const { t, format, words } = head;
  const kind = parts.debts ? "gainers" : "sellers";
  const rows: readonly Leader[] = leaders[kind];
  const table = shortListing(head, rows.length, [
    { header: words.columns.enterprise, cell: (row) => rows[row].who.name },
    figure(words.report.leaders[kind], (row) => shareBar(rows[row].part, rows[row].whole, head)),
    figure(words.figures[parts.debts ? "paid" : "sold"], (row) => format.money(rows[row].part)),
  ]);
  return rows.length > 0 ? section(t(`explore:leaders.${kind}.title`), table) : null;
}
