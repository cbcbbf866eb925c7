import { MODELS } from "../models/model";
import { NO_PAYMENTS } from "../models/plan";
import type { ResultTable } from "./declaration";
import { money, partyColumns, taxIdColumns } from "./ledgerColumns";
import { planIn } from "./run";

/** The payments in cash that even out deliveries in whole lots. */
export const balancing: ResultTable<"balancing"> = {
  name: "balancing",
  models: (model) => MODELS[model].barter,
  hasRows: ({ outcome }) => outcome.totals.lots !== undefined,
  contents({ run }) {
    const { ledger } = run;
    const { count, payer, payee, amount } = planIn(run, "settlement").balancing ?? NO_PAYMENTS;
    const parties = { payer: (row: number) => payer[row], payee: (row: number) => payee[row] };
    const [pays, receives] = partyColumns(ledger, parties);
    return {
      rowCount: count,
      columns: [
        { ...pays, screen: "balancingPayer" },
        { ...receives, screen: "balancingPayee" },
        {
          ...money(ledger, (row) => amount[row], "barter"),
          screen: "amount",
          file: "amount",
          document: "amount",
        },
        ...taxIdColumns(ledger, parties),
      ],
    };
  },
};
