import { LimitError } from "../flow/limits";
import { isOutOfMemory } from "../base/outOfMemory";
import type { Model, NeededTable } from "./model";
import type { NumericSetting } from "./settings";

export type SolveProblem =
  | { readonly code: "missing-table"; readonly model: Model; readonly table: NeededTable }
  | { readonly code: "bad-setting"; readonly setting: NumericSetting; readonly value: string }
  | { readonly code: "costs-too-large" | "amounts-too-large" | "network-too-large"; readonly limit: string }
  /** There is a cut-off, and the ledger was read without one. */
  | { readonly code: "unclear-dates" }
  /** A redistribution replaces whole debts, so it cannot be amended by lowering its figures alone. */
  | { readonly code: "cannot-reduce" }
  /** The minimums can be met with goods that are divided at will, but no way was found in whole lots. */
  | { readonly code: "no-plan-in-lots" }
  | { readonly code: "out-of-memory" }
  /** A bug, or a saved plan that was tampered with. `detail` is for a bug report. */
  | { readonly code: "failed-audit"; readonly detail: string };

export interface Refused {
  readonly status: "refused";
  readonly problem: SolveProblem;
}

/** Carries a problem up to this folder's entry points, which return it as data. */
export class SolveError extends Error {
  constructor(readonly problem: SolveProblem) {
    super(problem.code);
  }
}

export function audit(holds: boolean, fault: string, place?: number): asserts holds {
  if (holds) return;
  throw new SolveError({
    code: "failed-audit",
    detail: place === undefined ? fault : `${fault} (row ${place + 1})`,
  });
}

/** Throws if the verifier found a violation. */
export function accept(fault: string | null): void {
  audit(fault === null, fault ?? "");
}

export function orRefused<T>(work: () => T): T | Refused {
  try {
    return work();
  } catch (error) {
    return { status: "refused", problem: problemOf(error) };
  }
}

function problemOf(error: unknown): SolveProblem {
  if (error instanceof SolveError) return error.problem;
  if (error instanceof LimitError) return { code: `${error.quantity}-too-large`, limit: String(error.limit) };
  if (isOutOfMemory(error)) return { code: "out-of-memory" };
  throw error;
}
