import { nameKey } from "../../../ledger/identity";
import { filledWidth } from "../../grid";
import { labelColumn, rowsAreCreditors } from "../../map/matrixShape";
import { faultOf, PartyCell, partyOf } from "../partyCell";
import type { Row } from "../row";
import { noticeWrongTotal } from "../totals";
import { takesAmount, type WhyNotTaken, type RowReader } from "./rowReader";

/** A table in which each row owes each column. */
export function matrixReader(row: Row): RowReader {
  const { source, layout } = row.table;
  const { headers } = layout;
  const { parties, debts } = row.builder;
  const body = layout.grid.head.filter(({ line }) => line > layout.headerLine);
  const labels = labelColumn(body);
  const turned = rowsAreCreditors(headers[labels] ?? "", row.table.rules);
  row.tally.notices.push({ code: turned ? "matrixOfCreditors" : "matrixOfDebtors", table: source.name });

  // An enterprise named Total may stand anywhere but last, where the sums do.
  const last = headers.length - 1;
  const amounts = [...headers.keys()].filter(
    (i) => i > labels && !(i === last && row.table.rules.isTotalsLabel(headers[i])),
  );
  const named = amounts.map((column) => partyOf(headers[column], "", row));
  const faults = named.map((party) => faultOf(party, row));
  const others = named.map((party, i) => (faults[i] ? -1 : parties.enter(party)));
  const own = new PartyCell(row, labels);

  const isCrossedOut = (column: number): boolean =>
    /^[xх×*]$/i.test(row.text(column)) && nameKey(headers[column]) === nameKey(row.text(labels));

  function read(): WhyNotTaken {
    if (
      filledWidth(row.cells) === labels + 1 &&
      parties.find(row.text(labels)) === undefined &&
      !/\d$/.test(row.text(labels))
    )
      return "remark";
    own.read();
    const values = amounts.map((column) => (isCrossedOut(column) ? 0 : row.signedMoney(column, 0)));
    faults.forEach((fault, i) => fault && values[i] !== 0 && row.reject(fault, amounts[i]));
    if (!row.stands()) return null;

    const stated = amounts.at(-1) === last ? null : row.peek(last);
    const summed = values.reduce((sum, value) => sum + value, 0);
    if (stated !== null && stated !== summed) noticeWrongTotal(row, row.line, stated, summed);

    const enterprise = own.enter();
    values.forEach((value, i) => {
      if (value !== 0 && others[i] === enterprise) row.change("selfCellSkipped", amounts[i]);
      else if (takesAmount(row, value, amounts[i])) {
        const [debtor, creditor] = value < 0 === turned ? [enterprise, others[i]] : [others[i], enterprise];
        debts.add(debtor, creditor, Math.abs(value), row);
        row.tally.total += Math.abs(value);
      }
    });
    return null;
  }

  return { keys: [labels], amounts, parties: [own], read };
}
