import { type GroupFilter, shownUnder } from "../analysis/groups/groupFilter";
import { findDebts } from "../analysis/whatIf/debtList";
import {
  debtRef,
  type DebtListEdit,
  type DebtRef,
  type GroupEdit,
  type GroupRef,
  NOT_FOUND,
} from "../analysis/whatIf/edit";
import { findMembers, listRef } from "../analysis/whatIf/groupRef";
import { debtName, originalRow } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import { type Ledger, realDebtCount } from "../ledger/ledger";
import { type DebtField, pastedDebts, type RecognisedDebts } from "../round/pasted/debts";
import { pastedEnterprises } from "../round/pasted/enterprises";
import type { Recognised } from "../round/pasted/lines";
import { wholeFiguresOf } from "../tables/run";
import type { Session } from "./session";
import type { Subject } from "./table/selectable";

/** In the smallest units, before the plan. */
export interface EnterpriseSums {
  readonly owes: number;
  readonly owed: number;
}

export interface DebtSums {
  readonly amount: number;
  /** How many of the debts take no part in the plan. */
  readonly outside: number;
}

/** Many enterprises or debts at once, by their numbers in the loaded ledger. The page keeps the selection. */
export class SelectionApi {
  constructor(private readonly session: Session) {}

  pastedEnterprises(text: string): Recognised {
    return pastedEnterprises(this.loaded.enterprises, text);
  }

  pastedDebts(text: string, field: DebtField | null): RecognisedDebts & { hasDocuments: boolean } {
    return { ...pastedDebts(this.loaded, text, field), hasDocuments: this.loaded.debts.document !== null };
  }

  members(groups: GroupFilter): number[] {
    return [...rowsWhere(this.loaded.enterprises.count, shownUnder(this.loaded, groups).enterprise)];
  }

  /** Those that take part, in which one of the enterprises has this role. */
  debtsOf(enterprises: readonly number[], role: "debtor" | "creditor"): Int32Array {
    const { ledger } = this.session.shown.run;
    const chosen = new Set(enterprises);
    const rows = rowsWhere(realDebtCount(ledger), (debt) => chosen.has(ledger.debts[role][debt]));
    return rows.map((debt) => originalRow(ledger.debts, debt));
  }

  names(subject: Subject, items: readonly number[]): string[] {
    const { enterprises, debts } = this.loaded;
    const { name } = enterprises;
    return items.map((item) =>
      subject === "enterprises"
        ? name[item]
        : `${debtName(debts, item)} (${name[debts.debtor[item]]} → ${name[debts.creditor[item]]})`,
    );
  }

  enterpriseSums(enterprises: Int32Array): EnterpriseSums {
    const { owesBefore, owedBefore } = wholeFiguresOf(this.session.shown.solved);
    const sum = (units: Float64Array): number => enterprises.reduce((total, row) => total + units[row], 0);
    return { owes: sum(owesBefore), owed: sum(owedBefore) };
  }

  /** A debt counts as the tables show it: if only a part of it is confirmed and takes part, at that part. */
  debtSums(debts: Int32Array): DebtSums {
    const { ledger } = this.session.shown.run;
    const loaded = this.loaded.debts;
    const taking = new Int32Array(loaded.count).fill(NOT_FOUND);
    for (let debt = realDebtCount(ledger) - 1; debt >= 0; debt--)
      taking[originalRow(ledger.debts, debt)] = debt;
    let [amount, outside] = [0, 0];
    for (const debt of debts) {
      amount += taking[debt] === NOT_FOUND ? loaded.amount[debt] : ledger.debts.amount[taking[debt]];
      outside += Number(taking[debt] === NOT_FOUND);
    }
    return { amount, outside };
  }

  /** How an edit names these enterprises. */
  listRef(enterprises: Int32Array): GroupRef {
    return listRef(this.loaded, enterprises);
  }

  debtRefs(debts: Int32Array): DebtRef[] {
    return Array.from(debts, (debt) => debtRef(this.loaded, debt));
  }

  /** The enterprises or debts of one of the project's edits, as far as the files hold them. */
  itemsIn(edit: GroupEdit | DebtListEdit): Int32Array {
    const { ledger } = this.session.run.loaded;
    if ("group" in edit) return findMembers(ledger, edit.group);
    return findDebts(ledger, edit.debts).filter((debt) => debt !== NOT_FOUND);
  }

  private get loaded(): Ledger {
    return this.session.shown.run.loaded.ledger;
  }
}
