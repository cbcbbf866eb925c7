// The debt cleared against the number invited. Each point is the exact figure of one list, which a search has found.
import { rowNumbers } from "../../../ledger/grouping";
import { partly, type StudiedRound, type Study } from "../study";
import { type Subround, Subrounds } from "../subrounds";
import { clearedBy, peel } from "./peeling";
import { fieldOf, type Pins } from "./pins";
import { ShortCycles } from "./shortCycles";

export interface CurvePoint {
  readonly size: number;
  readonly cleared: number;
}

export interface InvitationCurve {
  /** What all the enterprises clear together. */
  readonly most: number;
  /** Each has more invited than the one before, and clears more. Its members are in the studied round's own numbers. */
  readonly points: readonly (CurvePoint & Pick<Subround, "members">)[];
}

const PEELED_SHARE = 0.1;
/** Lists are grown by this many. Beyond that, few rings are too long for peeling. */
const GROWN_BY = [2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 30, 50, 70, 100, 150, 200];

export function* invitationCurve(round: StudiedRound, pins: Pins): Study<InvitationCurve> {
  const subrounds = new Subrounds(round);
  const { agreed, open, isPinned, isOpen } = fieldOf(round, pins);
  const everyone = rowNumbers(isOpen.length);
  const whole = { members: everyone, ...subrounds.asWhatIf(everyone) };
  let curve: InvitationCurve = { most: Math.max(clearedBy(whole), 0), points: [] };
  function add({ members, solved }: Subround): InvitationCurve {
    const point = { size: members.length, cleared: clearedBy({ solved }), members };
    return (curve = { ...curve, points: envelope([...curve.points, point]) });
  }

  const start = open.length < everyone.length || subrounds.isEstimate ? subrounds.among(open) : whole;
  yield partly(0, add(start));
  for (const subround of peel(subrounds, start, { size: agreed.length, share: PEELED_SHARE, isPinned }))
    yield partly(0.9 * (1 - subround.ledger.debts.count / (start.ledger.debts.count || 1)), add(subround));

  const cycles = new ShortCycles(round.ledger.debts, isOpen);
  for (const more of GROWN_BY)
    yield partly(0.9, add(subrounds.among(cycles.grow(agreed, agreed.length + more))));
  yield { done: 1, found: curve };
}

/** The points that no other betters with as many or fewer. */
export function envelope<Point extends CurvePoint>(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of [...points].sort((a, b) => a.size - b.size || b.cleared - a.cleared))
    if (point.cleared > (kept.at(-1)?.cleared ?? -1)) kept.push(point);
  return kept;
}

/** A first round that is worth its trouble: a round number that is enough for half of what all can clear. */
export function suggestedSize({ most, points }: InvitationCurve): number {
  const size = (points.find(({ cleared }) => 2 * cleared >= most) ?? points.at(-1))?.size ?? 0;
  const step = 10 ** Math.max(String(size).length - 2, 0);
  return step * Math.ceil(size / step);
}
