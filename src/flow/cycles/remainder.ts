// A search waits on memory. So it works on a copy that has only what still carries flow, with neighbours close together.
import { numberByNeighbourhood } from "../locality";
import type { Circulation } from "./circulation";

export interface Remainder extends Circulation {
  /** By arc: its number in the circulation that was given. */
  readonly original: Int32Array;
  /** The nodes, busiest first. */
  readonly roots: Int32Array;
}

export function wholeOf(given: Circulation): Remainder {
  const { nodeCount, flow } = given;
  const renumbered = numberByNeighbourhood({ ...given, arcCount: flow.length });
  const [tail, head] = [given.tail, given.head].map((ends) =>
    renumbered ? ends.map((node) => renumbered[node]) : ends,
  );
  const sent = new Float64Array(nodeCount);
  for (let arc = 0; arc < flow.length; arc++) sent[tail[arc]] += flow[arc];
  const roots = Int32Array.from(sent.keys()).sort((a, b) => sent[b] - sent[a] || a - b);
  return remainderOf({ nodeCount, tail, head, flow, original: tail.map((_, arc) => arc), roots });
}

/** Without the arcs and nodes that carry no flow. The nodes keep their order, and the arcs take that of their tails. */
export function remainderOf({ nodeCount, tail, head, flow, original, roots }: Remainder): Remainder {
  const next = new Int32Array(nodeCount + 1);
  const isBusy = new Uint8Array(nodeCount);
  for (let arc = 0; arc < flow.length; arc++) {
    if (flow[arc] === 0) continue;
    next[tail[arc] + 1]++;
    isBusy[tail[arc]] = isBusy[head[arc]] = 1;
  }
  const numberOf = new Int32Array(nodeCount + 1);
  for (let node = 0; node < nodeCount; node++) {
    next[node + 1] += next[node];
    numberOf[node + 1] = numberOf[node] + isBusy[node];
  }
  const arcCount = next[nodeCount];
  const left = {
    nodeCount: numberOf[nodeCount],
    tail: new Int32Array(arcCount),
    head: new Int32Array(arcCount),
    flow: new Float64Array(arcCount),
    original: new Int32Array(arcCount),
    roots: roots.filter((node) => isBusy[node]).map((node) => numberOf[node]),
  };
  for (let arc = 0; arc < flow.length; arc++) {
    if (flow[arc] === 0) continue;
    const place = next[tail[arc]]++;
    left.tail[place] = numberOf[tail[arc]];
    left.head[place] = numberOf[head[arc]];
    left.flow[place] = flow[arc];
    left.original[place] = original[arc];
  }
  return left;
}
