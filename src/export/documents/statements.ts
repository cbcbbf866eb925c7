import { isInLots } from "../../ledger/quantities";
import { NO_PAYMENTS, type RedistributionPlan, type SettlementPlan } from "../../models/plan";
import { balancing } from "../../tables/balancing";
import { deliveries } from "../../tables/deliveries";
import { amendedBy, undertakingsOf } from "../../tables/editions";
import { partsOf, type SolvedRun } from "../../tables/run";
import { money } from "../../tables/ledgerColumns";
import { newDebts } from "../../tables/newDebts";
import type { Column } from "../../tables/table";
import type { DocumentContext } from "../documentContext";
import { deliversLots, documentKind } from "../particulars";
import { amountInWords } from "./amountInWords";
import { positionBalance, settlementBalance, settlementTotal, totalOf, type NetPosition } from "./balance";
import { termsSection } from "./clauses";
import { debtColumns } from "./debtColumns";
import {
  note,
  numbered,
  paragraph,
  type Block,
  type Listing,
  type PaperDocument,
  type Series,
  type Section,
} from "./document";
import { exchangeSections } from "./exchangeRates";
import { partyFileName } from "./fileNames";
import { listing, summed } from "./listing";
import { codeFacts, masthead, roundFacts, shippingFacts } from "./masthead";
import { OwnChanges } from "./ownChanges";
import {
  inRole,
  partyFacts,
  partyInFull,
  partySignature,
  requisite,
  roleSignature,
  withEditionMark,
} from "./parties";
import { documentTable, printedColumns } from "./printedColumns";
import type { OwnRows, Side, Transactions } from "./transactions";

/** What a model puts into one enterprise's statement, after the tables of its rows. */
interface Account {
  readonly loan?: Section;
  readonly totals: readonly Block[];
}

type OwnTable = readonly [Side, (rows: Int32Array) => Listing];

/** An act for each enterprise to sign. It is made from that enterprise's own rows, and nothing else. */
export class Statements implements Series {
  readonly parties: Int32Array;
  readonly name: string;
  /** Null unless the plan is an amendment. */
  readonly changes: OwnChanges | null;
  private readonly tables: readonly OwnTable[];
  private readonly terms: Section;
  private readonly signers: ReadonlySet<number>;

  constructor(
    private readonly run: SolvedRun,
    private readonly transactions: Transactions,
    private readonly head: DocumentContext,
  ) {
    const kind = documentKind(run.outcome.model);
    this.parties = head.particulars.listAll ? transactions.named : transactions.signers;
    this.signers = new Set(transactions.signers);
    this.name = head.words.statement.names[kind];
    this.terms = termsSection(run, head);
    const amended = amendedBy(run);
    this.changes = amended && new OwnChanges(amended, run, head);

    const old = debtColumns(run, head);
    const { columns } = documentTable(
      run.outcome.plan.kind === "settlement" ? deliveries : newDebts,
      run,
      head,
    );
    const [gives, gets] =
      run.outcome.plan.kind === "settlement"
        ? (["sales", "purchases"] as const)
        : (["newDebts", "newClaims"] as const);
    const { lots } = run.outcome.totals;
    // The terms of a delivery in lots leave no room for a column of names.
    const grouped = old.grouped || lots !== undefined;
    this.tables = [
      ["debts", this.table(old.columns, 0, old.grouped)],
      ["claims", this.table(old.columns, 1, old.grouped)],
      [gives, this.table(columns, 0, grouped)],
      [gets, this.table(columns, 1, grouped)],
      ...(lots ? this.paymentTables() : []),
    ];
  }

  of(enterprise: number): PaperDocument {
    const { head, run } = this;
    const { words } = head;
    const { enterprises } = run.ledger;
    const rows = this.transactions.of(enterprise, head.particulars.listAll);
    const tables = this.sections(rows).concat(exchangeSections(run.ledger, [rows.debts, rows.claims], head));
    const signs = this.signers.has(enterprise);
    const code =
      signs && head.edition !== null ? [codeFacts(head, undertakingsOf(run).codeOf(enterprise))] : [];
    const raised = this.changes?.of(enterprise) === "raised" ? [this.changes.section(enterprise)] : [];
    return {
      fileName: partyFileName(words.statement.file, enterprises, enterprise),
      title: `${this.name} — ${enterprises.name[enterprise]}`,
      masthead: masthead(head, this.name, [
        roundFacts(head),
        ...partyFacts(enterprises, enterprise, head),
        ...(signs && deliversLots(run.outcome.totals) ? [shippingFacts(head)] : []),
        ...code,
      ]),
      sections: numbered(
        signs
          ? [this.terms, ...raised, ...tables, ...this.closing(enterprise, rows)]
          : [{ blocks: [paragraph(words.statement.nothing)] }, ...tables],
      ),
    };
  }

  /** Its deliveries in lots with their quantities, and its balancing payments. Empty with goods in money. */
  exchangeOf(enterprise: number): Section[] {
    if (!this.run.outcome.totals.lots) return [];
    const none = new Int32Array();
    return this.sections({ ...this.transactions.of(enterprise, false), debts: none, claims: none });
  }

  /** Null for an enterprise that has nothing to sign. */
  totalsOf(enterprise: number): readonly Block[] | null {
    return this.signers.has(enterprise)
      ? this.account(enterprise, this.transactions.of(enterprise, false)).totals
      : null;
  }

  private paymentTables(): OwnTable[] {
    const { columns } = documentTable(balancing, this.run, this.head);
    return [
      ["balancingPaid", this.table(columns, 0, false)],
      ["balancingReceived", this.table(columns, 1, false)],
    ];
  }

  private sections(rows: OwnRows): Section[] {
    return this.tables
      .filter(([side]) => rows[side].length > 0)
      .map(([side, table]) => ({
        heading: this.head.words.statement.sections[side],
        blocks: [table(rows[side])],
      }));
  }

  /** Of the two columns of parties, the one at `own` would only repeat the enterprise's name. */
  private table(columns: readonly Column[], own: 0 | 1, grouped: boolean): (rows: Int32Array) => Listing {
    const { head } = this;
    const { enterprises } = this.run.ledger;
    const parties = columns.flatMap((column) => (column.type === "enterprise" ? column : []));
    const other = parties[1 - own];
    // A badge needs a name or a text to stand under.
    const spans = grouped && columns.some(({ type }) => type === "text" || type === "label");
    const shown = columns.filter((column) => column !== parties[own] && !(spans && column === other));
    const printed = printedColumns(shown, (party) => partyInFull(enterprises, party, head), head);
    const grouping = {
      key: other.at,
      title: (party: number) => inRole(other.header, partyInFull(enterprises, party, head)),
    };
    return (rows) => listing(head, rows, printed, spans ? grouping : undefined);
  }

  private closing(enterprise: number, rows: OwnRows): Section[] {
    const { head } = this;
    const { words } = head;
    const { ledger } = this.run;
    const { loan, totals } = this.account(enterprise, rows);
    const notes =
      rows.sales.length + rows.purchases.length > 0 ? [{ blocks: deliveryNotes(this.run, head) }] : [];
    const signatory = requisite(ledger.enterprises, "signatory", enterprise);
    const own = partySignature(ledger.enterprises.name[enterprise], signatory, head);
    const signatures = [
      head.edition === null ? own : withEditionMark(own, head, undertakingsOf(this.run).codeOf(enterprise)),
      roleSignature("organiser", head),
      ...(loan ? [roleSignature("lender", head)] : []),
    ];
    // Signatures must not be alone on a page.
    const last = { heading: words.statement.sections.total, blocks: [...totals, ...signatures], whole: true };
    return [...notes, ...(loan ? [loan] : []), last];
  }

  private account(enterprise: number, rows: OwnRows): Account {
    const { plan } = this.run.outcome;
    return plan.kind === "settlement"
      ? this.settlement(plan, enterprise, rows)
      : this.redistribution(plan, rows);
  }

  private settlement(
    { settled, deliveries: { value }, loans, balancing: { amount } = NO_PAYMENTS }: SettlementPlan,
    enterprise: number,
    rows: OwnRows,
  ): Account {
    const { head } = this;
    const { ledger } = this.run;
    const parts = partsOf(this.run);
    const sources = [loans.pool[enterprise], loans.targeted[enterprise]];
    const moved = {
      paid: totalOf(rows.debts, (debt) => settled[debt]),
      collected: totalOf(rows.claims, (debt) => settled[debt]),
      sold: totalOf(rows.sales, (row) => value[row]),
      bought: totalOf(rows.purchases, (row) => value[row]),
      borrowed: totalOf([0, 1], (row) => sources[row]),
      ownFunds: BigInt(loans.ownFunds[enterprise]),
      cash: BigInt(loans.cash[enterprise]),
      balancingPaid: totalOf(rows.balancingPaid, (row) => amount[row]),
      balancingReceived: totalOf(rows.balancingReceived, (row) => amount[row]),
    };
    const shown = {
      debts: parts.debts,
      barter: moved.sold + moved.bought > 0,
      loans: moved.borrowed + moved.cash > 0,
    };
    // With debts alone, the totals of the two tables are the whole balance.
    const debtsAlone = !shown.barter && !shown.loans && moved.ownFunds === 0n;
    const total = amountInWords(
      head.words.amounts[debtsAlone ? "setOff" : "settled"],
      settlementTotal(moved),
      ledger,
      head,
    );
    return {
      loan: moved.borrowed > 0 ? this.loan(sources) : undefined,
      totals: debtsAlone ? [total] : [settlementBalance(head, moved, shown), total],
    };
  }

  private loan(sources: readonly number[]): Section {
    const { head } = this;
    const { source, pool, targeted, amount } = head.words.columns;
    const amounts = money(this.run.ledger, (row) => sources[row]);
    const rows = Int32Array.of(0, 1).filter((row) => sources[row] > 0);
    const table = listing(head, rows, [
      { header: source, cell: (row) => [pool, targeted][row] },
      summed(amount, amounts, head),
    ]);
    return { heading: head.words.statement.sections.loan, blocks: [table, note(head.words.loanNote)] };
  }

  private redistribution(plan: RedistributionPlan, rows: OwnRows): Account {
    const { head } = this;
    const { ledger } = this.run;
    const position = (
      { amount }: { amount: Float64Array },
      claims: Int32Array,
      debts: Int32Array,
    ): NetPosition => ({
      owed: totalOf(claims, (row) => amount[row]),
      owes: totalOf(debts, (row) => amount[row]),
    });
    const after = position(plan, rows.newClaims, rows.newDebts);
    return {
      totals: [
        positionBalance(head, position(ledger.debts, rows.claims, rows.debts), after),
        amountInWords(head.words.amounts.newDebts, after.owes, ledger, head),
        amountInWords(head.words.amounts.newClaims, after.owed, ledger, head),
      ],
    };
  }
}

export function deliveryNotes({ ledger }: SolvedRun, { words }: DocumentContext): Block[] {
  const text = isInLots(ledger) ? words.shipping.note : words.deliveryNote;
  return [note(ledger.routes ? `${text} ${words.transportNote}` : text)];
}
