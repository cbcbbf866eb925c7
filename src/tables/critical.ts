import { isPlain, type Refusal } from "../analysis/studies/refusals/critical";
import { OBJECTIVE_DECIMALS } from "../models/proof";
import { type ResultTable, verbatim } from "./declaration";
import { money, partyColumns, taxIdColumns } from "./ledgerColumns";

/** Whose refusal costs most. */
export function criticalList(refusals: readonly Refusal[]): ResultTable<"critical"> {
  return {
    name: "critical",
    contents({ run: { ledger } }) {
      const parties = { enterprise: (row: number) => refusals[row].enterprise };
      return {
        rowCount: refusals.length,
        columns: [
          ...partyColumns(ledger, parties),
          {
            type: "amount",
            decimals: ledger.decimals + OBJECTIVE_DECIMALS,
            keep: ledger.decimals,
            at: (row) => refusals[row].loss,
            file: verbatim("loss"),
          },
          {
            ...money(ledger, (row) => refusals[row].uncleared),
            file: !isPlain(refusals) && verbatim("less_cleared"),
          },
          ...taxIdColumns(ledger, parties),
        ],
      };
    },
  };
}
