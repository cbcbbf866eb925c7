// The sections of the report that are about money: what it buys, and who borrows it.
import type { Compared, SideBySide } from "../../analysis/variants/comparison";
import { nextStretch, type CreditCurves } from "../../analysis/variants/creditCurve";
import { lendingUnder } from "../../analysis/variants/variant";
import { highest } from "../../analysis/sorting";
import { MODELS } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { curveChart, flattened } from "../../tables/curveChart";
import type { Label } from "../../tables/drawing";
import { coverInWords, exposureOf } from "../../tables/exposure";
import { figuresOf, partsOf, type SolvedRun, wholeFiguresOf, wholeTotalsOf } from "../../tables/run";
import { lendingComparison } from "../../tables/lendingComparison";
import { CATALOGS } from "../../wording/catalogs";
import { describeRisk } from "../../wording/describeCredit";
import {
  CHART_WIDTH,
  note,
  paragraph,
  type Cell,
  type PrintedColumn,
  type Section,
} from "../documents/document";
import { figure } from "../documents/listing";
import type { DocumentContext } from "../documentContext";
import { section, shareBar, shortListing } from "./parts";

const MOST_BORROWERS = 10;
const CURVE_FRAME = { width: CHART_WIDTH, height: 215, scale: 0.85 };
const AXIS_TITLE_HEIGHT = 16;

export function comparison(rows: readonly Compared[], run: SolvedRun, head: DocumentContext): Section {
  const { t, format, words } = head;
  const column = (header: string, cell: (totals: Totals) => Cell): PrintedColumn =>
    figure(header, (row) => {
      const { totals } = rows[row];
      return totals ? cell(totals) : "—";
    });
  const name = (row: number): Cell => {
    const { model, pool, totals } = rows[row];
    const title = t(`explore:comparison.model.${model}`);
    const isCurrent = model === run.outcome.model && pool === run.outcome.totals.pool;
    const remarks = [
      isCurrent && t("explore:curve.current"),
      pool > 0 && `${words.columns.pool}: ${format.amount(pool)}`,
      !totals && t("explore:comparison.noPlan"),
    ];
    return { text: title, remarks: remarks.filter((remark) => remark !== false), isBold: isCurrent };
  };
  const table = shortListing(head, rows.length, [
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
  run: SolvedRun,
  head: DocumentContext,
): Section {
  const { settings } = run;
  const parts = partsOf(run);
  const totals = wholeTotalsOf(run);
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
    curve.points.some(({ borrowed, fromPool }) => borrowed > fromPool) && words.report.targeted,
  ];
  const data = {
    points: curve.points,
    otherPoints: other.points,
    lending: lendingUnder(settings),
    current: onCurve ? totals : null,
  };
  const chart = flattened(curveChart(data, CURVE_FRAME, format, head.translator));
  const height = chart.height + AXIS_TITLE_HEIGHT;
  const axisTitle: Label = {
    kind: "label",
    text: words.columns.pool,
    x: chart.width / 2,
    y: height - 4,
    anchor: "middle",
    size: 10,
    fill: "text-soft",
  };
  return section(
    title,
    paragraph(sentences.filter(Boolean).join(" ")),
    { kind: "chart", drawing: { ...chart, height, shapes: [...chart.shapes, axisTitle] } },
    note(words.report.curveNote),
  );
}

export function borrowers(run: SolvedRun, head: DocumentContext): Section {
  const { t, format, words } = head;
  const exposure = exposureOf(run);
  const { borrowed, owedAfter } = figuresOf(run);
  const { owesAfter } = wholeFiguresOf(run);
  const rows = highest(borrowed, MOST_BORROWERS);
  const catalog = CATALOGS[head.language];
  const borrower = (row: number): Cell => {
    const debtors = coverInWords(exposure, rows[row], format, catalog);
    return {
      text: run.ledger.enterprises.name[rows[row]],
      remarks: debtors ? [t("report.owedBy", { debtors })] : [],
    };
  };
  const table = shortListing(head, rows.length, [
    { header: words.columns.enterprise, cell: borrower },
    figure(t("page:columns.loan"), (row) => format.money(borrowed[rows[row]])),
    figure(t("page:columns.cover"), (row) => format.money(owedAfter[rows[row]])),
    figure(t("page:columns.uncovered"), (row) => format.money(exposure.uncovered[rows[row]])),
    figure(t("page:columns.owesWithLoan"), (row) => format.money(owesAfter[rows[row]] + borrowed[rows[row]])),
  ]);
  const others = exposure.borrowers.length - rows.length;
  const rest = run.outcome.totals.borrowed - rows.reduce((sum, row) => sum + borrowed[row], 0);
  return section(
    t("credit:exposure"),
    paragraph(describeRisk(run.outcome.totals, exposure.concentration(), format, head.translator).join(" ")),
    table,
    others > 0 &&
      note(t("report.otherBorrowers", { total: format.count(others), amount: format.amount(rest) })),
  );
}

export function sideBySide(found: SideBySide, { settings }: SolvedRun, head: DocumentContext): Section {
  const { t, format, words } = head;
  const { title, headers, rows } = lendingComparison(found, format.money, format, head.translator);
  const name = (row: number): Cell => {
    const { lending, name: text } = rows[row];
    return lending === lendingUnder(settings)
      ? { text, remarks: [t("explore:curve.current")], isBold: true }
      : text;
  };
  const table = shortListing(head, rows.length, [
    { header: words.model, cell: name },
    ...headers.map((header, i) => figure(header, (row) => rows[row].figures?.[i] ?? "—")),
  ]);
  return section(title, table, note(words.report.secured));
}
