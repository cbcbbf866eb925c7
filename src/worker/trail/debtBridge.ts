// From the total that the files state to the headline's "Debt before".
import { excludedTotals, type ExclusionReason, participantsOf } from "../../analysis/participation";
import { type Deduction, DEDUCTIONS } from "../../import/trail";
import { wholeRound } from "../../ledger/ledger";
import { formatUnits, parseUnits, sumUnits } from "../../ledger/money";
import type { Run } from "../../tables/run";

export type BridgeStep =
  | {
      readonly kind: "files";
      readonly id: Deduction | "corrected" | "rounding" | "unexplained";
      readonly amount: string;
    }
  | { readonly kind: "outside"; readonly id: ExclusionReason; readonly amount: string };

/** Amounts are exact decimal text. `start` and the signed `steps` add up to `total`, and no step is zero. */
export interface DebtBridge {
  /** The files no longer give the saved ledger, so `start` is the total of that. */
  readonly isSaved: boolean;
  readonly start: string;
  readonly steps: readonly BridgeStep[];
  readonly total: string;
}

export function debtBridge(run: Run): DebtBridge {
  const { ledger, report } = run.loaded;
  const inLedger = formatUnits(sumUnits(ledger.debts.amount), ledger.decimals);
  const account = report.trail?.account;
  const start = account?.read ?? inLedger;
  // The files of a currency without cents may have more decimals than its ledger.
  const read = [inLedger, ...Object.values(account ?? {})];
  const decimals = read.some((text) => !isWholeIn(text, ledger.decimals))
    ? Math.max(...read.map((text) => text.split(".").at(1)?.length ?? 0))
    : ledger.decimals;
  const unitsOf = (text: string): bigint =>
    (text.startsWith("-") ? -1n : 1n) * (parseUnits(text.replace("-", ""), decimals)?.units ?? 0n);
  const textOf = (units: bigint): string => formatUnits(units, decimals);

  const changes = [
    ...DEDUCTIONS.map((id) => ({ id, units: -unitsOf(account?.[id] ?? "0") })),
    { id: "corrected" as const, units: unitsOf(account?.corrected ?? "0") },
  ];
  const explained = changes.reduce((sum, { units }) => sum + units, unitsOf(start));
  const gap = unitsOf(inLedger) - explained;
  // Each debt, and each line of each currency, is rounded by itself.
  const { debtCurrencies, otherCurrencies } = ledger;
  const roundings = [ledger, ...otherCurrencies].reduce(
    (sum, { debts }) => sum + debts.count,
    (changes.length + 1) * (debtCurrencies?.length ?? 0),
  );
  const isRounding =
    !!debtCurrencies && Math.abs(Number(gap)) <= roundings * 10 ** (decimals - ledger.decimals);
  // What a what-if leaves out is still in the debt before.
  const { exclusions } = run.edits.length > 0 ? participantsOf(ledger, run.settings, []) : run;
  return {
    isSaved: !account,
    start: textOf(unitsOf(start)),
    steps: [
      ...[...changes, { id: isRounding ? ("rounding" as const) : ("unexplained" as const), units: gap }]
        .filter(({ units }) => units !== 0n)
        .map(({ id, units }): BridgeStep => ({ kind: "files", id, amount: textOf(units) })),
      ...excludedTotals(ledger, exclusions)
        .filter(({ reason }) => reason !== "other-currency")
        .map(({ reason, amount }): BridgeStep => ({
          kind: "outside",
          id: reason,
          amount: textOf(-unitsOf(amount)),
        })),
    ],
    total: textOf(unitsOf(formatUnits(wholeRound(run.ledger).debt, ledger.decimals))),
  };
}

function isWholeIn(text: string, decimals: number): boolean {
  return parseUnits(text.replace("-", ""), decimals)?.exact === true;
}
