import type { Network } from "../flow/network";
import { GrowingColumn } from "../ledger/growingColumn";
import { excerpt } from "./grid";
import { LIMITS } from "./limits";
import { ReadError } from "./problems";
import { bareReport, type Reading, type ReadingReport, type TableReport } from "./reading";
import { NO_ROW_NOTES } from "./rowNotes";
import { scanLines, type TextFile } from "./text/textFile";

/** Nodes are held by their numbers, so a small file may not use a huge one. */
const NODES_FOR_ANY_FILE = 100_000;
const WORDS: Partial<Record<string, number>> = { p: 4, n: 3, a: 6 };

/** Whether the text opens as a DIMACS file does: comments, then a problem line. */
export function isDimacs({ start, startIsAll }: TextFile): boolean {
  const first = start
    .split(/[\r\n]+/)
    .slice(0, startIsAll ? undefined : -1)
    .find((line) => !/^\s*(c|$)/.test(line));
  return first === undefined
    ? !startIsAll && /^\s*c[\s-]/.test(start)
    : /^\s*p +[a-z]+ +\d|^\s*p\s+min\s/.test(first);
}

/** Reads a DIMACS `min` file. Nothing is allocated on the word of its problem line. */
export async function readDimacs(file: TextFile, onFraction: (done: number) => void): Promise<Reading> {
  const reader = new DimacsReader(file);
  const scan = scanLines(file, (block, firstLine) => {
    const lines = block.split("\n").slice(0, -1);
    lines.forEach((text, i) => reader.read(text, firstLine + i));
    return [block.length, lines.length];
  });
  for await (const done of scan) onFraction(done);

  const network = reader.network();
  return { status: "read", input: { kind: "network", network }, report: reportOn(file, network) };
}

function reportOn({ name, encoding }: TextFile, { arcCount }: Network): ReadingReport {
  const table: TableReport = {
    name,
    file: name,
    sheet: null,
    kind: "network",
    used: true,
    owner: null,
    encoding,
    separator: null,
    decimal: ".",
    headerLine: 0,
    headers: [],
    columns: {},
    accepted: arcCount,
    setAside: 0,
    rejected: 0,
    total: null,
    notes: NO_ROW_NOTES,
    preview: [],
  };
  return bareReport([table]);
}

class DimacsReader {
  private declared: { nodes: number; arcs: number } | null = null;
  private highestNode = 0;
  private readonly supplies = new Map<number, number>();
  private readonly tail = new GrowingColumn(Int32Array);
  private readonly head = new GrowingColumn(Int32Array);
  private readonly lower = new GrowingColumn(Float64Array);
  private readonly upper = new GrowingColumn(Float64Array);
  private readonly cost = new GrowingColumn(Float64Array);
  private text = "";
  private line = 0;

  constructor(private readonly file: TextFile) {}

  read(text: string, line: number): void {
    const [kind, ...words] = text.trim().split(/\s+/);
    if (line > LIMITS.rows)
      throw new ReadError({ code: "tooManyRows", table: this.file.name, limit: LIMITS.rows });
    if (kind === "" || kind.startsWith("c")) return;
    [this.text, this.line] = [text, line];
    const isProblem = kind === "p";
    if (words.length + 1 !== WORDS[kind] || isProblem !== (this.declared === null))
      throw this.fault("badNetworkLine");
    if (isProblem && words.shift() !== "min") throw this.fault("badNetworkLine");
    const numbers = words.map((word) => (/^[-+]?\d+$/.test(word) ? Number(word) + 0 : NaN));
    if (!numbers.every(Number.isSafeInteger)) throw this.fault("badNetworkLine");
    if (isProblem) this.declare(numbers);
    else if (kind === "n") this.addSupply(numbers);
    else this.addArc(numbers);
  }

  network(): Network {
    const [declared, found] = [this.declared?.arcs ?? -1, this.tail.length];
    if (declared < 0) throw new ReadError({ code: "empty", table: this.file.name });
    if (declared !== found) throw new ReadError({ code: "arcCount", table: this.file.name, declared, found });
    const supply = new Float64Array(this.highestNode);
    for (const [node, value] of this.supplies) supply[node] = value;
    const [tail, head] = [this.tail.take(), this.head.take()];
    const [lower, upper, cost] = [this.lower.take(), this.upper.take(), this.cost.take()];
    return { nodeCount: this.highestNode, arcCount: found, supply, tail, head, lower, upper, cost };
  }

  private declare([nodes, arcs]: number[]): void {
    if (nodes < 0 || arcs < 0) throw this.fault("badNetworkLine");
    if (Math.max(nodes, arcs) > LIMITS.rows) throw this.tooLarge(LIMITS.rows);
    this.declared = { nodes, arcs };
  }

  private addSupply([number, supply]: number[]): void {
    const node = this.node(number);
    if (this.supplies.has(node)) throw this.fault("repeatedNode");
    this.supplies.set(node, supply);
  }

  private addArc([from, to, lower, upper, cost]: number[]): void {
    if (lower > upper) throw this.fault("crossedBounds");
    this.tail.push(this.node(from));
    this.head.push(this.node(to));
    this.lower.push(lower);
    this.upper.push(upper);
    this.cost.push(cost);
  }

  private node(number: number): number {
    if (number < 1 || number > (this.declared?.nodes ?? 0)) throw this.fault("unknownNode");
    const limit = Math.min(LIMITS.enterprises, Math.max(NODES_FOR_ANY_FILE, this.file.blob.size));
    if (number > limit) throw this.tooLarge(limit);
    this.highestNode = Math.max(this.highestNode, number);
    return number - 1;
  }

  private fault(code: "badNetworkLine" | "unknownNode" | "repeatedNode" | "crossedBounds"): ReadError {
    return new ReadError({ code, table: this.file.name, line: this.line, value: excerpt(this.text) });
  }

  private tooLarge(limit: number): ReadError {
    return new ReadError({ code: "networkTooLarge", table: this.file.name, line: this.line, limit });
  }
}
