// The sections of the report that are about groups: what each gains, and who owes whom.
import { hasGroups } from "../../analysis/groups/grouping";
import type { MatrixView } from "../../analysis/groups/groupMatrix";
import { type GroupFigures, shareCleared } from "../../analysis/groups/groupTotals";
import { groupOverview, type GroupOverview, scaleFor } from "../../tables/groupOverview";
import { matrixChart } from "../../tables/matrixChart";
import type { SolvedRun } from "../../tables/run";
import { describeGrouping, describeGroupRow } from "../../wording/describeGroups";
import type { DocumentContext } from "../documentContext";
import { CHART_WIDTH, type Listing, note, type PrintedColumn, type Section } from "../documents/document";
import { figure } from "../documents/listing";
import { section, shortListing } from "./parts";

/** A page of paper holds more than a screen. */
const MOST_ROWS = 20;
const MATRIX_FRAME = { width: CHART_WIDTH, rowHeight: 19 };

export function groupSections(run: SolvedRun, head: DocumentContext): Section[] {
  if (!hasGroups(run.loaded.ledger)) return [];
  const { translator } = head;
  const t = translator.getFixedT(null, "groups");
  const overview = groupOverview(run, { by: head.particulars.groupBy, rows: MOST_ROWS });
  const { by, matrix } = overview;
  const { caption } = scaleFor(overview, translator);
  const figures = section(
    t("title", { grouping: describeGrouping(by, translator) }),
    caption !== "" && note(caption),
    groupListing(overview, head),
  );
  if (!matrix) return [figures];
  const chart = (title: string, view: MatrixView): Section =>
    section(title, note(t(`matrix.note.${view}`)), {
      kind: "chart",
      drawing: matrixChart({ ...overview, matrix, view }, MATRIX_FRAME, translator),
    });
  return [figures, chart(t("matrix.title"), "before"), chart(t("matrix.clearedTitle"), "cleared")];
}

/** Rounded, so that all fit across a page. The workbook has them exactly. */
function groupListing(overview: GroupOverview, head: DocumentContext): Listing {
  const { by, rows, total, matrix } = overview;
  const { translator, format, words } = head;
  const { write } = scaleFor(overview, translator);
  const { columns: headers } = words.workbook;
  const amount = (header: string, name: keyof GroupFigures): Measure => [header, (sums) => write(sums[name])];
  const measures: Measure[] = [
    ...(matrix
      ? [
          amount(headers.owes_before, "owesBefore"),
          amount(headers.owes_after, "owesAfter"),
          [headers.cleared, (sums) => format.percent(shareCleared(sums))] satisfies Measure,
          amount(headers.owed_before, "owedBefore"),
          amount(headers.owed_after, "owedAfter"),
        ]
      : []),
    ...(total.borrowed > 0 ? [amount(headers.borrowed, "borrowed")] : []),
    ...(total.sold > 0 || !matrix ? [amount(headers.sold, "sold"), amount(headers.bought, "bought")] : []),
  ];
  const name: PrintedColumn = {
    header: headers.group,
    cell: (row) => describeGroupRow(by, rows[row], translator),
  };
  return {
    ...shortListing(head, rows.length, [
      name,
      ...measures.map(([header, of]) => figure(header, (row) => of(rows[row]))),
    ]),
    total: { label: words.total, figures: measures.map(([, of]) => of(total)) },
  };
}

type Measure = readonly [header: string, of: (sums: GroupFigures) => string];
