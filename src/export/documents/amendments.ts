import { undertakingsOf } from "../../tables/editions";
import type { SolvedRun } from "../../tables/run";
import type { DocumentContext } from "../documentContext";
import { numbered, paragraph, type PaperDocument, type Series } from "./document";
import { partyFileName } from "./fileNames";
import { codeFacts, masthead, roundFacts } from "./masthead";
import type { OwnChanges } from "./ownChanges";
import { partyFacts, roleSignature, withEditionMark } from "./parties";
import type { Statements } from "./statements";

/** All that an amendment needs sent: a notice to each enterprise that it reduces, and a new statement to the raised. */
export class Amendments implements Series {
  readonly parties: Int32Array;
  readonly name: string;

  constructor(
    private readonly run: SolvedRun,
    private readonly statements: Statements,
    private readonly head: DocumentContext,
  ) {
    this.parties = statements.changes?.parties ?? new Int32Array();
    this.name = head.words.editions.amendments;
  }

  of(enterprise: number): PaperDocument {
    const { changes } = this.statements;
    return changes?.of(enterprise) === "reduced"
      ? this.notice(enterprise, changes)
      : this.statements.of(enterprise);
  }

  private notice(enterprise: number, changes: OwnChanges): PaperDocument {
    const { head, run } = this;
    const words = head.words.editions;
    const { enterprises } = run.ledger;
    const totals = this.statements.totalsOf(enterprise);
    const earlier = changes.earlier(enterprise);
    const code = totals ? undertakingsOf(run).codeOf(enterprise) : undefined;
    const facts = [
      roundFacts(head),
      partyFacts(enterprises, enterprise, head)[0],
      ...(code ? [codeFacts(head, code)] : []),
    ];
    return {
      fileName: partyFileName(words.notice.file, enterprises, enterprise),
      title: `${words.notice.name} — ${enterprises.name[enterprise]}`,
      masthead: masthead(head, words.notice.name, facts),
      sections: numbered([
        {
          blocks: [
            paragraph(head.t(totals ? "editions.notice.reduced" : "editions.notice.released", earlier)),
          ],
        },
        changes.section(enterprise),
        ...this.statements.exchangeOf(enterprise),
        {
          heading: totals ? words.notice.totals : undefined,
          blocks: [...(totals ?? []), withEditionMark(roleSignature("organiser", head), head, code)],
          whole: true,
        },
      ]),
    };
  }
}
