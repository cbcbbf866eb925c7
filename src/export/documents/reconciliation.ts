import { groupRows, rowsOf, rowsWhere, type Groups } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { matchStatus, type Matches } from "../../ledger/matches";
import { OwnCurrencies } from "../../tables/ownCurrency";
import { perRun, type SolvedRun } from "../../tables/run";
import { dayCells, money } from "../../tables/ledgerColumns";
import type { ByRow, Column } from "../../tables/table";
import type { DocumentContext } from "../documentContext";
import {
  note,
  numbered,
  paragraph,
  type Annotated,
  type Listing,
  type PaperDocument,
  type Series,
} from "./document";
import { partyFileName } from "./fileNames";
import { listing } from "./listing";
import { masthead, roundFacts } from "./masthead";
import { ranksOf, sortedBy } from "./order";
import { inRole, partyFacts, partyInFull, partySignature, requisite } from "./parties";
import { printedColumns } from "./printedColumns";

const ROLES = ["debtor", "creditor"] as const;
type Role = (typeof ROLES)[number];

const SIDES = {
  debtor: { other: "creditor", figure: "byDebtor", document: "debtorDocument" },
  creditor: { other: "debtor", figure: "byCreditor", document: "creditorDocument" },
} as const;

const FINDINGS = ["differs", "notInOwn", "notInTheirs", "toConfirm", "noBooks"] as const;
type Finding = (typeof FINDINGS)[number];

interface Differences {
  /** Among the matches, those that are not agreed. */
  readonly rows: Int32Array;
  /** Places in `rows`, by the enterprise in each role. */
  readonly by: Record<Role, Groups>;
  readonly parties: Int32Array;
}

const differencesOf = perRun((run): Differences => {
  const { matches, enterprises } = run.loaded.ledger;
  const rows = matches
    ? rowsWhere(matches.count, (row) => matchStatus(matches, row) !== "agreed")
    : new Int32Array();
  const [debtor, creditor] = ROLES.map((role) =>
    groupRows(
      rows.map((row) => matches?.[role][row] ?? 0),
      enterprises.count,
    ),
  );
  const parties = rowsWhere(
    enterprises.count,
    (party) => rowsOf(debtor, party).length + rowsOf(creditor, party).length > 0,
  );
  return { rows, by: { debtor, creditor }, parties };
});

/** A sheet for each enterprise, of the documents on which its books and a counterparty's do not agree. */
export class Reconciliations implements Series {
  readonly parties: Int32Array;
  readonly name: string;
  /** As it was loaded: a difference matters even where its debt takes no part in the round. */
  private readonly ledger: Ledger;

  constructor(
    private readonly run: SolvedRun,
    private readonly head: DocumentContext,
  ) {
    this.parties = differencesOf(run).parties;
    this.name = head.words.reconciliation.name;
    this.ledger = run.loaded.ledger;
  }

  of(enterprise: number): PaperDocument {
    const { head, name } = this;
    const { reconciliation: words, statement } = head.words;
    const { enterprises, matches } = this.ledger;
    if (!matches) throw new Error("Only books can be reconciled");
    const tables = ROLES.map((role) => ({ role, table: this.table(matches, enterprise, role) }))
      .filter(({ table }) => table.rows.length > 0)
      .map(({ role, table }) => ({
        heading: statement.sections[role === "debtor" ? "debts" : "claims"],
        blocks: [table],
      }));
    const signature = partySignature(
      enterprises.name[enterprise],
      requisite(enterprises, "signatory", enterprise),
      head,
    );
    const facts = [
      roundFacts(head, ["place", "date", "round"]),
      ...partyFacts(enterprises, enterprise, head),
    ];
    return {
      fileName: partyFileName(words.file, enterprises, enterprise),
      title: `${name} — ${enterprises.name[enterprise]}`,
      masthead: masthead(head, name, facts),
      sections: numbered([
        { blocks: [paragraph(this.sentBooks(enterprise) ? words.opening : words.openingWithoutBooks)] },
        ...tables,
        { blocks: [note(words.rule), signature], whole: true },
      ]),
    };
  }

  private table(matches: Matches, enterprise: number, role: Role): Listing {
    const { head, ledger } = this;
    const words = head.words.reconciliation.columns;
    const [own, theirs] = [SIDES[role], SIDES[SIDES[role].other]];
    const counterparty: ByRow = (row) => matches[own.other][row];
    const sent = this.sentBooks(enterprise);
    const ranks = ranksOf(this.run);
    const { rows, by } = differencesOf(this.run);
    const listed = sortedBy(
      rowsOf(by[role], enterprise).map((place) => rows[place]),
      (row) => ranks[counterparty(row)],
      (row) => matches.date?.[row] ?? 0,
    );

    const text = (id: keyof typeof words, values: Matches["contract"]): Column[] =>
      values ? [{ id, header: words[id], type: "text", values }] : [];
    const currencies = OwnCurrencies.of(ledger, matches);
    const mixed = listed.some((row) => currencies?.isForeign(row)) ? currencies : null;
    const amount = (id: keyof typeof words, at: ByRow): Column => ({
      id,
      header: words[id],
      ...(mixed?.money(at) ?? money(ledger, at)),
    });
    const columns: Column[] = [
      ...text("contract", matches.contract),
      ...text("ownDocument", matches[own.document]),
      ...text("theirDocument", matches[theirs.document]),
      ...(matches.date ? [{ id: "date", header: words.date, ...dayCells(matches.date) }] : []),
      {
        id: "finding",
        header: words.finding,
        type: "label",
        labels: FINDINGS.map((finding) => head.words.reconciliation.findings[finding]),
        at: (row) => FINDINGS.indexOf(this.finding(matches, row, role)),
      },
      ...(mixed ? [{ id: "currency", header: head.words.currency, ...mixed.codes() }] : []),
      // An enterprise that sent no books has no figure yet, and writes its own in the blank.
      amount("own", (row) => (sent ? matches[own.figure][row] : NaN)),
      amount("theirs", (row) => matches[theirs.figure][row]),
      amount("difference", (row) => (sent ? matches[own.figure][row] - matches[theirs.figure][row] : NaN)),
    ];
    const party = (other: number): Annotated => partyInFull(ledger.enterprises, other, head);
    return listing(head, listed, printedColumns(columns, party, head), {
      key: counterparty,
      title: (other) => inRole(head.words.columns[own.other], party(other)),
    });
  }

  private finding(matches: Matches, row: number, role: Role): Finding {
    const { other, figure } = SIDES[role];
    if (matches[figure][row] === 0) return this.sentBooks(matches[role][row]) ? "notInOwn" : "toConfirm";
    if (matches[SIDES[other].figure][row] > 0) return "differs";
    return this.sentBooks(matches[other][row]) ? "notInTheirs" : "noBooks";
  }

  private sentBooks(party: number): boolean {
    return this.ledger.enterprises.sentBooks?.[party] === 1;
  }
}
