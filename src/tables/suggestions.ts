import type { Suggestion } from "../analysis/why/suggestions";
import { settlesDebts } from "../models/model";
import { OBJECTIVE_DECIMALS } from "../models/proof";
import { verbatim, type ResultTable } from "./declaration";
import { money, partyColumns, taxIdColumns } from "./ledgerColumns";

export function suggestionList(suggestions: readonly Suggestion[]): ResultTable<"suggestions"> {
  return {
    name: "suggestions",
    models: settlesDebts,
    contents({ run }) {
      const { ledger } = run;
      const decimals = ledger.decimals + OBJECTIVE_DECIMALS;
      const parties = {
        buyer: (row: number) => suggestions[row].buyer,
        seller: (row: number) => suggestions[row].seller,
      };
      return {
        rowCount: suggestions.length,
        columns: [
          ...partyColumns(ledger, parties),
          { ...money(ledger, (row) => suggestions[row].amount), file: "amount" },
          {
            type: "amount",
            decimals,
            keep: ledger.decimals,
            at: (row) => suggestions[row].gain,
            file: verbatim("gain"),
          },
          ...taxIdColumns(ledger, parties),
        ],
      };
    },
  };
}
