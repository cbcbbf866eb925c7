import type { CycleStory } from "../../analysis/cycles/cycleStory";
import type { Leader } from "../../analysis/overview";
import type { Compared } from "../../analysis/scenarios/comparison";
import { nextStretch, type CreditCurve } from "../../analysis/scenarios/creditCurve";
import { rowNumbers } from "../../ledger/grouping";
import { MODELS } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { ledgerIn, type LedgerRun } from "../../tables/finishedRun";
import type { Fact, PrintedColumn } from "../documents/document";
import { figure, listing } from "../documents/listing";
import { roundFacts } from "../documents/masthead";
import { blockHtml, mastheadHtml } from "../html/article";
import { listingHtml, type HtmlCell } from "../html/listing";
import { htmlFile, type HtmlFile } from "../html/page";
import { headlineFigures, type Letterhead } from "../letterhead";
import { markup, type Markup, type MarkupContent } from "../markup";
import { curveChart } from "./curveChart";
import { networkChart } from "./networkChart";
import type { ReportFindings, ReportScenarios } from "./reportData";

const STYLE = `
html{--debt:#5b667d;--setoff:#08775f;--loan:#a15a00;--barter:#7a3fbf;font-size:9.5pt;line-height:1.35}
h2{margin:5.5mm 0 1.5mm;font-size:10.5pt}
th,td{padding-block:.8mm}
.note{font-size:8.5pt}
.figures{display:flex;flex-wrap:wrap;gap:3mm;margin:3mm 0}
.figures>div{flex:1;padding:1.5mm 2.5mm;border-left:.8mm solid;background:#f4f5f8;white-space:nowrap}
.figures dd{font-size:11pt;font-weight:700}
.bar{display:inline-block;width:24mm;height:2.2mm;margin-right:2mm;background:#e4e7ee}
.bar>span{display:block;height:100%;background:var(--setoff)}
.bar+span{display:inline-block;min-width:11mm}
section>svg{display:block;width:100%;font-size:10px;fill:#151b2b}
.legend{display:flex;flex-wrap:wrap;justify-content:center;gap:0 5mm}
.legend svg{width:7mm;margin-right:1.5mm;vertical-align:middle}`;

const STEPS_NAMED = 8;

/** A two-page summary for management. Without `scenarios` it has no comparison of models and no credit curve. */
export function report(
  run: LedgerRun,
  findings: ReportFindings,
  scenarios: ReportScenarios | null,
  head: Letterhead,
): HtmlFile {
  const { t, words } = head;
  const { enterprises, debts } = run.ledger;
  const scope = [
    t("page:counts.enterprises", { count: enterprises.count }),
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
    kicker: [words.forManagement, head.fictional && words.fictional].filter(Boolean).join(" · "),
    name: words.report.name,
    lead: head.printed.title,
    facts: facts.filter((row) => row.length > 0),
  });
  const body = markup`<article>${top}${headline(run, head)}
${scenarios && [comparison(scenarios.comparison, run, head), creditCurve(scenarios.curve, run, head)]}
${network(findings, head)}${cycles(findings, head)}${leaders(findings, run, head)}</article>`;
  return htmlFile("report", head, { title: words.report.name, body: [body], style: STYLE });
}

const paragraph = (text: string): Markup => blockHtml({ kind: "paragraph", text });
const note = (text: string): Markup => blockHtml({ kind: "note", text });

function tableHtml(
  head: Letterhead,
  rowCount: number,
  columns: readonly PrintedColumn<HtmlCell>[],
): Iterable<Markup> {
  return listingHtml(listing(head, rowNumbers(rowCount), columns));
}

function section(title: string, ...contents: MarkupContent[]): Markup {
  return markup`<section class="whole"><h2>${title}</h2>${contents.map((content) => markup`${content}`)}</section>\n`;
}

function shareBar(part: number, whole: number, { format }: Letterhead): Markup {
  const share = part / (whole || 1);
  const width = (100 * Math.max(share, 0)).toFixed(1);
  return markup`<span class="bar"><span style="width:${width}%"></span></span><span>${format.percent(share)}</span>`;
}

function headline(run: LedgerRun, head: Letterhead): Markup {
  const { t, format } = head;
  const { totals, parts, loaded, ledger } = run;
  const figures = headlineFigures(run, head).map(
    ({ label, units, tone }) =>
      markup`<div style="border-color:var(--${tone})"><dt>${label}</dt><dd>${format.amount(units)}</dd></div>`,
  );
  const share = format.percent(Math.abs(totals.cleared) / (totals.total || 1));
  const lead = parts.debts
    ? t(totals.cleared < 0 ? "report.raises" : "report.clears", { share })
    : t("report.exchanges", { amount: format.amount(totals.barter) });
  const leftOut = ledgerIn(loaded).debts.count - ledger.debts.count;
  return markup`<p class="lead"><b>${lead}</b></p><dl class="figures">${figures}</dl>
${leftOut > 0 && paragraph(t("report.leftOut", { total: format.count(leftOut) }))}
${run.model === "redistribution" && paragraph(head.words.report.strangers)}${note(t("page:headline.verifiedText"))}`;
}

function comparison(rows: readonly Compared[], run: LedgerRun, head: Letterhead): Markup {
  const { t, format, words } = head;
  const ofTotals = (header: string, cell: (totals: Totals) => HtmlCell): PrintedColumn<HtmlCell> =>
    figure(header, (row) => {
      const { totals } = rows[row];
      return totals ? cell(totals) : "—";
    });
  const name = (row: number): Markup => {
    const { model, pool, totals } = rows[row];
    const title = t(`explore:comparison.model.${model}`);
    const isCurrent = model === run.model && pool === run.totals.pool;
    const remarks = [
      isCurrent && t("explore:curve.current"),
      pool > 0 && `${words.columns.pool}: ${format.amount(pool)}`,
      totals && totals.borrowed > pool && t("report.targeted"),
      !totals && t("explore:comparison.noPlan"),
    ];
    const lines = remarks.flatMap((remark) => (remark ? markup`<small>${remark}</small>` : []));
    return markup`${isCurrent ? markup`<b>${title}</b>` : title}${lines}`;
  };
  const table = tableHtml(head, rows.length, [
    { header: words.model, cell: name },
    ofTotals(words.report.share, ({ cleared, total }) => shareBar(cleared, total, head)),
    ofTotals(t("page:headline.cleared"), ({ cleared }) => format.money(cleared)),
    ofTotals(t("page:headline.borrowed"), ({ borrowed }) => format.money(borrowed)),
    ...(rows.some(({ model }) => MODELS[model].barter)
      ? [ofTotals(t("page:headline.bartered"), ({ barter }) => format.money(barter))]
      : []),
  ]);
  return section(t("explore:comparison.title"), table);
}

function creditCurve(curve: CreditCurve, { totals, parts }: LedgerRun, head: Letterhead): Markup {
  const { t, format, words } = head;
  const title = t("explore:curve.title");
  const last = curve.points.at(-1);
  if (!last) return section(title, paragraph(t("explore:curve.none")));
  if (last.pool === 0) return section(title, paragraph(words.report.creditIdle));
  const onCurve = parts.loans || curve.points[0].objective === totals.objective;
  const next = nextStretch(curve, onCurve ? totals : curve.points[0]);
  const sentences = [
    next &&
      t("report.nextCredit", {
        credit: format.amount(next.credit),
        ratio: format.ratio(next.cleared / next.credit),
      }),
    t("report.saturation", { pool: format.amount(last.pool), cleared: format.amount(last.cleared) }),
  ];
  return section(
    title,
    paragraph(sentences.filter(Boolean).join(" ")),
    curveChart(curve.points, onCurve ? totals : null, head),
    note(words.report.curveNote),
  );
}

function network({ network: sketch }: ReportFindings, head: Letterhead): MarkupContent {
  const { t, format, words } = head;
  const caption = t("report.networkNote", {
    shown: format.count(sketch.shown),
    all: format.count(sketch.outOf),
  });
  return sketch.arrows.length > 0 && section(words.report.network, note(caption), networkChart(sketch, head));
}

function cycles({ largestCycles: rows, cycleCount }: ReportFindings, head: Letterhead): Markup {
  const { t, format, words } = head;
  if (rows.length === 0) return section(words.report.cycles, paragraph(t("explore:cycles.none")));
  const route = ({ steps, length }: CycleStory): string => {
    const names = steps.slice(0, STEPS_NAMED).map(({ from }) => from.name ?? words.report.bank);
    return [...names, length > STEPS_NAMED ? "…" : names[0]].join(" → ");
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

function leaders({ leaders }: ReportFindings, { parts }: LedgerRun, head: Letterhead): MarkupContent {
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
