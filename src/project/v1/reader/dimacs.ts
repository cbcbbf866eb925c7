import type { Network } from "../../../flow/network";
import { LIMITS } from "./cells";
import { scanBlocks, type TextFile } from "./text";

const WORDS: Partial<Record<string, number>> = { p: 3, n: 2, a: 5 };

/** Whether the text opens as a DIMACS file does: comments, then a problem line. */
export function isDimacs({ start, startIsAll }: TextFile): boolean {
  const first = start
    .split(/[\r\n]+/)
    .slice(0, startIsAll ? undefined : -1)
    .find((line) => !/^\s*(c(\s|$)|$)/.test(line));
  return first === undefined
    ? !startIsAll && /^\s*c\s/.test(start)
    : /^\s*p +[a-z]+ +\d|^\s*p\s+min\s/.test(first);
}

export async function readDimacs(file: TextFile): Promise<Network> {
  // Nodes are held by their numbers, so a small file may not use a huge one.
  const highestAllowed = Math.min(LIMITS.enterprises, Math.max(100_000, file.blob.size));
  const declared: number[] = [];
  const supplies = new Map<number, number>();
  const arcs: number[][] = [[], [], [], [], []];
  let nodeCount = 0;

  function node(number: number): number {
    if (number < 1 || number > Math.min(declared[0], highestAllowed)) throw new Error("No such node");
    nodeCount = Math.max(nodeCount, number);
    return number - 1;
  }

  function readLine(text: string): void {
    const [kind, ...words] = text.trim().split(/\s+/);
    if (kind === "" || kind.startsWith("c")) return;
    const isInPlace =
      words.length === WORDS[kind] &&
      (declared.length === 0 ? kind === "p" && words.shift() === "min" : kind !== "p");
    const numbers = words.map((word) => (/^[-+]?\d+$/.test(word) ? Number(word) + 0 : NaN));
    if (!isInPlace || !numbers.every(Number.isSafeInteger)) throw new Error("A bad line");
    if (kind === "p") declared.push(...numbers);
    else if (kind === "n" && !supplies.has(node(numbers[0]))) supplies.set(node(numbers[0]), numbers[1]);
    else if (kind === "a" && numbers[2] <= numbers[3])
      numbers.forEach((number, i) => arcs[i].push(i < 2 ? node(number) : number));
    else throw new Error("A repeated node, or crossed bounds");
  }

  await scanBlocks(file, (block) => {
    const lines = block.split("\n").slice(0, -1);
    lines.forEach(readLine);
    return [block.length, lines.length];
  });
  const arcCount = arcs[0].length;
  if (arcCount !== declared[1] || declared[0] < 0 || declared[0] > LIMITS.rows)
    throw new Error("A wrong problem line");
  const supply = Float64Array.from({ length: nodeCount }, (_, i) => supplies.get(i) ?? 0);
  const [tail, head] = arcs.slice(0, 2).map((column) => new Int32Array(column));
  const [lower, upper, cost] = arcs.slice(2).map((column) => new Float64Array(column));
  return { nodeCount, arcCount, supply, tail, head, lower, upper, cost };
}
