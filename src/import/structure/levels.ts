/*
 * The ways to give each row a level. All take the rows in `order`, in which a subtotal comes before the rows that it
 * covers: from the top for subtotals that stand above, and from the bottom for those below. A row covers the rows
 * after it up to the next of its own level or less.
 */
import { isZero, sizeOf, Sums } from "./sums";
import { answerAt, captionAt, HAS_FIGURES, hasFlag, lacksParty, type Survey } from "./survey";

/** By row. */
export type Levels = Int32Array;

/** Whether, sums apart, one row could be a subtotal of another. */
export type MayCover = (survey: Survey, subtotal: number, row: number) => boolean;

/** "Name (2)" over its rows, or a party over its contracts. */
export const byLabel: MayCover = (survey, subtotal, row) => {
  const [outer, inner] = [captionAt(survey, subtotal), captionAt(survey, row)];
  if (inner.names === "document" && outer.names !== "document") return !isWholeDebt(survey, row);
  if (outer.marker !== "counted") return false;
  if (inner.marker === "counted") return survey.indent[row] > survey.indent[subtotal];
  return inner.key === outer.key || isSparser(survey, subtotal, row);
};

/** One of the two rows leaves out a party. */
export const byShape: MayCover = (survey, subtotal, row) => {
  const { filled, names } = survey;
  if (byLabel(survey, subtotal, row)) return true;
  if (namesDiffer(survey, subtotal, row) || names.every((name) => name[subtotal] === 0)) return false;
  if (lacksParty(survey, subtotal) && isSparser(survey, subtotal, row)) return true;
  const handsDown = names.some((name) => name[subtotal] !== 0 && name[row] === 0);
  return handsDown && (filled[row] & ~filled[subtotal]) !== 0;
};

/** The subtotal repeats the parties, and leaves the cells of documents blank. */
export const byRepeatedName: MayCover = (survey, subtotal, row) =>
  byShape(survey, subtotal, row) ||
  (!namesDiffer(survey, subtotal, row) && isSparser(survey, subtotal, row) && survey.caption[subtotal] !== 0);

export function isSparser({ filled }: Survey, one: number, other: number): boolean {
  return filled[one] !== filled[other] && (filled[one] & ~filled[other]) === 0;
}

export function namesDiffer({ names, labels }: Survey, one: number, other: number): boolean {
  return names.some(
    (name) => name[one] !== 0 && name[other] !== 0 && labels[name[one]].key !== labels[name[other]].key,
  );
}

/** Whether a row of a register names both its parties. */
export function isWholeDebt(survey: Survey, row: number): boolean {
  return survey.names.length > 1 && !lacksParty(survey, row);
}

/** From the inside out: a row covers as many of the groups after it as it may, and as add up to it. */
export function levelsByLikeness(survey: Survey, order: Int32Array, mayCover: MayCover): Levels {
  const levels = new Int32Array(survey.count);
  /** The places in `order` of the rows that nothing covers yet, the nearest last. */
  const open: number[] = [];
  for (let place = order.length - 1; place >= 0; place--) {
    const row = order[place];
    let kept = open.length;
    let sums: Sums | undefined;
    for (let at = open.length - 1; at >= 0 && mayCover(survey, row, order[open[at]]); at--) {
      if (!hasFlag(survey, row, HAS_FIGURES) || answerAt(survey, row) === "debt") break;
      (sums ??= new Sums(survey)).add(order[open[at]]);
      if (sums.agreesWith(row, "equal")) kept = at;
    }
    if (kept < open.length) {
      open.length = kept;
      for (let inner = place + 1; inner < (open.at(-1) ?? order.length); inner++) levels[order[inner]]++;
    }
    open.push(place);
  }
  return levels;
}

/** Every group is `depth` levels deep, and ends when its rows add up. Null if the rows do not fall out so. */
export function levelsOfDepth(survey: Survey, order: Int32Array, depth: number): Levels | null {
  const levels = new Int32Array(survey.count);
  const namesAt = (place: number): string | null =>
    place < order.length ? captionAt(survey, order[place]).names : null;
  let place = 0;

  function takeGroup(level: number): boolean {
    const row = order[place++];
    levels[row] = level;
    if (level === depth - 1) return true;
    // Contracts that cancel each other may follow when the sum is already reached.
    const goesOn = (): boolean => level === 0 && namesAt(place) === "document";
    const sums = new Sums(survey);
    const isComplete = (): boolean => sums.agreesWith(row, "equal") && (sums.rows > 0 || isZero(survey, row));
    while (!isComplete() || goesOn()) {
      if (place === order.length || !mayHold(survey, row, order[place])) return false;
      sums.add(order[place]);
      if (!takeGroup(level + 1)) return false;
    }
    return true;
  }

  while (place < order.length) if (!takeGroup(0)) return null;
  return levels;
}

const LONGEST_GROUP = 500;

/** Two levels, where only some rows have others under them. */
export function levelsOfSomeGroups(survey: Survey, order: Int32Array): Levels {
  const levels = new Int32Array(survey.count);
  for (let place = 0; place < order.length; place++) {
    const row = order[place];
    const sums = new Sums(survey);
    let left = sizeOf(survey, row);
    for (let end = place + 1; left > 0 && end < Math.min(order.length, place + LONGEST_GROUP); end++) {
      if (!mayHold(survey, row, order[end])) break;
      sums.add(order[end]);
      left -= sizeOf(survey, order[end]);
      if (!sums.agreesWith(row, "equal")) continue;
      // Two equal amounts in a row are too common to tell anything.
      if (sums.rows > 1 || byLabel(survey, row, order[end]) || !namesDiffer(survey, row, order[end]))
        while (place < end) levels[order[++place]] = 1;
      break;
    }
  }
  return levels;
}

/** A firm is no part of a contract, or of another firm. */
function mayHold(survey: Survey, subtotal: number, row: number): boolean {
  const [outer, inner] = [captionAt(survey, subtotal), captionAt(survey, row)];
  if (inner.names !== "firm" || inner.key === outer.key) return true;
  return outer.names !== "firm" && outer.names !== "document";
}
