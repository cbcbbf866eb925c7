import { converter } from "../ledger/exchangeRate";
import { rowsWhere, sumByKey } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { currencyAt } from "../ledger/ownCurrency";
import type { OwnHeader, TableDeclaration } from "./declaration";
import { perRun } from "./run";
import { money, partyColumns } from "./ledgerColumns";

interface Silent {
  readonly enterprises: Int32Array;
  /** By enterprise, as the others' books say. */
  readonly owes: Float64Array;
  readonly isOwed: Float64Array;
}

/** The enterprises that others' books name, and that have sent none of their own. */
export function findSilent(ledger: Ledger): Silent {
  const {
    matches,
    decimals,
    enterprises: { count, sentBooks },
  } = ledger;
  const values = matches?.counted.map((units, row) => {
    const own = currencyAt(ledger, matches, row);
    return matches.currency?.[row] ? Number(converter(own, own.decimals, decimals)(units)) : units;
  });
  const sumBy = (party: "debtor" | "creditor"): Float64Array =>
    matches && values ? sumByKey(matches[party], values, count) : new Float64Array(count);
  const [owes, isOwed] = [sumBy("debtor"), sumBy("creditor")];
  return {
    enterprises: rowsWhere(count, (row) => !sentBooks?.[row] && owes[row] + isOwed[row] > 0),
    owes,
    isOwed,
  };
}

const silentIn = perRun((run) => findSilent(run.loaded.ledger));

export const silent: TableDeclaration = {
  contents({ run, words }) {
    const { ledger } = run.loaded;
    const { enterprises, owes, isOwed } = silentIn(run);
    const { taxId } = ledger.enterprises;
    const head = (id: "owes" | "isOwed"): OwnHeader => ({ id, header: words.invoices.matching[id] });
    return {
      rowCount: enterprises.length,
      columns: [
        ...partyColumns(ledger, { enterprise: (row) => enterprises[row] }),
        {
          type: "label",
          labels: taxId,
          at: (row) => enterprises[row],
          screen: taxId.some(Boolean) && "taxId",
        },
        { ...money(ledger, (row) => owes[enterprises[row]]), screen: head("owes") },
        { ...money(ledger, (row) => isOwed[enterprises[row]]), screen: head("isOwed") },
      ],
    };
  },
};
