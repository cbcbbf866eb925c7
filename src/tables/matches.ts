import type { TextColumn } from "../ledger/columns";
import { MATCH_STATUSES, type MatchStatus, matchStatus } from "../ledger/matches";
import type { PlacedColumn, ResultTable } from "./declaration";
import { dayCells, money, partyColumns, taxIdColumns } from "./ledgerColumns";
import { OwnCurrencies } from "./ownCurrency";
import type { BadgeMark, BadgeTone, ByRow, TextCells } from "./table";

const LOOKS: Record<MatchStatus, { tone: BadgeTone; mark: BadgeMark }> = {
  agreed: { tone: "setoff", mark: "same" },
  differing: { tone: "danger", mark: "different" },
  "creditor-only": { tone: "warning", mark: "oneSided" },
  "debtor-only": { tone: "warning", mark: "oneSided" },
};

/** A row for each document in the books, with both sides' figures. */
export const matches: ResultTable<"matches"> = {
  name: "matches",
  hasRows: (run) => run.ledger.matches !== null,
  contents({ run, words }) {
    const { ledger } = run.loaded;
    const rows = ledger.matches;
    if (!rows) return { rowCount: 0, columns: [] };
    const parties = {
      debtor: (row: number) => rows.debtor[row],
      creditor: (row: number) => rows.creditor[row],
    };
    const status: ByRow = (row) => MATCH_STATUSES.indexOf(matchStatus(rows, row));
    const texts = (values: TextColumn | null): TextCells[] => (values ? [{ type: "text", values }] : []);
    const headed =
      (id: keyof typeof words.invoices.columns) =>
      (cells: PlacedColumn): PlacedColumn => {
        const head = { id, header: words.invoices.columns[id] };
        return { ...cells, screen: head, file: head };
      };
    const own = OwnCurrencies.of(ledger, rows);
    const amounts = (at: ByRow): PlacedColumn => own?.money(at) ?? money(ledger, at);
    const side = (units: Float64Array): PlacedColumn =>
      amounts((row) => units[row] || (rows.zeroStated?.[row] ? 0 : NaN));
    const label = { id: "status", header: words.invoices.columns.status };
    return {
      rowCount: rows.count,
      columns: [
        ...partyColumns(ledger, parties),
        ...texts(rows.creditorDocument).map(headed("creditor_document")),
        ...texts(rows.debtorDocument).map(headed("debtor_document")),
        ...(own ? [{ ...own.codes(), screen: "currency" as const }] : []),
        headed("by_creditor")(side(rows.byCreditor)),
        headed("by_debtor")(side(rows.byDebtor)),
        {
          type: "badge",
          labels: MATCH_STATUSES.map((name) => words.page.filters[name]),
          tones: MATCH_STATUSES.map((name) => LOOKS[name].tone),
          marks: MATCH_STATUSES.map((name) => LOOKS[name].mark),
          at: status,
          screen: label,
        },
        { type: "term", labels: MATCH_STATUSES, at: status, file: label },
        headed("counted")(amounts((row) => rows.counted[row])),
        ...(rows.date ? [headed("date")(dayCells(rows.date))] : []),
        ...texts(rows.contract).map(headed("contract")),
        ...taxIdColumns(ledger, parties),
        ...(own ? [{ ...own.codes(), file: "currency" as const }] : []),
      ],
      filters: {
        unmatched: (row) => matchStatus(rows, row) !== "agreed",
        ...Object.fromEntries(
          MATCH_STATUSES.map((name) => [name, (row: number) => matchStatus(rows, row) === name]),
        ),
      },
    };
  },
};
