import type { i18n } from "i18next";
import { groupDebts } from "../analysis/groups/groupDebts";
import { groupingOf } from "../analysis/groups/grouping";
import { type GroupMatrix, MATRIX_VIEWS } from "../analysis/groups/groupMatrix";
import { describeGroupRow } from "../wording/describeGroups";
import type { PlacedColumn, ResultTable } from "./declaration";
import { groupOverview, type GroupOverview } from "./groupOverview";
import { money, share } from "./ledgerColumns";
import { type SolvedRun, wholePlanOf } from "./run";

/** The matrix has a column for each, and more could not be read. */
const SIDES_IN_SHEET = 50;

/** Who owes whom, with a row for each pair of groups that has a debt. `by` is the id of a grouping. */
export function groupPairs(by: string): ResultTable<"groups"> {
  return {
    name: "groups",
    contents({ run }) {
      const { ledger } = run;
      const { names, groupOf } = groupingOf(run.loaded.ledger, by);
      const pairs = groupDebts(wholePlanOf(run), groupOf, names.length);
      return {
        rowCount: pairs.length,
        columns: [
          { type: "label", labels: names, at: (row) => pairs[row].debtor, file: "debtor_group" },
          { type: "label", labels: names, at: (row) => pairs[row].creditor, file: "creditor_group" },
          { ...money(ledger, (row) => pairs[row].before), file: "amount" },
          { ...money(ledger, (row) => pairs[row].before - pairs[row].after), file: "set_off" },
          { ...money(ledger, (row) => pairs[row].after), file: "remainder" },
        ],
      };
    },
  };
}

/** The sheets of a workbook: every group's figures, and the matrix. */
export function groupSheets(run: SolvedRun, by: string, translator: i18n): ResultTable[] {
  const overview = groupOverview(run, { by, rows: Infinity, sides: SIDES_IN_SHEET });
  const { matrix } = overview;
  return [
    groupFigures(overview, translator),
    ...(matrix ? [matrixTable({ by: overview.by, matrix }, translator)] : []),
  ];
}

function groupFigures({ by, rows, total, matrix }: GroupOverview, translator: i18n): ResultTable {
  const labels = rows.map((row) => describeGroupRow(by, row, translator));
  const hasDebts = matrix !== null;
  const hasBarter = total.sold > 0;
  const cleared = (row: number): number => rows[row].owesBefore - rows[row].owesAfter;
  return {
    name: "groups",
    contents: ({ run: { ledger } }) => ({
      rowCount: rows.length,
      columns: [
        { type: "text", values: labels, file: "group" },
        { type: "number", at: (row) => rows[row].members, file: "enterprises" },
        { ...money(ledger, (row) => rows[row].owesBefore), file: hasDebts && "owes_before" },
        { ...money(ledger, cleared), file: hasDebts && "cleared" },
        { ...money(ledger, (row) => rows[row].owesAfter), file: hasDebts && "owes_after" },
        { ...share(cleared, (row) => rows[row].owesBefore), file: hasDebts && "share_cleared" },
        { ...money(ledger, (row) => rows[row].owedBefore), file: hasDebts && "owed_before" },
        { ...money(ledger, (row) => rows[row].owedAfter), file: hasDebts && "owed_after" },
        { ...money(ledger, (row) => rows[row].borrowed), file: total.borrowed > 0 && "borrowed" },
        { ...money(ledger, (row) => rows[row].sold), file: hasBarter && "sold" },
        { ...money(ledger, (row) => rows[row].bought), file: hasBarter && "bought" },
        {
          type: "text",
          values: rows.map(({ largest }) => largest.map(({ name }) => name).join("; ")),
          file: "largest",
        },
      ],
    }),
  };
}

/** The three views stand one under another. */
function matrixTable(
  { by, matrix: { sides, cells } }: { by: string; matrix: GroupMatrix },
  translator: i18n,
): ResultTable {
  const labels = sides.map((side) => describeGroupRow(by, side, translator));
  const view = (row: number): number => Math.floor(row / sides.length);
  const debtor = (row: number): number => row % sides.length;
  return {
    name: "matrix",
    contents: ({ run: { ledger } }) => ({
      rowCount: MATRIX_VIEWS.length * sides.length,
      columns: [
        {
          type: "label",
          labels: MATRIX_VIEWS.map((id) => translator.t(`groups:matrix.${id}`)),
          at: view,
          file: "amount",
        },
        { type: "label", labels, at: debtor, file: "debtor_group" },
        ...labels.map((header, creditor): PlacedColumn => ({
          ...money(ledger, (row) => cells[debtor(row)][creditor][MATRIX_VIEWS[view(row)]]),
          summed: false,
          file: { id: `creditor ${creditor}`, header },
        })),
      ],
    }),
  };
}
