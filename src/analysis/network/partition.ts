// Shares all the enterprises out among the nodes of one picture.
import type { Label, Part } from "./hierarchy";

/** So many of the first picture's nodes stay around an open group. Further down, they are all in the rest. */
const MOST_AROUND = 9;
/** More than any part opens into. */
const IDS_PER_LEVEL = 100;

/** A node's id is the number of its enterprise or of the bank. Those of all other nodes are negative. */
const REST = -1;
const REST_OF_GROUP = -2;

/** Which part was opened at each level. */
export type Path = readonly number[];

export interface Cell {
  readonly id: number;
  readonly label: Label;
  /** What the picture is about, as opposed to what surrounds that. */
  readonly isInner: boolean;
  /** Where it leads, if it opens. */
  readonly path: Path | null;
}

export interface Partition {
  readonly cells: readonly Cell[];
  /** By enterprise: its place among the cells. */
  readonly cellOf: Int32Array;
  /** The parts that are open, from the outermost. */
  readonly trail: readonly Label[];
}

type Claim = Cell & Pick<Part, "members">;

/** Follows `wanted` as far as it leads: the round may have changed since it was chosen. */
export function openedAt(root: Required<Part>, wanted: Path, enterpriseCount: number): Partition {
  const top = root.open();
  const opened: Part[] = [];
  let inner = top;
  for (const index of wanted) {
    const part = inner.at(index);
    if (!part?.open) break;
    opened.push(part);
    inner = part.open();
  }
  const path = wanted.slice(0, opened.length);
  const claims = inner.map((part, index) => claimOf(part, [...path, index], true));
  if (opened.length > 0) {
    const [{ label, members }] = opened;
    const around = top.flatMap((part, index) => (index === path[0] ? [] : claimOf(part, [index], false)));
    claims.push(
      {
        id: REST_OF_GROUP,
        label: { kind: "restOf", whole: label },
        members,
        isInner: false,
        path: [path[0]],
      },
      ...around.slice(0, opened.length === 1 ? MOST_AROUND : 0),
    );
  }
  return { ...sharedOut(claims, enterpriseCount), trail: opened.map(({ label }) => label) };
}

/** Some enterprises, each by itself, and one node for the rest. */
export function singledOut(enterprises: readonly Part[], enterpriseCount: number): Partition {
  const claims = enterprises.map((part) => claimOf(part, [], true));
  return { ...sharedOut(claims, enterpriseCount), trail: [] };
}

function claimOf({ label, members, open }: Part, path: Path, isInner: boolean): Claim {
  if (!open) return { id: members[0], label, members, isInner, path: null };
  return { id: -(IDS_PER_LEVEL * path.length + path[path.length - 1]), label, members, isInner, path };
}

/** An enterprise goes to the first that claims it, or else to the rest. A cell that gets none is dropped. */
function sharedOut(claims: readonly Claim[], enterpriseCount: number): Omit<Partition, "trail"> {
  const cellOf = new Int32Array(enterpriseCount).fill(-1);
  const cells: Cell[] = [];
  for (const { members, ...cell } of claims) {
    const free = members.filter((member) => cellOf[member] < 0);
    for (const member of free) cellOf[member] = cells.length;
    if (free.length > 0) cells.push(cell);
  }
  if (!cellOf.includes(-1)) return { cells, cellOf };
  return {
    cells: [...cells, { id: REST, label: { kind: "rest" }, isInner: false, path: null }],
    cellOf: cellOf.map((cell) => (cell < 0 ? cells.length : cell)),
  };
}
