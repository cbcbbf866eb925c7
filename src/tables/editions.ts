// What tables and documents need to know of a plan that is issued, or is compared with another.
import type { PlannedLedger } from "../analysis/amending/issuedPlan";
import {
  changeByEnterprise,
  changedLines,
  CHANGES,
  linesByEnterprise,
  type Lines,
} from "../analysis/amending/lines";
import { statementCode } from "../analysis/amending/statementCode";
import { rowsWhere } from "../ledger/grouping";
import type { TieRule } from "../models/amendment";
import type { Solved } from "../models/outcome";
import { perRun, type SolvedRun } from "./run";

export function plannedLedger(run: SolvedRun): PlannedLedger {
  return { ledger: run.ledger, plan: run.outcome.plan };
}

/** From 1. Null for a plan that is not issued. */
export function editionOf({ standing }: Pick<SolvedRun, "standing">): number | null {
  return standing?.isIssued ? standing.earlier.length + 1 : null;
}

/** The edition that an issued plan amends. */
export function amendedBy({ standing }: SolvedRun): SolvedRun | null {
  return (standing?.isIssued && standing.earlier.at(-1)) || null;
}

export function tieRuleOf({ standing, outcome }: SolvedRun): TieRule {
  return (
    standing?.goal ??
    (outcome.proof.prices.some(({ criterion }) => criterion === "evenShares") ? "even" : "any")
  );
}

export interface Comparison {
  readonly lines: Lines;
  /** By enterprise, an index into `CHANGES`. */
  readonly change: Uint8Array;
  /** The enterprises that stay in the round and have a changed line. */
  readonly changed: Int32Array;
  readonly raised: number;
  readonly reduced: number;
}

const comparisons = new WeakMap<Solved, Comparison & { readonly since: WeakRef<Solved> }>();

/** Both must be plans of one loaded ledger. */
export function compare(previous: SolvedRun, run: SolvedRun): Comparison {
  const known = comparisons.get(run.outcome);
  if (known?.since.deref() === previous.outcome) return known;
  const loaded = run.loaded.ledger;
  const lines = changedLines(loaded, plannedLedger(previous), plannedLedger(run));
  const change = changeByEnterprise(lines, loaded.enterprises.count);
  const leftOut = new Set(run.effects.enterprisesLeftOut);
  const changed = rowsWhere(
    change.length,
    (enterprise) => change[enterprise] > 0 && !leftOut.has(enterprise),
  );
  const raised = changed.filter((enterprise) => CHANGES[change[enterprise]] === "raised").length;
  const comparison = { lines, change, changed, raised, reduced: changed.length - raised };
  comparisons.set(run.outcome, { ...comparison, since: new WeakRef(previous.outcome) });
  return comparison;
}

/** What each enterprise is asked to sign. */
export interface Undertakings {
  readonly lines: Lines;
  /** Those with any line, in input order. */
  readonly signers: Int32Array;
  readonly codeOf: (enterprise: number) => string;
}

export const undertakingsOf = perRun((run): Undertakings => {
  const loaded = run.loaded.ledger;
  const { count } = loaded.enterprises;
  const lines = changedLines(loaded, null, plannedLedger(run));
  const isBound = changeByEnterprise(lines, count);
  const linesOf = linesByEnterprise(lines, count);
  const codes = new Array<string | undefined>(count);
  return {
    lines,
    signers: rowsWhere(count, (enterprise) => isBound[enterprise] > 0),
    codeOf: (enterprise) =>
      (codes[enterprise] ??= statementCode(loaded, lines, enterprise, linesOf(enterprise))),
  };
});

/** By enterprise: the last edition, up to this one, that raised its figures. The first counts for everyone. */
export const lastRaisedIn = perRun((run): Int32Array => {
  const amended = amendedBy(run);
  if (!amended) return new Int32Array(run.ledger.enterprises.count).fill(1);
  const { change } = compare(amended, run);
  const edition = editionOf(run) ?? 1;
  return lastRaisedIn(amended).map((last, enterprise) =>
    CHANGES[change[enterprise]] === "raised" ? edition : last,
  );
});

/** By enterprise: the first edition whose signature still holds. 0 for one that has nothing to sign. */
export function signsFrom(edition: SolvedRun): Int32Array {
  const raisedIn = lastRaisedIn(edition);
  const first = new Int32Array(raisedIn.length);
  for (const signer of undertakingsOf(edition).signers) first[signer] = raisedIn[signer];
  return first;
}
