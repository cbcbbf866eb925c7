import { groupRows, rowsOf } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import type { RedistributionPlan } from "../plan";

/** Collects pieces of debt in any order, and sums them by pair. */
export class NewDebts {
  private readonly debtors: number[] = [];
  private readonly creditors: number[] = [];
  private readonly amounts: number[] = [];

  readonly add = (debtor: number, creditor: number, amount: number): void => {
    this.debtors.push(debtor);
    this.creditors.push(creditor);
    this.amounts.push(amount);
  };

  toPlan({ debts, enterprises }: Ledger): RedistributionPlan {
    const byCreditor = groupRows(Int32Array.from(this.creditors), enterprises.count);
    const pieces = groupRows(Int32Array.from(this.debtors), enterprises.count, byCreditor.rows);
    const oldDebts = groupRows(debts.debtor, enterprises.count);
    const [debtor, creditor] = [new Int32Array(pieces.rows.length), new Int32Array(pieces.rows.length)];
    const [amount, before] = [new Float64Array(pieces.rows.length), new Float64Array(pieces.rows.length)];
    const rowOfCreditor = new Int32Array(enterprises.count).fill(-1);
    let count = 0;
    for (let owing = 0; owing < enterprises.count; owing++) {
      const firstRow = count;
      for (const piece of rowsOf(pieces, owing)) {
        const owed = this.creditors[piece];
        if (rowOfCreditor[owed] < firstRow) {
          debtor[count] = owing;
          creditor[count] = owed;
          rowOfCreditor[owed] = count++;
        }
        amount[rowOfCreditor[owed]] += this.amounts[piece];
      }
      for (const debt of rowsOf(oldDebts, owing)) {
        const row = rowOfCreditor[debts.creditor[debt]];
        if (row >= firstRow) before[row] += debts.amount[debt];
      }
    }
    return {
      kind: "redistribution",
      count,
      debtor: debtor.slice(0, count),
      creditor: creditor.slice(0, count),
      amount: amount.slice(0, count),
      before: before.slice(0, count),
    };
  }
}
