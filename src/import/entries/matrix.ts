import { ABSENT } from "../../base/textIndex";
import { nameKey } from "../../ledger/identity";
import { filledWidth } from "../grid";
import { rowsAreCreditors } from "../layout/matrixShape";
import { Row } from "../rows/row";
import { noticeWrongTotal } from "../rows/wrongTotal";
import { Entries } from "./entries";
import { faultOf, PartyCell, PartyIndex, partyOf } from "./partyCell";
import { type RowReader, takesAmount } from "./rowReader";

/** A table in which each row owes each column. */
export function matrixReader(row: Row, { parties, debts }: Entries, index: PartyIndex): RowReader {
  const { table, figures } = row;
  const {
    amounts,
    keys: [labels],
  } = table;
  const { headers } = table.layout;
  const turned = rowsAreCreditors(headers[labels] ?? "");
  row.tally.notices.push({
    code: turned ? "matrixOfCreditors" : "matrixOfDebtors",
    table: table.source.name,
  });

  const named = amounts.map((column) => partyOf(headers[column], ""));
  const faults = named.map(faultOf);
  const others = named.map((party, i) => (faults[i] ? ABSENT : index.add(headers[amounts[i]], party, table)));
  const own = new PartyCell(row, index, labels);
  const last = headers.length - 1;
  const isCrossedOut = (column: number): boolean =>
    /^[xх×*]$/i.test(row.text(column)) && nameKey(headers[column]) === nameKey(row.text(labels));
  const isRemark = (text: string): boolean =>
    !/\d$/.test(text) && !parties.some(({ name }) => nameKey(name) === nameKey(text));

  return () => {
    if (filledWidth(row.cells) === labels + 1 && isRemark(row.text(labels))) return "remark";
    own.read();
    const values = amounts.map((column) => (isCrossedOut(column) ? 0 : figures.signedMoney(column, 0)));
    faults.forEach((fault, i) => fault && values[i] !== 0 && row.reject(fault, amounts[i]));
    if (!row.stands()) return null;

    const stated = amounts.at(-1) === last ? null : figures.peek(last);
    const summed = values.reduce((sum, value) => sum + value, 0);
    if (stated !== null && stated !== summed) noticeWrongTotal(row, row.line, stated, summed);
    const party = own.enter();
    values.forEach((value, i) => {
      if (value !== 0 && others[i] === party) {
        row.change("selfCellSkipped", amounts[i]);
        row.tally.remove("self", Math.abs(value), row.line);
      } else if (takesAmount(row, value, amounts[i])) {
        const [debtor, creditor] = value < 0 === turned ? [party, others[i]] : [others[i], party];
        debts.add(debtor, creditor, Math.abs(value), table.index, row.line);
        row.tally.total += Math.abs(value);
      }
    });
    return null;
  };
}
