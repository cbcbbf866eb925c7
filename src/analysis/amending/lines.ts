// A plan as the lines that enterprises sign. Two plans are compared line by line: equal totals can hide a change.
import { originalRow } from "../../ledger/debts";
import { groupRows, rowsOf } from "../../ledger/grouping";
import { realDebtCount, type Ledger } from "../../ledger/ledger";
import { NO_PAYMENTS, SOURCES } from "../../models/plan";
import { offersAmong, type PlannedLedger } from "./issuedPlan";

/** A debt that is set off or replaced, a delivery, a loan of either kind, own funds, a new debt, and a balancing payment. */
export const LINE_KINDS = ["debt", "delivery", ...SOURCES, "newDebt", "balancing"] as const;
export type LineKind = (typeof LINE_KINDS)[number];

/** The other party to a loan, and to own funds that are paid in. */
export const LENDER = -1;

export interface Lines {
  readonly count: number;
  /** Index into `LINE_KINDS`. */
  readonly kind: Uint8Array;
  /** The debtor, the buyer or the borrower. */
  readonly payer: Int32Array;
  readonly payee: Int32Array;
  /** In the loaded ledger: the debt's row, or the good. */
  readonly subject: Int32Array;
  readonly before: Float64Array;
  readonly after: Float64Array;
}

/** A plan's lines of one kind. A key means the same in every plan of a round, and ascends with the row. */
interface KeyedLines {
  readonly amounts: Float64Array;
  readonly keyAt: (row: number) => number;
}

const NO_LINES: KeyedLines = { amounts: new Float64Array(), keyAt: (row) => row };

/** The lines that differ between two plans of the `loaded` ledger. With no plan `before`, all the lines. */
export function changedLines(loaded: Ledger, before: PlannedLedger | null, after: PlannedLedger): Lines {
  const forEachChange = (
    visit: (kind: LineKind, key: number, before: number, after: number) => void,
  ): void => {
    for (const kind of LINE_KINDS) {
      const [then, now] = [before, after].map((each) => (each ? linesOf(kind, loaded, each) : NO_LINES));
      const keyAt = (lines: KeyedLines, row: number): number =>
        row < lines.amounts.length ? lines.keyAt(row) : Infinity;
      for (let i = 0, j = 0; i < then.amounts.length || j < now.amounts.length;) {
        const key = Math.min(keyAt(then, i), keyAt(now, j));
        const was = keyAt(then, i) === key ? then.amounts[i++] : 0;
        const is = keyAt(now, j) === key ? now.amounts[j++] : 0;
        if (was !== is) visit(kind, key, was, is);
      }
    }
  };

  let count = 0;
  forEachChange(() => count++);
  const lines = {
    count,
    kind: new Uint8Array(count),
    payer: new Int32Array(count),
    payee: new Int32Array(count),
    subject: new Int32Array(count),
    before: new Float64Array(count),
    after: new Float64Array(count),
  };
  let row = 0;
  forEachChange((kind, key, was, is) => {
    lines.kind[row] = LINE_KINDS.indexOf(kind);
    [lines.payer[row], lines.payee[row], lines.subject[row]] = partsOfKey(kind, key, loaded);
    lines.before[row] = was;
    lines.after[row++] = is;
  });
  return lines;
}

function linesOf(kind: LineKind, loaded: Ledger, { ledger, plan }: PlannedLedger): KeyedLines {
  if (kind === "debt") {
    const amounts = plan.kind === "settlement" ? plan.settled : ledger.debts.amount;
    return {
      amounts: amounts.subarray(0, realDebtCount(ledger)),
      keyAt: (debt) => originalRow(ledger.debts, debt),
    };
  }
  if (plan.kind === "redistribution") {
    const keyAt = (row: number): number => plan.debtor[row] * loaded.enterprises.count + plan.creditor[row];
    return kind === "newDebt" ? { amounts: plan.amount, keyAt } : NO_LINES;
  }
  if (kind === "newDebt") return NO_LINES;
  if (kind === "balancing") {
    const { payer, payee, amount } = plan.balancing ?? NO_PAYMENTS;
    return { amounts: amount, keyAt: (row) => payer[row] * loaded.enterprises.count + payee[row] };
  }
  if (kind !== "delivery") return { amounts: plan.loans[kind], keyAt: (enterprise) => enterprise };
  const { supplyRow, demandRow, value } = plan.deliveries;
  const [supply, demand] = [
    offersAmong(ledger.supply, loaded.supply),
    offersAmong(ledger.demand, loaded.demand),
  ];
  return {
    amounts: value,
    keyAt: (row) => supply[supplyRow[row]] * loaded.demand.count + demand[demandRow[row]],
  };
}

function partsOfKey(
  kind: LineKind,
  key: number,
  { debts, supply, demand, enterprises }: Ledger,
): [payer: number, payee: number, subject: number] {
  switch (kind) {
    case "debt":
      return [debts.debtor[key], debts.creditor[key], key];
    case "delivery": {
      const sold = Math.floor(key / demand.count);
      return [demand.enterprise[key % demand.count], supply.enterprise[sold], supply.good[sold]];
    }
    case "newDebt":
    case "balancing":
      return [Math.floor(key / enterprises.count), key % enterprises.count, 0];
    default:
      return [key, LENDER, 0];
  }
}

export const CHANGES = ["unchanged", "reduced", "raised"] as const;
export type Change = (typeof CHANGES)[number];

/** By enterprise, an index into `CHANGES`: raised if any of its lines rose, and else reduced if any fell. */
export function changeByEnterprise(
  { count, payer, payee, before, after }: Lines,
  enterprises: number,
): Uint8Array {
  const changes = new Uint8Array(enterprises);
  for (let line = 0; line < count; line++) {
    const change = CHANGES.indexOf(after[line] > before[line] ? "raised" : "reduced");
    for (const party of [payer[line], payee[line]])
      if (party !== LENDER) changes[party] = Math.max(changes[party], change);
  }
  return changes;
}

/** Looks up the lines that an enterprise is a party to, in their order. */
export function linesByEnterprise(
  { payer, payee }: Lines,
  enterprises: number,
): (enterprise: number) => Int32Array {
  const sides = [payer, payee].map((parties) =>
    groupRows(
      parties.map((party) => (party === LENDER ? enterprises : party)),
      enterprises + 1,
    ),
  );
  return (enterprise) => Int32Array.from(sides.flatMap((side) => [...rowsOf(side, enterprise)])).sort();
}
