import { CHANGES, LENDER, LINE_KINDS, linesByEnterprise, type Change } from "../../analysis/amending/lines";
import { subjectOf } from "../../tables/changes";
import { compare, undertakingsOf, type Comparison } from "../../tables/editions";
import { ledgerIn, type FinishedRun } from "../../tables/finishedRun";
import type { Letterhead } from "../letterhead";
import type { Section } from "./document";
import { figure, listing } from "./listing";
import { partyInBrief } from "./parties";

/** What an amendment changes for each enterprise. */
export class OwnChanges {
  /** Those that stay in the round and have a changed line, in input order. */
  readonly parties: Int32Array;
  private readonly comparison: Comparison;
  private readonly linesOf: (enterprise: number) => Int32Array;
  private readonly party: ReturnType<typeof partyInBrief>;

  constructor(
    private readonly amended: FinishedRun,
    private readonly run: FinishedRun,
    private readonly head: Letterhead,
  ) {
    const { enterprises } = ledgerIn(run);
    this.comparison = compare(amended, run);
    this.parties = this.comparison.changed;
    this.linesOf = linesByEnterprise(this.comparison.lines, enterprises.count);
    this.party = partyInBrief(enterprises, head);
  }

  of(enterprise: number): Change {
    return CHANGES[this.comparison.change[enterprise]];
  }

  earlierCode(enterprise: number): string {
    return undertakingsOf(this.amended).codeOf(enterprise);
  }

  /** Its changed lines, with the old figures and the new. */
  section(enterprise: number): Section {
    const { head } = this;
    const {
      format,
      words: { editions: words },
    } = head;
    const loaded = ledgerIn(this.run.loaded);
    const { lines } = this.comparison;
    const { kind, payer, payee, before, after } = lines;
    const pays = (line: number): boolean => payer[line] === enterprise;
    const other = (line: number): number => (pays(line) ? payee[line] : payer[line]);
    const rows = this.linesOf(enterprise).sort(
      (a, b) => kind[a] - kind[b] || Number(pays(b)) - Number(pays(a)) || a - b,
    );
    const edition = (head.edition ?? 1) - 1;
    const table = listing(head, rows, [
      {
        header: words.line,
        cell: (line) => words.lines[LINE_KINDS[kind[line]]].at(pays(line) ? 0 : 1) ?? "",
      },
      {
        header: words.counterparty,
        cell: (line) => (other(line) === LENDER ? head.words.sign.lender : this.party(other(line))),
      },
      { header: words.subject, cell: (line) => subjectOf(loaded, lines, line) },
      figure(`${words.edition} ${edition}`, (line) => format.money(before[line])),
      figure(`${words.edition} ${edition + 1}`, (line) => format.money(after[line])),
      figure(
        words.change,
        (line) =>
          (after[line] > before[line] ? "+" : "−") + format.money(Math.abs(after[line] - before[line])),
      ),
    ]);
    return { heading: words.changes, blocks: [table] };
  }
}
