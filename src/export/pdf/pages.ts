import { padded, space, split, stack, type Box } from "./box";
import { TEXT_HEIGHT } from "./look";

/** What a page may end before. It moves whole to the next page, unless it is breakable or too tall for any. */
export interface Passage {
  readonly box: Box;
  /** Above it, except at the top of a page. */
  readonly gap?: number;
  readonly isBreakable?: boolean;
  /** Above it at the top of a page, as a table's headers are. */
  readonly head?: Box;
}

const NOTHING = space(0);

/** Joins passages that should share a page, if one can hold them. */
export function together(passages: readonly Passage[]): readonly Passage[] {
  const box = stack(passages.flatMap(({ box, gap = 0 }) => [space(gap), box]));
  return box.height <= TEXT_HEIGHT ? [{ box }] : passages;
}

export function* paginate(passages: Iterable<Passage>): Generator<Box> {
  let page: Box[] = [];
  let room = TEXT_HEIGHT;
  for (const { box, gap = 0, isBreakable, head = NOTHING } of passages) {
    // Headers that filled every page would leave no room for the rows.
    const top = head.height < TEXT_HEIGHT / 2 ? head : NOTHING;
    const mayBreak = isBreakable || box.height > TEXT_HEIGHT - top.height;
    let rest = gap > 0 ? padded(box, gap) : box;
    while (rest.height > room) {
      const [first, others] = mayBreak ? split(rest, room) : [NOTHING, box];
      yield* unlessBlank([...page, first]);
      [page, room, rest] = [[top], TEXT_HEIGHT - top.height, others];
    }
    page.push(rest);
    room -= rest.height;
  }
  yield* unlessBlank(page);
}

/** Only the space under a paragraph may have run over onto a page. */
function unlessBlank(page: readonly Box[]): Box[] {
  return page.some(({ marks }) => marks.length > 0) ? [stack(page)] : [];
}
