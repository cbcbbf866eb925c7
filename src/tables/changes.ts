import { moved, type EnterpriseFigure } from "../analysis/enterpriseFigures";
import { rowsWhere } from "../ledger/grouping";
import { MODELS } from "../models/model";
import type { TableDeclaration } from "./declaration";
import { figuresOf, ledgerIn, type FinishedRun } from "./finishedRun";
import { money, partyColumns } from "./ledgerColumns";
import type { AmountCells, Tone } from "./table";

/** The enterprises that a plan treats differently from an earlier one. */
export function changesSince(previous: FinishedRun): TableDeclaration {
  return {
    contents({ run }) {
      const ledger = ledgerIn(run);
      const [then, now] = [figuresOf(previous), figuresOf(run)];
      const rows = rowsWhere(now.paid.length, (enterprise) => moved(then, now, enterprise));
      const change = (figure: EnterpriseFigure, tone?: Tone): AmountCells => ({
        ...money(ledger, (row) => now[figure][rows[row]] - then[figure][rows[row]], tone),
        signed: true,
      });
      const either = (part: "loans" | "barter"): boolean =>
        [previous, run].some(({ outcome }) => MODELS[outcome.model][part]);
      const paid = change("paid", "setoff");
      return {
        rowCount: rows.length,
        columns: [
          ...partyColumns(ledger, { enterprise: (row) => rows[row] }),
          { ...money(ledger, (row) => then.paid[rows[row]]), screen: "paidThen" },
          { ...money(ledger, (row) => now.paid[rows[row]]), screen: "paidNow" },
          { ...paid, screen: "change" },
          { ...change("collected"), screen: "collectedChange" },
          { ...change("borrowed", "loan"), screen: either("loans") && "borrowedChange" },
          { ...change("sold", "barter"), screen: either("barter") && "soldChange" },
        ],
        filters: { clearMore: (row) => paid.at(row) > 0, clearLess: (row) => paid.at(row) < 0 },
      };
    },
  };
}
