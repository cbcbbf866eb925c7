import type { RedistributionPlan, SettlementPlan } from "../../models/plan";
import type { TableDeclaration } from "../../tables/declaration";
import { deliveries } from "../../tables/deliveries";
import type { LedgerRun } from "../../tables/finishedRun";
import { money } from "../../tables/ledgerColumns";
import { newDebts } from "../../tables/newDebts";
import { offsets } from "../../tables/offsets";
import type { OnWritten, OutputFile } from "../chunks";
import type { Letterhead } from "../letterhead";
import { markup, type Markup } from "../markup";
import { zipChunks } from "../zip";
import { positionBalance, settlementBalance, totalOf, type NetPosition } from "./balance";
import { numberedPath, safeName } from "./fileNames";
import { listing, summed, type PrintedColumn } from "./listing";
import {
  documentKind,
  htmlFile,
  masthead,
  note,
  numbering,
  paragraph,
  signature,
  type HtmlFile,
} from "./page";
import { documentTable, printedColumns, printedParty } from "./printedColumns";
import type { OwnRows, Transactions } from "./transactions";

/** Some rows of a result table. `own` is the column that would only repeat the enterprise's name. */
type StatementSection = readonly [rows: keyof OwnRows, table: TableDeclaration, own: string];

const DEBT_SECTIONS: readonly StatementSection[] = [
  ["debts", offsets, "debtor"],
  ["claims", offsets, "creditor"],
];

const SECTIONS: Record<LedgerRun["plan"]["kind"], readonly StatementSection[]> = {
  settlement: [...DEBT_SECTIONS, ["sales", deliveries, "seller"], ["purchases", deliveries, "buyer"]],
  redistribution: [...DEBT_SECTIONS, ["newDebts", newDebts, "debtor"], ["newClaims", newDebts, "creditor"]],
};

/** What a model puts into one enterprise's statement, besides the tables of its rows. */
interface Account {
  readonly balance: Markup;
  readonly loan?: Iterable<Markup>;
}

/** Drafts for each enterprise to sign. A statement is made from that enterprise's own rows, and nothing else. */
export class Statements {
  private readonly tables: readonly (readonly [keyof OwnRows, readonly PrintedColumn[]])[];
  private readonly words;

  constructor(
    private readonly run: LedgerRun,
    private readonly transactions: Transactions,
    private readonly head: Letterhead,
  ) {
    this.words = head.words.statement[documentKind(run)];
    this.tables = SECTIONS[run.plan.kind].map(([rows, table, own]) => {
      const columns = documentTable(table, run, head).columns.filter(({ id }) => id !== own);
      return [rows, printedColumns(columns, run.ledger, head)];
    });
  }

  of(enterprise: number): HtmlFile {
    const { name, taxId } = this.run.ledger.enterprises;
    const parts = [
      this.head.words.statement.file,
      safeName(name[enterprise]),
      safeName(taxId[enterprise]).slice(0, 16),
    ];
    const title = `${this.words.name} — ${name[enterprise]}`;
    return htmlFile(parts.filter(Boolean).join(" "), this.head, { title, body: this.article(enterprise) });
  }

  /** For the printer: each starts on a new page. Page numbers would run on through them, so there are none. */
  together(): HtmlFile {
    return htmlFile("statements", this.head, {
      title: this.words.name,
      body: this.articles(),
      footer: false,
    });
  }

  zip(onWritten?: OnWritten): OutputFile {
    return { name: "statements.zip", chunks: zipChunks(this.files(onWritten)) };
  }

  private *files(onWritten?: OnWritten): Generator<OutputFile> {
    const { parties } = this.transactions;
    for (const [place, enterprise] of parties.entries()) {
      onWritten?.(place / parties.length);
      const { name, chunks } = this.of(enterprise);
      yield { name: numberedPath(place, parties.length, name), chunks };
    }
  }

  private *articles(): Generator<Markup> {
    for (const enterprise of this.transactions.parties) yield* this.article(enterprise);
  }

  private *article(enterprise: number): Generator<Markup> {
    const { head, run } = this;
    const { words } = head;
    const { name, taxId } = run.ledger.enterprises;
    const rows = this.transactions.of(enterprise);
    const { plan } = run;
    const account =
      plan.kind === "settlement" ? this.settlement(plan, enterprise, rows) : this.redistribution(plan, rows);
    const heading = numbering();

    yield markup`<article>`;
    yield masthead(head, "draft", this.words.name, [
      [words.columns.enterprise, name[enterprise]],
      [words.columns.taxId, taxId[enterprise]],
    ]);
    yield paragraph(this.words.opening);
    for (const [table, columns] of this.tables) {
      if (rows[table].length === 0) continue;
      yield heading(words.statement.sections[table]);
      yield* listing(head, rows[table], columns);
    }
    if (rows.sales.length + rows.purchases.length > 0 && run.ledger.routes) yield note(words.transportNote);
    if (account.loan) yield markup`${heading(words.statement.sections.loan)}${account.loan}`;

    const signers = [
      printedParty(run.ledger, enterprise, head),
      words.sign.organiser,
      ...(account.loan ? [words.sign.lender] : []),
    ];
    // Signatures must not be alone on a page.
    yield markup`<div class="whole">${heading(words.balance.title)}${account.balance}
${note(words.closing)}${signers.map((signer) => signature(head, signer))}</div></article>\n`;
  }

  private settlement(
    { settled, deliveries: { value }, loans }: SettlementPlan,
    enterprise: number,
    rows: OwnRows,
  ): Account {
    const { head } = this;
    const borrowed = loans.pool[enterprise] + loans.targeted[enterprise];
    const moved = {
      paid: totalOf(rows.debts, (debt) => settled[debt]),
      collected: totalOf(rows.claims, (debt) => settled[debt]),
      sold: totalOf(rows.sales, (row) => value[row]),
      bought: totalOf(rows.purchases, (row) => value[row]),
      borrowed: BigInt(borrowed),
      cash: BigInt(loans.cash[enterprise]),
    };
    const { debts } = this.run.parts;
    const shown = {
      debts,
      barter: !debts || moved.sold + moved.bought > 0,
      loans: moved.borrowed + moved.cash > 0,
    };
    const sources = [loans.pool[enterprise], loans.targeted[enterprise]];
    const { source, pool, targeted, amount } = head.words.columns;
    const loan = listing(
      head,
      Int32Array.of(0, 1).filter((row) => sources[row] > 0),
      [
        { header: source, cell: (row) => [pool, targeted][row] },
        summed(
          amount,
          money(this.run.ledger, (row) => sources[row]),
          head,
        ),
      ],
    );
    return {
      balance: settlementBalance(head, (what) => moved[what], shown),
      loan: borrowed > 0 ? [...loan, note(head.words.loanNote)] : undefined,
    };
  }

  private redistribution(plan: RedistributionPlan, rows: OwnRows): Account {
    const position = (
      { amount }: { amount: Float64Array },
      claims: Int32Array,
      debts: Int32Array,
    ): NetPosition => ({
      owed: totalOf(claims, (row) => amount[row]),
      owes: totalOf(debts, (row) => amount[row]),
    });
    const before = position(this.run.ledger.debts, rows.claims, rows.debts);
    return { balance: positionBalance(this.head, before, position(plan, rows.newClaims, rows.newDebts)) };
  }
}
