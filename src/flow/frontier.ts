/** A batch with at least one node in this many is worth sorting. */
const DENSE = 12;

/** Nodes that wait for a visit, each at most once, taken a batch at a time. */
export interface Frontier {
  size: number;
  readonly waiting: Int32Array;
  /** The batch that was taken last. */
  readonly batch: Int32Array;
  readonly marked: Uint8Array;
}

export function createFrontier(nodeCount: number): Frontier {
  const column = (): Int32Array => new Int32Array(nodeCount + 1);
  return { size: 0, waiting: column(), batch: column(), marked: new Uint8Array(nodeCount) };
}

/** Adds the node if `wanted` is 1 and not if it is 0, without a branch that the processor would mispredict. */
export function addIf(frontier: Frontier, node: number, wanted: number): void {
  frontier.waiting[frontier.size] = node;
  frontier.size += wanted;
}

/** Moves the waiting nodes to `batch`, and returns how many they are. */
export function take(frontier: Frontier): number {
  const { size, waiting, batch } = frontier;
  for (let place = 0; place < size; place++) batch[place] = waiting[place];
  frontier.size = 0;
  return size;
}

/** Like `take`, but a large batch comes in ascending order, so that its edges are read from memory in turn. */
export function takeSorted(frontier: Frontier): number {
  const { size, waiting, batch, marked } = frontier;
  if (size * DENSE <= marked.length) return take(frontier);
  for (let place = 0; place < size; place++) marked[waiting[place]] = 1;
  for (let node = 0, place = 0; place < size; node++) {
    batch[place] = node;
    place += marked[node];
  }
  marked.fill(0);
  frontier.size = 0;
  return size;
}
