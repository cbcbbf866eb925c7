// Gathers the conflicts of one currency into doubts and notices: one for each kind, with its amount and an example.

import { formatUnits } from "../../ledger/money";
import { countedIn, Entry } from "../entries/entry";
import { excerpt } from "../grid";
import type { InputTable } from "../layout/inputTable";
import type { RegisterNotice } from "../registerNotices";
import type { RepeatDoubtCode, Repeats, RoundDoubt, VersionDoubtCode } from "../roundDoubts";

/** Entries that must not all count. The first choice of their doubt keeps `kept`. */
export interface Conflict {
  readonly code: RepeatDoubtCode | VersionDoubtCode;
  /** The safe answer applies. */
  readonly isCertain: boolean;
  readonly kept: readonly Entry[];
  readonly dropped: readonly Entry[];
  /** Of two versions: the one that takes the answer, and the other. One of them may have no entry. */
  readonly tables?: readonly number[];
  /** What follows from another answer, where there is none of its own. */
  readonly implied?: string;
}

type NoticeCode = Extract<RegisterNotice, Repeats>["code"];

class Finding {
  count = 0;
  units = 0;
  /** By how much the figures that are kept differ from those that are dropped. */
  readonly gaps: number[] = [];
  readonly kept = new Set<number>();
  readonly dropped = new Set<number>();

  constructor(readonly first: Conflict) {}

  add({ code, kept, dropped }: Conflict): void {
    const [staying, going] = [countedIn(kept), countedIn(dropped)];
    this.count++;
    this.units += code === "versions" ? Math.max(staying, going) : going;
    if (staying !== going) this.gaps.push(Math.abs(staying - going));
    for (const { table } of kept) this.kept.add(table);
    for (const { table } of dropped) this.dropped.add(table);
  }
}

export class Findings {
  private readonly asked = new Map<string, Finding>();
  private readonly told = new Map<NoticeCode, Finding>();
  private readonly assumed = new Map<string, Finding>();
  private readonly overruled = new Map<string, Finding>();
  private ofCorrections: RoundDoubt[] = [];

  constructor(
    private readonly names: readonly string[],
    private readonly sources: ReadonlyMap<number, InputTable>,
    private readonly decimals: number,
  ) {}

  /** Each two versions have a doubt of their own. */
  ask(conflict: Conflict): void {
    enter(this.asked, [conflict.code, conflict.tables].join(), conflict);
  }

  askAboutCorrections(debts: readonly Pick<Entry, "debtor" | "creditor" | "amount">[]): void {
    const units = debts.reduce((sum, { amount }) => sum + amount, 0);
    this.ofCorrections = debts.slice(0, 1).map(({ debtor, creditor }) => ({
      code: "changedCorrections",
      count: debts.length,
      value: `${this.names[debtor]} → ${this.names[creditor]}`,
      amount: formatUnits(units, this.decimals),
    }));
  }

  /** `isAssumed` if nobody was asked. */
  tell(code: NoticeCode, conflict: Conflict, isAssumed: boolean): void {
    enter(this.told, code, conflict);
    if (isAssumed) enter(this.assumed, conflict.code, conflict);
    const { isCertain, kept, dropped } = conflict;
    if (code === "countedOnce" && !isCertain && kept[0].role === "register" && dropped[0].isFromBooks)
      enter(this.overruled, code, conflict);
  }

  get doubts(): RoundDoubt[] {
    const open = [...this.asked.values()];
    const hasVersions = open.some(({ first }) => first.code === "versions");
    // Once a file has replaced another, they overlap no more.
    const asked = open.filter(({ first }) => !(hasVersions && first.code === "overlap"));
    return [...asked.map((finding) => this.doubtOf(finding)), ...this.ofCorrections];
  }

  /** The doubts that have taken their safe answer. */
  get safeAnswers(): RoundDoubt[] {
    return Array.from(this.assumed.values(), (finding) => ({ ...this.doubtOf(finding), isCertain: true }));
  }

  get notices(): RegisterNotice[] {
    const gaps = this.overruled.get("countedOnce")?.gaps ?? [];
    const amount = formatUnits(
      gaps.reduce((sum, gap) => sum + gap, 0),
      this.decimals,
    );
    return [
      ...Array.from(this.told, ([code, finding]) => ({ code, ...this.repeatsOf(finding) })),
      ...(gaps.length > 0 ? [{ code: "sourcesDiffer", count: gaps.length, amount } as const] : []),
    ];
  }

  private doubtOf(finding: Finding): Extract<RoundDoubt, Repeats> {
    const [{ code }, repeats] = [finding.first, this.repeatsOf(finding)];
    const [table, other] = (finding.first.tables ?? []).map((each) => this.nameOf(each));
    return code === "versions" || code === "missingInvoices"
      ? { code, ...repeats, table, other }
      : { code, ...repeats };
  }

  private repeatsOf({ first, count, units, kept, dropped }: Finding): Repeats {
    // The line that is named is the one that has brought the conflict.
    const [one, other] = [first.kept.at(0) ?? first.dropped[0], first.dropped.at(0) ?? first.kept[0]];
    const cited = ["endedInvoices", "restatedDebts", "versions"].includes(first.code) ? one : other;
    const { table, line, debtor, creditor } = cited;
    const number = cited.invoice.document || (cited.number ? cited.id : "");
    const parties = `${this.names[debtor]} → ${this.names[creditor]}`;
    return {
      count,
      amount: formatUnits(units, this.decimals),
      source: this.nameOf(table),
      line,
      value: number ? `${excerpt(number)}, ${parties}` : parties,
      kept: Array.from(kept, (each) => this.nameOf(each)),
      dropped: Array.from(dropped, (each) => this.nameOf(each)),
    };
  }

  private nameOf(table: number): string {
    return this.sources.get(table)?.source.name ?? "";
  }
}

function enter<Key>(findings: Map<Key, Finding>, key: Key, conflict: Conflict): Finding {
  const finding = findings.get(key) ?? new Finding(conflict);
  findings.set(key, finding);
  finding.add(conflict);
  return finding;
}
