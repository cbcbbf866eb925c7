import { PackedText } from "../../../ledger/packedText";
import { headerKey } from "../../map/headers";
import { spareColumns } from "../../map/spareColumns";
import { PartyCell } from "../partyCell";
import { REQUIRED, type Row } from "../row";
import { present, type WhyNotTaken, type RowReader } from "./rowReader";

export function debtsReader(row: Row): RowReader {
  const { layout, answers } = row.table;
  const { columns } = layout;
  const { debts } = row.builder;
  const debtor = new PartyCell(row, columns.debtor, columns.debtor_id);
  const creditor = new PartyCell(row, columns.creditor, columns.creditor_id);
  const texts = carriedColumns(row);
  if (columns.id !== undefined) texts.push({ column: columns.id, values: (debts.id ??= new PackedText()) });

  function read(): WhyNotTaken {
    debtor.read();
    creditor.read();
    const signed = row.signedMoney(columns.amount, REQUIRED);
    const minimum =
      signed < 0 ? Math.abs(row.signedMoney(columns.minimum, 0)) : row.money(columns.minimum, 0);
    const weight = row.rate(columns.weight);
    const amount = Math.abs(signed);
    if (minimum > amount) row.reject("minimumAboveAmount", columns.minimum);
    if (!row.stands()) return null;

    const from = debtor.enter();
    const to = creditor.enter();
    if (amount === 0) return "zero";
    if (from === to) return "self";
    if (signed < 0 && answers.negative !== "reverse") return "negativeSkipped";
    if (signed < 0) row.change("reversed", columns.amount);

    const debt = signed < 0 ? debts.add(to, from, amount) : debts.add(from, to, amount);
    debts.weight.set(debt, weight);
    debts.minimum.set(debt, minimum);
    for (const { column, values } of texts) {
      const text = row.text(column);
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
