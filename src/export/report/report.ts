import { routeInWords } from "../../analysis/cycles/route";
import type { Leader } from "../../analysis/overview";
import { highest } from "../../analysis/sorting";
import { purchaseIn, type PurchaseEdit } from "../../analysis/whatIf/edit";
import { realDebtCount } from "../../ledger/ledger";
import { settlesDebts } from "../../models/model";
import { tieRuleOf } from "../../tables/editions";
import { ledgerIn, stuckDebtOf, type LedgerRun, wholeTotalsOf } from "../../tables/finishedRun";
import { totalsByGood } from "../../tables/goods";
import { describeSplit } from "../../wording/describeCredit";
import { provedUnder } from "../../wording/describeSolving";
import type { Fact } from "../documents/document";
import { figure } from "../documents/listing";
import { roundFacts } from "../documents/masthead";
import { mastheadHtml } from "../html/article";
import { htmlFile, type HtmlFile } from "../html/page";
import { headlineFigures, type DocumentContext } from "../documentContext";
import { markup, type Markup, type MarkupContent } from "../markup";
import { borrowers, comparison, creditCurve, sideBySide } from "./credit";
import { networkChart } from "./networkChart";
import { note, paragraph, section, shareBar, tableHtml } from "./parts";
import type { ReportFindings, ReportScenarios } from "./reportData";

const STYLE = `
html{--debt:#5b667d;--setoff:#08775f;--loan:#a15a00;--barter:#7a3fbf;font-size:9.5pt;line-height:1.35}
h2{margin:5.5mm 0 1.5mm;font-size:10.5pt}
th,td{padding-block:.8mm}
.note{font-size:8.5pt}
.figures{display:flex;flex-wrap:wrap;gap:3mm;margin:3mm 0}
.figures>div{flex:1;padding:1.5mm 2.5mm;border-left:.8mm solid;background:#f4f5f8;white-space:nowrap}
.figures.many>div{flex-basis:28%}
table+table{margin-top:3mm}
.figures dd{font-size:11pt;font-weight:700}
.bar{display:inline-block;width:16mm;height:2.2mm;margin-right:2mm;background:#e4e7ee}
.bar>span{display:block;height:100%;background:var(--setoff)}
.bar+span{display:inline-block;min-width:11mm}
section>svg{display:block;width:100%;font-size:10px;fill:#151b2b}
.legend{display:flex;flex-wrap:wrap;justify-content:center;gap:0 5mm}
.legend svg{width:7mm;margin-right:1.5mm;vertical-align:middle}`;

const MOST_GOODS = 6;

/**
 * A paper for a board: what the money buys, who borrows, what is bartered, and what stays stuck.
 * Without `scenarios` it has no comparison of models and no credit curve.
 */
export function report(
  run: LedgerRun,
  findings: ReportFindings,
  scenarios: ReportScenarios | null,
  head: DocumentContext,
): HtmlFile {
  const { t, words } = head;
  const { enterprises, debts } = run.ledger;
  const scope = [
    t("page:counts.enterprises", { count: enterprises.count - run.effects.enterprisesLeftOut.length }),
    ...(run.parts.debts ? [t("page:counts.debts", { count: debts.count })] : []),
  ];
  const facts: Fact[][] = [
    roundFacts(head, ["place", "date", "round"]).filter(([, value]) => value !== ""),
    [
      [words.model, t(`page:models.${run.model}.title`)],
      [words.report.scope, scope.join(", ")],
    ],
  ];
  const top = mastheadHtml({
    kicker: [words.forManagement, head.whatIf, head.fictional && words.fictional].filter(Boolean).join(" · "),
    name: words.report.name,
    lead: head.printed.title,
    facts: facts.filter((row) => row.length > 0),
  });
  const body = markup`<article>${top}${head.isAnonymous === true && note(head.translator.t("present:names.caveat"))}${headline(run, head)}
${scenarios && [comparison(scenarios.comparison, run, head), creditCurve(scenarios.curves, run, head)]}
${run.totals.borrowed > 0 && borrowers(run, head)}${scenarios?.lending && sideBySide(scenarios.lending, run, head)}
${bartered(run, head)}${stuck(run, head)}
${network(findings, head)}${cycles(findings, run, head)}${leaders(findings, run, head)}</article>`;
  return htmlFile("report", head, { title: words.report.name, body: [body], style: STYLE });
}

function headline(run: LedgerRun, head: DocumentContext): Markup {
  const { t, format } = head;
  const { parts } = run;
  const totals = wholeTotalsOf(run);
  const figures = headlineFigures(run, totals, head).map(
    ({ label, units, tone }) =>
      markup`<div style="border-color:var(--${tone})"><dt>${label}</dt><dd>${format.amount(units)}</dd></div>`,
  );
  const share = format.percent(Math.abs(totals.cleared) / (totals.total || 1));
  const lead = parts.debts
    ? t(totals.cleared < 0 ? "report.raises" : "report.clears", { share })
    : t("report.exchanges", { amount: format.amount(totals.barter) });
  const purchase = run.ledger.endsWithPurchase && purchaseIn(run.edits);
  const { debtsLeftOut, amountLeftOut } = run.effects;
  const outside = ledgerIn(run.loaded).debts.count - realDebtCount(run.ledger) - debtsLeftOut;
  return markup`<p class="lead"><b>${lead}</b></p><dl class="figures${figures.length > 5 && " many"}">${figures}</dl>
${totals.borrowed > 0 && paragraph(describeSplit(totals, format, head.translator))}
${purchase && trialPurchase(purchase, head)}
${debtsLeftOut > 0 && paragraph(t("page:whatIf.leftOut", { count: debtsLeftOut, amount: format.amount(amountLeftOut) }))}
${outside > 0 && paragraph(t("report.leftOut", { total: format.count(outside) }))}
${run.model === "redistribution" && paragraph(head.words.report.strangers)}${note(t(`page:headline.${provedUnder(tieRuleOf(run))}Text`))}`;
}

function trialPurchase({ enterprise, seller, value }: PurchaseEdit, { t, format }: DocumentContext): Markup {
  const terms = { subject: enterprise.name, seller: seller.name, value: format.decimal(value) };
  return paragraph(`${t("why:trial.title")} ${t("page:whatIf.edits.purchase", terms)}.`);
}

function bartered(run: LedgerRun, head: DocumentContext): MarkupContent {
  if (run.totals.barter === 0) return false;
  const { t, format, words } = head;
  const { offered, delivered } = totalsByGood(run);
  const rows = highest(delivered, MOST_GOODS);
  const table = tableHtml(head, rows.length, [
    { header: words.columns.good, cell: (row) => run.ledger.goods[rows[row]] },
    figure(words.report.soldShare, (row) => shareBar(delivered[rows[row]], offered[rows[row]], head)),
    figure(t("page:columns.delivered"), (row) => format.money(delivered[rows[row]])),
  ]);
  const rest = run.totals.barter - rows.reduce((sum, good) => sum + delivered[good], 0);
  return section(
    words.report.bartered,
    table,
    rest > 0 && note(t("report.otherGoods", { amount: format.amount(rest) })),
  );
}

function stuck(run: LedgerRun, head: DocumentContext): MarkupContent {
  if (!settlesDebts(run.model) || run.totals.remaining === 0) return false;
  const { t, format, words } = head;
  const { starts, ends } = stuckDebtOf(run);
  const tables = [
    tableHtml(head, starts.length, [
      { header: t("why:stuck.starts.title"), cell: (row) => starts[row].who.name },
      figure(t("why:stuck.starts.short"), (row) => format.money(starts[row].lacks)),
      figure(t("why:stuck.starts.holdsUp"), (row) => format.compact(starts[row].holdsUp)),
    ]),
    tableHtml(head, ends.length, [
      { header: t("why:stuck.ends.title"), cell: (row) => ends[row].who.name },
      figure(t("why:stuck.ends.waits"), (row) => format.money(ends[row].waits)),
    ]),
  ];
  const lead = paragraph(t("report.stuckLead", { amount: format.amount(wholeTotalsOf(run).remaining) }));
  return section(words.report.stuck, lead, ...(starts.length > 0 ? tables : []));
}

function network({ network: sketch }: ReportFindings, head: DocumentContext): MarkupContent {
  const { t, format, words } = head;
  const caption = t("report.networkNote", {
    shown: format.count(sketch.shown),
    all: format.count(sketch.outOf),
  });
  return sketch.arrows.length > 0 && section(words.report.network, note(caption), networkChart(sketch, head));
}

function cycles(
  { largestCycles: rows, cycleCount }: ReportFindings,
  { ledger }: LedgerRun,
  head: DocumentContext,
): Markup {
  const { t, format, words } = head;
  if (rows.length === 0) return section(words.report.cycles, paragraph(t("explore:cycles.none")));
  const name = (node: number): string => ledger.enterprises.name.at(node) ?? words.report.bank;
  const route = ({ route, isChain }: (typeof rows)[number]): string => {
    if (route.isCut) return routeInWords(route, name);
    return isChain
      ? t("explore:cycle.keeps", { name: routeInWords(route, name) })
      : routeInWords({ ...route, nodes: [...route.nodes, route.nodes[0]] }, name);
  };
  const table = tableHtml(head, rows.length, [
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

function leaders({ leaders }: ReportFindings, { parts }: LedgerRun, head: DocumentContext): MarkupContent {
  const { t, format, words } = head;
  const kind = parts.debts ? "gainers" : "sellers";
  const rows: readonly Leader[] = leaders[kind];
  const table = tableHtml(head, rows.length, [
    { header: words.columns.enterprise, cell: (row) => rows[row].who.name },
    figure(words.report.leaders[kind], (row) => shareBar(rows[row].part, rows[row].whole, head)),
    figure(words.figures[parts.debts ? "paid" : "sold"], (row) => format.money(rows[row].part)),
  ]);
  return rows.length > 0 && section(t(`explore:leaders.${kind}.title`), table);
}
