// A register's rows with no number and no date may be new debts, or else all that a pair now owes.

import { Entry, setOffsSince, standingFor } from "../entries/entry";
import type { Role } from "../trail";
import { Decisions } from "./decisions";
import type { Conflict } from "./findings";
import { alikeAmong } from "./invoiceIndex";
import type { Register } from "./register";
import { isOfStatement } from "./statements";

/** Regular partners come again in any list of new debts. A list of balances has nearly all who still owe. */
const FEWEST_PAIRS = 3;
const LEAST_SHARE = 0.75;

/** Whether there is any reason to take the rows for balances. `shared` are the pairs that several sources speak of. */
export function mayRestate(
  { list, roster }: Register,
  shared: readonly Int32Array[],
  { answers }: Decisions,
): boolean {
  if (answers.restatedDebts) return true;
  const has =
    (role: Role) =>
    (rows: Int32Array): boolean =>
      rows.some((row) => list.roleAt(row) === role);
  const again = shared.filter(has("carried")).filter(has("register")).length;
  if (again < FEWEST_PAIRS) return false;
  return again >= LEAST_SHARE * [...list.byPair(roster.names.length)].filter(has("carried")).length;
}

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
