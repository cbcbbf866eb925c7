import { type Answers, answersFor } from "../../import/answers";
import type { Correction } from "../../import/corrections";
import { type Role, ROLES } from "../../import/trail";
import { rowsWhere } from "../../ledger/grouping";
import { formatUnits, parseUnits } from "../../ledger/money";
import { currencyAt, ownUnits } from "../../ledger/ownCurrency";
import type { LoadedLedger } from "../../tables/run";
import type { LoadedDebt } from "./debtAt";

/** What one source says about a debt. */
export interface DebtEntry {
  /** `books` is for a debt from books whose side is not on record. */
  readonly role: Role | "books";
  readonly file: string;
  /** See `tableName`. */
  readonly table: string;
  /** 0 if it is not known. */
  readonly line: number;
  /** Exact decimal text, or null if it is not known. */
  readonly amount: string | null;
  readonly isEnded: boolean;
}

/** In the order of the files. A debt that only a correction states has none. */
export function debtEntries(
  loaded: LoadedLedger,
  debt: LoadedDebt,
  correction: Correction | undefined,
  answers: Answers,
): DebtEntry[] {
  const traced = debt.ledger === loaded.ledger ? tracedEntries(loaded, debt.row) : [];
  if (traced.length > 0) return traced;

  const { debts } = debt.ledger;
  const { decimals } = currencyAt(debt.ledger, debts, debt.row);
  const line = debts.sourceLine?.[debt.row] ?? 0;
  const table = loaded.report.tables.at(debts.sourceTable?.[debt.row] ?? 0);
  if (!table || (correction && line === 0)) return [];
  const isCarried = answersFor(answers, table.file, table.sheet).earlier === "carried";
  const units = correction
    ? parseUnits(correction.before?.amount ?? "", decimals)?.units
    : ownUnits(debts, debt.row);
  return [
    {
      role: table.kind === "ledger" ? "books" : isCarried ? "carried" : "register",
      file: table.file,
      table: table.name,
      line,
      amount: units === undefined ? null : formatUnits(units, decimals),
      isEnded: false,
    },
  ];
}

function tracedEntries({ ledger, report: { trail, tables } }: LoadedLedger, row: number): DebtEntry[] {
  if (!trail) return [];
  const { debt, source, sources, line, role, amount, isEnded } = trail.entries;
  return Array.from(rowsWhere(debt.length, (entry) => debt[entry] === row))
    .sort((one, other) => source[one] - source[other] || line[one] - line[other])
    .map((entry) => ({
      role: ROLES[role[entry]],
      file: tables.at(source[entry])?.file ?? sources[source[entry]],
      table: sources[source[entry]],
      line: line[entry],
      amount: formatUnits(amount[entry], currencyAt(ledger, ledger.debts, row).decimals),
      isEnded: isEnded[entry] === 1,
    }));
}
