import type { RedistributionPlan, SettlementPlan } from "../../models/plan";
import type { OnShare, OutputFile } from "../chunks";
import type { LedgerRound } from "../finishedRound";
import type { Letterhead } from "../letterhead";
import { markup, type Markup } from "../markup";
import { zipChunks } from "../zip";
import { positionBalance, settlementBalance, type Position } from "./balance";
import { Columns } from "./columns";
import type { Transactions, OwnRows } from "./transactions";
import { numberedPath, safeName } from "./fileNames";
import { documentKind } from "./kind";
import { listing, money, totalOf, type Listed } from "./listing";
import { htmlFile, masthead, note, numbering, paragraph, signature, type HtmlFile } from "./page";

/** What a model puts into one enterprise's statement, besides the tables of its rows. */
interface Account {
  readonly balance: Markup;
  readonly loan?: Iterable<Markup>;
}

/** Drafts for each enterprise to sign. A statement is made from that enterprise's own rows, and nothing else. */
export class Statements {
  private readonly columns: Columns;
  private readonly tables: readonly (readonly [keyof OwnRows, readonly Listed[]])[];
  private readonly words;

  constructor(
    private readonly round: LedgerRound,
    private readonly transactions: Transactions,
    private readonly head: Letterhead,
  ) {
    const { plan } = round;
    const columns = (this.columns = new Columns(round, head));
    this.words = head.words.statement[documentKind(round)];
    this.tables = [
      ["debts", columns.debts(["creditor"])],
      ["claims", columns.debts(["debtor"])],
      ...(plan.kind === "settlement"
        ? ([
            ["sales", columns.deliveries(plan.deliveries, ["buyer"])],
            ["purchases", columns.deliveries(plan.deliveries, ["seller"])],
          ] as const)
        : ([
            ["newDebts", columns.newDebts(plan, ["creditor"])],
            ["newClaims", columns.newDebts(plan, ["debtor"])],
          ] as const)),
    ];
  }

  of(enterprise: number): HtmlFile {
    const { name, taxId } = this.round.ledger.enterprises;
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

  zip(onShare?: OnShare): OutputFile {
    return { name: "statements.zip", chunks: zipChunks(this.files(onShare)) };
  }

  private *files(onShare?: OnShare): Generator<OutputFile> {
    const { parties } = this.transactions;
    for (const [place, enterprise] of parties.entries()) {
      onShare?.(place / parties.length);
      const { name, chunks } = this.of(enterprise);
      yield { name: numberedPath(place, parties.length, name), chunks };
    }
  }

  private *articles(): Generator<Markup> {
    for (const enterprise of this.transactions.parties) yield* this.article(enterprise);
  }

  private *article(enterprise: number): Generator<Markup> {
    const { head, round } = this;
    const { words } = head;
    const { name, taxId } = round.ledger.enterprises;
    const rows = this.transactions.of(enterprise);
    const { plan } = round;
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
    if (rows.sales.length + rows.purchases.length > 0 && round.ledger.routes) yield note(words.transportNote);
    if (account.loan) yield markup`${heading(words.statement.sections.loan)}${account.loan}`;

    const signers = [
      this.columns.party(enterprise),
      words.sign.organiser,
      ...(account.loan ? [words.sign.lender] : []),
    ];
    // Signatures must not stand on a page with nothing to sign.
    yield markup`<div class="whole">${heading(words.balance.title)}${account.balance}
${note(words.closing)}${signers.map((signer) => signature(head, signer))}</div></article>\n`;
  }

  private settlement(
    { settled, deliveries, loans }: SettlementPlan,
    enterprise: number,
    rows: OwnRows,
  ): Account {
    const { head } = this;
    const borrowed = loans.pool[enterprise] + loans.targeted[enterprise];
    const moved = {
      paid: totalOf(rows.debts, (debt) => settled[debt]),
      collected: totalOf(rows.claims, (debt) => settled[debt]),
      sold: totalOf(rows.sales, (row) => deliveries.value[row]),
      bought: totalOf(rows.purchases, (row) => deliveries.value[row]),
      borrowed: BigInt(borrowed),
      cash: BigInt(loans.cash[enterprise]),
    };
    const { debts } = this.round.parts;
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
      [{ header: source, cell: (row) => [pool, targeted][row] }, money(amount, (row) => sources[row])],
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
    ): Position => ({
      owed: totalOf(claims, (row) => amount[row]),
      owes: totalOf(debts, (row) => amount[row]),
    });
    const before = position(this.round.ledger.debts, rows.claims, rows.debts);
    return { balance: positionBalance(this.head, before, position(plan, rows.newClaims, rows.newDebts)) };
  }
}
