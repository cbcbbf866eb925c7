// The sections of the report that are about money: what it buys, and who borrows it.
import type { SideBySide } from "../../analysis/variants/comparison";
import { nextStretch, type CreditCurves } from "../../analysis/variants/creditCurve";
import { lendingUnder } from "../../analysis/variants/variant";
import { highest } from "../../analysis/sorting";
import { curveChart } from "../../tables/curveChart";
import { flattened } from "../../tables/markedChart";
import { coverInWords, exposureOf } from "../../tables/exposure";
import { figuresOf, partsOf, type SolvedRun, wholeFiguresOf, wholeTotalsOf } from "../../tables/run";
import { lendingComparison } from "../../tables/lendingComparison";
import { CATALOGS } from "../../wording/catalogs";
import { describeRisk } from "../../wording/describeCredit";
import { note, paragraph, type Cell, type Section } from "../documents/document";
import { figure } from "../documents/listing";
import type { DocumentContext } from "../documentContext";
import { CHART_FRAME, chartOver, section, shortListing } from "./parts";

const MOST_BORROWERS = 10;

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
  return section(
    title,
    paragraph(sentences.filter(Boolean).join(" ")),
    chartOver(words.columns.pool, flattened(curveChart(data, CHART_FRAME, format, head.translator))),
    note(totals.lots ? words.report.curveNoteInLots : words.report.curveNote),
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
