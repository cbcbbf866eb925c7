import { MAX_UNITS } from "../../ledger/money";
import { MODELS, type Model, type SettlementModel } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { otherThan, type Lending, type VariantResult, type SolveVariant } from "./variant";

/**
 * Exact solutions by rising pool. The objective is concave and piecewise linear in the pool, and each solution
 * comes with a tangent (`poolGain`). Between two solutions the curve lies above their chord and below their
 * tangents, so the next one is tried where the tangents cross over the widest gap: at a corner, if there is
 * just one. When no gap is left, the points are the whole curve.
 */
export interface CreditCurve {
  /** A pool larger than the last one's gains nothing. */
  readonly points: readonly Totals[];
  readonly done: boolean;
}

export interface CurveRequest {
  readonly decimals: number;
  readonly mostSolves: number;
  readonly solveWith: (pool: number) => Promise<VariantResult>;
}

/** A gap smaller than this share of the objective is rounding. */
const NOISE = 1e-12;

/** Yields the curve again after each solve. It has no points when no pool at all can meet the minimums. */
export async function* traceCreditCurve({
  decimals,
  mostSolves,
  solveWith,
}: CurveRequest): AsyncGenerator<CreditCurve> {
  const unlimited = await solveWith(MAX_UNITS);
  if (!unlimited) {
    yield { points: [], done: true };
    return;
  }
  // What an unlimited pool leads everyone to borrow is enough, and no more adds anything.
  let points = [{ ...unlimited, pool: unlimited.borrowed, poolGain: 0 }];
  let tooSmall = -1;

  for (let solves = 1; solves < mostSolves; solves++) {
    const pool = nextPool(points, tooSmall, decimals, solves);
    if (pool === null) break;
    const point = await solveWith(pool);
    if (point) points = withoutFlatEnd([...points, point].sort((a, b) => a.pool - b.pool));
    else tooSmall = pool;
    yield { points, done: false };
  }
  yield { points, done: true };
}

/** The curve of the plan's own kind of lending, and that of the other kind. */
export interface CreditCurves {
  readonly own: CreditCurve;
  /** It has no points until the plan's model lends: before that, one line is enough to show what credit would buy. */
  readonly other: CreditCurve;
}

/** The model that the curves are for: the plan's, with credit. */
export function withCredit(model: Model): SettlementModel {
  return MODELS[model].barter ? "combined" : "lending";
}

export async function* traceBothCurves(
  request: Omit<CurveRequest, "solveWith">,
  plan: { readonly model: Model; readonly lending: Lending },
  run: SolveVariant,
): AsyncGenerator<CreditCurves> {
  const model = withCredit(plan.model);
  const { loans } = MODELS[plan.model];
  let own: CreditCurve = { points: [], done: false };
  for await (own of traceCreditCurve({
    ...request,
    solveWith: (pool) => run({ model, pool, isOnCurve: true }),
  }))
    yield { own, other: { points: [], done: own.done && !loans } };
  if (!loans) return;
  const lending = otherThan(plan.lending);
  for await (const other of traceCreditCurve({
    ...request,
    solveWith: (pool) => run({ model, pool, lending, isOnCurve: true }),
  }))
    yield { own, other };
}

function nextPool(
  points: readonly Totals[],
  tooSmall: number,
  decimals: number,
  solves: number,
): number | null {
  const least = points[0].pool;
  if (tooSmall < 0 && least > 0) return 0;
  // Minimums can need some credit before there is any plan. Every other solve then looks for the least.
  const lower = least - tooSmall > 1 ? Math.floor((tooSmall + least) / 2) : null;
  if (lower !== null && solves % 2 === 0) return lower;
  const gaps = points.slice(1).map((right, i) => gapBetween(points[i], right, decimals));
  const widest = gaps
    .filter((gap) => gap !== null)
    .sort((a, b) => b.size - a.size)
    .at(0);
  // The last gap hides where the curve ends. That figure is quoted, so that gap is examined however narrow it is.
  return ((solves % 3 === 0 && gaps.at(-1)) || widest)?.pool ?? lower;
}

function gapBetween(left: Totals, right: Totals, decimals: number): { pool: number; size: number } | null {
  const width = right.pool - left.pool;
  const [low, high] = [left, right].map(({ objective }) => Number(objective) * 10 ** decimals);
  const chord = (high - low) / width;
  const crossing = (width * (chord - right.poolGain)) / (left.poolGain - right.poolGain);
  const size = crossing * (left.poolGain - chord);
  if (width < 2 || !(size > NOISE * Math.abs(high))) return null;
  return { pool: left.pool + Math.min(Math.max(Math.round(crossing), 1), width - 1), size };
}

function withoutFlatEnd(points: Totals[]): Totals[] {
  const best = points[points.length - 1].objective;
  return points.slice(0, points.findIndex(({ objective }) => objective === best) + 1);
}

/** From a plan to the next point of the curve: how much more credit, and how much more debt it clears. */
export function nextStretch(
  { points }: CreditCurve,
  from: Totals,
): { credit: number; cleared: number } | null {
  const next = points.find(({ pool }) => pool > from.pool);
  if (!next) return null;
  const credit = next.pool - from.pool;
  // A plan in lots lies beside the curve, so only the curve's own slope says what credit adds.
  const start = (from.lots && points.findLast(({ pool }) => pool <= from.pool)) || from;
  return { credit, cleared: (next.cleared - start.cleared) * (credit / (next.pool - start.pool)) };
}
