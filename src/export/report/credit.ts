// The sections of the report that are about money: what it buys, and who borrows it.
import { clearedPerUnit, type Compared, type SideBySide } from "../../analysis/scenarios/comparison";
import { nextStretch, type CreditCurves } from "../../analysis/scenarios/creditCurve";
import { LENDINGS, lendingUnder, otherThan, type ScenarioResult } from "../../analysis/scenarios/scenario";
import { highest } from "../../analysis/sorting";
import { MODELS } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { coverInWords, exposureOf } from "../../tables/exposure";
import { figuresOf, type LedgerRun, wholeTotalsOf } from "../../tables/finishedRun";
import { CATALOGS } from "../../wording/catalogs";
import { describeRisk } from "../../wording/describeCredit";
import type { PrintedColumn } from "../documents/document";
import { figure } from "../documents/listing";
import type { HtmlCell } from "../html/listing";
import type { DocumentContext } from "../documentContext";
import { markup, type Markup } from "../markup";
import { curveChart } from "./curveChart";
import { note, paragraph, section, shareBar, tableHtml } from "./parts";

const MOST_BORROWERS = 10;

type TotalsColumn = (header: string, cell: (totals: Totals) => HtmlCell) => PrintedColumn<HtmlCell>;

/** Makes columns of each row's totals. A row without a plan has a dash. */
function columnsOver(rows: readonly (ScenarioResult | undefined)[]): TotalsColumn {
  return (header, cell) =>
    figure(header, (row) => {
      const totals = rows[row];
      return totals ? cell(totals) : "—";
    });
}

export function comparison(rows: readonly Compared[], run: LedgerRun, head: DocumentContext): Markup {
  const { t, format, words } = head;
  const column = columnsOver(rows.map(({ totals }) => totals));
  const name = (row: number): Markup => {
    const { model, pool, totals } = rows[row];
    const title = t(`explore:comparison.model.${model}`);
    const isCurrent = model === run.model && pool === run.totals.pool;
    const remarks = [
      isCurrent && t("explore:curve.current"),
      pool > 0 && `${words.columns.pool}: ${format.amount(pool)}`,
      !totals && t("explore:comparison.noPlan"),
    ];
    const lines = remarks.flatMap((remark) => (remark ? markup`<small>${remark}</small>` : []));
    return markup`${isCurrent ? markup`<b>${title}</b>` : title}${lines}`;
  };
  const table = tableHtml(head, rows.length, [
    { header: words.model, cell: name },
    column(words.report.share, ({ cleared, total }) => shareBar(cleared, total, head)),
    column(t("page:headline.cleared"), ({ cleared }) => format.money(cleared)),
    column(t("page:columns.fromPool"), ({ fromPool }) => format.money(fromPool)),
    ...(rows.some(({ totals }) => totals && totals.borrowed > totals.fromPool)
      ? [column(words.columns.targeted, ({ borrowed, fromPool }) => format.money(borrowed - fromPool))]
      : []),
    ...(rows.some(({ totals }) => totals?.ownFunds)
      ? [column(t("page:headline.ownFunds"), ({ ownFunds }) => format.money(ownFunds))]
      : []),
    ...(rows.some(({ model }) => MODELS[model].barter)
      ? [column(t("page:headline.bartered"), ({ barter }) => format.money(barter))]
      : []),
  ]);
  return section(t("explore:comparison.title"), table);
}

export function creditCurve(
  { own: curve, other }: CreditCurves,
  run: LedgerRun,
  head: DocumentContext,
): Markup {
  const { parts, settings } = run;
  const totals = wholeTotalsOf(run);
  const { t, format, words } = head;
  const title = t("explore:curve.title");
  const lending = lendingUnder(settings);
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
    curve.points.some(({ borrowed, fromPool }) => borrowed > fromPool) && words.report.targeted,
  ];
  return section(
    title,
    paragraph(sentences.filter(Boolean).join(" ")),
    curveChart(curve.points, other.points, onCurve ? totals : null, head),
    note(words.report.curveNote),
    other.points.length > 0 &&
      note(
        t("report.curveLines", {
          own: t(`credit:lending.${lending}`),
          other: t(`credit:lending.${otherThan(lending)}`),
        }),
      ),
  );
}

export function borrowers(run: LedgerRun, head: DocumentContext): Markup {
  const { t, format, words } = head;
  const exposure = exposureOf(run);
  const { borrowed, owedAfter, owesAfter } = figuresOf(run);
  const rows = highest(borrowed, MOST_BORROWERS);
  const catalog = CATALOGS[head.language];
  const borrower = (row: number): Markup => {
    const debtors = coverInWords(exposure, rows[row], format, catalog);
    const cover = debtors && markup`<small>${t("report.owedBy", { debtors })}</small>`;
    return markup`${run.ledger.enterprises.name[rows[row]]}${cover}`;
  };
  const table = tableHtml(head, rows.length, [
    { header: words.columns.enterprise, cell: borrower },
    figure(t("page:columns.loan"), (row) => format.money(borrowed[rows[row]])),
    figure(t("page:columns.cover"), (row) => format.money(owedAfter[rows[row]])),
    figure(t("page:columns.uncovered"), (row) => format.money(exposure.uncovered[rows[row]])),
    figure(t("page:columns.owesWithLoan"), (row) => format.money(owesAfter[rows[row]] + borrowed[rows[row]])),
  ]);
  const others = exposure.borrowers.length - rows.length;
  const rest = run.totals.borrowed - rows.reduce((sum, row) => sum + borrowed[row], 0);
  return section(
    t("credit:exposure"),
    paragraph(describeRisk(run.totals, exposure.concentration(), format, head.translator).join(" ")),
    table,
    others > 0 &&
      note(t("report.otherBorrowers", { total: format.count(others), amount: format.amount(rest) })),
  );
}

export function sideBySide(found: SideBySide, { settings }: LedgerRun, head: DocumentContext): Markup {
  const { t, format, words } = head;
  const column = columnsOver(LENDINGS.map((lending) => found[lending]));
  const name = (row: number): HtmlCell => {
    const title = t(`credit:lending.${LENDINGS[row]}`);
    return LENDINGS[row] === lendingUnder(settings)
      ? markup`<b>${title}</b><small>${t("explore:curve.current")}</small>`
      : title;
  };
  const table = tableHtml(head, LENDINGS.length, [
    { header: words.model, cell: name },
    column(t("page:headline.cleared"), ({ cleared }) => format.money(cleared)),
    column(t("page:headline.borrowed"), ({ borrowed }) => format.money(borrowed)),
    column(t("page:columns.uncovered"), ({ uncovered }) => format.money(uncovered)),
    column(t("credit:perUnit"), (totals) => {
      const ratio = clearedPerUnit(totals, found.without);
      return ratio === null ? "—" : format.ratio(ratio);
    }),
  ]);
  return section(t("credit:sideBySide"), table, note(words.report.secured));
}
