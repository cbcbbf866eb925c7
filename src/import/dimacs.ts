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

const lineOf = (start: string, integers: number): RegExp =>
  new RegExp(String.raw`^\s*${start}${String.raw`\s+([-+]?\d+)`.repeat(integers)}\s*$`);
const PROBLEM = lineOf(String.raw`p\s+min`, 2);
const SUPPLY = lineOf("n", 2);
const ARC = lineOf("a", 5);
const COMMENT = /^\s*(c|$)/;

/** Whether the text opens as a DIMACS file does: comments, then a problem line. */
export function isDimacs({ start, startIsAll }: TextFile): boolean {
  const first = start
    .split(/[\r\n]+/)
    .slice(0, startIsAll ? undefined : -1)
    .find((line) => !COMMENT.test(line));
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
    if (line > LIMITS.rows)
      throw new ReadError({ code: "tooManyRows", table: this.file.name, limit: LIMITS.rows });
    this.text = text;
    this.line = line;
    const arc = this.declared && ARC.exec(text);
    if (arc) this.addArc(arc);
    else if (!COMMENT.test(text)) {
      const words = (this.declared ? SUPPLY : PROBLEM).exec(text);
      if (!words) throw this.fault("badNetworkLine");
      const [first, second] = [this.integer(words[1]), this.integer(words[2])];
      if (this.declared) this.addSupply(first, second);
      else this.declare(first, second);
    }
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

  private declare(nodes: number, arcs: number): void {
    if (nodes < 0 || arcs < 0) throw this.fault("badNetworkLine");
    if (Math.max(nodes, arcs) > LIMITS.rows) throw this.tooLarge(LIMITS.rows);
    this.declared = { nodes, arcs };
  }

  private addSupply(number: number, supply: number): void {
    const node = this.node(number);
    if (this.supplies.has(node)) throw this.fault("repeatedNode");
    this.supplies.set(node, supply);
  }

  private addArc(words: readonly string[]): void {
    const from = this.integer(words[1]);
    const to = this.integer(words[2]);
    const lower = this.integer(words[3]);
    const upper = this.integer(words[4]);
    const cost = this.integer(words[5]);
    if (lower > upper) throw this.fault("crossedBounds");
    this.tail.push(this.node(from));
    this.head.push(this.node(to));
    this.lower.push(lower);
    this.upper.push(upper);
    this.cost.push(cost);
  }

  private integer(word: string): number {
    // Adding zero turns -0 into 0.
    const value = Number(word) + 0;
    if (!Number.isSafeInteger(value)) throw this.fault("badNetworkLine");
    return value;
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
