import { DEBT_DETAILS, DETAIL_NAMES, isTextDetail } from "../../../ledger/debts";
import { PackedText } from "../../../ledger/packedText";
import { headerKey } from "../../map/headers";
import { spareColumns } from "../../map/spareColumns";
import { DebtsBuilder } from "../debtsBuilder";
import { PartyCell } from "../partyCell";
import { REQUIRED, type Row } from "../row";
import { present, type RowReader, type WhyNotTaken } from "./rowReader";

interface NumberDetail {
  readonly type: "rate" | "money";
  readonly blank: number;
  readonly column: number;
  readonly values: ReturnType<DebtsBuilder["numbers"]>;
  /** In the row being read. */
  value: number;
}

export function debtsReader(row: Row): RowReader {
  const { layout, answers } = row.table;
  const { columns } = layout;
  const { debts } = row.builder;
  const debtor = new PartyCell(row, columns.debtor, columns.debtor_id);
  const creditor = new PartyCell(row, columns.creditor, columns.creditor_id);
  const texts = carriedColumns(row);
  const numbers: NumberDetail[] = [];
  for (const name of DETAIL_NAMES) {
    const column = columns[name];
    if (column === undefined) continue;
    if (isTextDetail(name)) texts.push({ column, values: debts.texts(name) });
    else numbers.push({ ...DEBT_DETAILS[name], column, values: debts.numbers(name), value: 0 });
  }

  function readDetail({ type, blank, column }: NumberDetail, signed: number): number {
    if (type === "rate") return row.rate(column, blank);
    // A part of a negative amount may be written with either sign.
    const part = signed < 0 ? Math.abs(row.signedMoney(column, blank)) : row.money(column, blank);
    if (part > Math.abs(signed)) row.reject("minimumAboveAmount", column);
    return part;
  }

  function read(): WhyNotTaken {
    debtor.read();
    creditor.read();
    const signed = row.signedMoney(columns.amount, REQUIRED);
    const amount = Math.abs(signed);
    for (const detail of numbers) detail.value = readDetail(detail, signed);
    if (!row.stands()) return null;

    const from = debtor.enter();
    const to = creditor.enter();
    if (amount === 0) return "zero";
    if (from === to) return "self";
    if (signed < 0 && answers.negative !== "reverse") return "negativeSkipped";
    if (signed < 0) row.change("reversed", columns.amount);

    const debt =
      signed < 0 !== row.isTurnedRound ? debts.add(to, from, amount, row) : debts.add(from, to, amount, row);
    for (const { values, value } of numbers) values.set(debt, value);
    for (const { column, values } of texts) {
      const text = row.shownText(column);
      if (text) values.set(debt, text);
    }
    row.tally.total += amount;
    return null;
  }

  const keys = present(columns.debtor ?? columns.debtor_id, columns.creditor ?? columns.creditor_id);
  return { keys, amounts: present(columns.amount), parties: [debtor, creditor], read };
}

/** Columns of different tables that have one header become one column. */
function carriedColumns({ table, builder }: Row): { column: number; values: PackedText }[] {
  const seen = new Map<string, number>();
  return spareColumns(table.layout).carried.map((column) => {
    const header = table.layout.headers[column];
    const namesakes = seen.get(headerKey(header)) ?? 0;
    seen.set(headerKey(header), namesakes + 1);
    const key = `${namesakes} ${headerKey(header)}`;
    const carried = builder.debts.carried.get(key) ?? { header, values: new PackedText() };
    builder.debts.carried.set(key, carried);
    return { column, values: carried.values };
  });
}
