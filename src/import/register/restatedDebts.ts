// A register's rows with no number and no date may be new debts, or else all that a pair now owes.

import { Entry, setOffsSince, standingFor } from "../entries/entry";
import { Decisions } from "./decisions";
import type { Conflict } from "./findings";
import { alikeAmong } from "./invoiceIndex";
import { isOfStatement } from "./statements";

/** Against the carried debts that no file lists again. All entries run from one debtor to one creditor. */
export function matchRestatedDebts(entries: readonly Entry[], decisions: Decisions): void {
  const free = entries.filter(({ stands, isListedAgain }) => stands && !isListedAgain);
  const rows = free.filter(
    (entry) => entry.role === "register" && entry.isBalance && !isOfStatement(entry, decisions),
  );
  const [kept, dropped] = alikeAmong([
    rows.filter(({ counted, amount }) => counted > 0 || amount === 0),
    free.filter(({ role, counted }) => role === "carried" && counted > 0),
  ]);
  if (kept.length === 0) return;
  // A debt that is listed again answers for its own set-off.
  const [, history] = alikeAmong([
    kept,
    entries.filter((entry) => !standingFor([entry]).some(({ isListedAgain }) => isListedAgain)),
  ]);
  const implied = decisions.answers.earlierInvoices === "add" ? "separate" : undefined;
  const conflict: Conflict = { code: "restatedDebts", isCertain: false, kept, dropped, implied };
  if (decisions.resolve(conflict) === "kept" && decisions.answers.restatedDebts === "unbooked")
    decisions.lowerAll(kept, setOffsSince(decisions.lastRound, history), "earlier");
}
