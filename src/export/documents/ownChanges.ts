import { CHANGES, LENDER, LINE_KINDS, linesByEnterprise, type Change } from "../../analysis/amending/lines";
import { confirmedParts } from "../../analysis/participation";
import { isoDate } from "../../ledger/dates";
import { type Debts, vatIn } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { formatTrimmed } from "../../ledger/money";
import { ownPart, ownVatIn } from "../../ledger/ownCurrency";
import { isInLots, QUANTITY_DECIMALS } from "../../ledger/quantities";
import { deliveryRows } from "../../models/plan";
import { subjectOf } from "../../tables/changes";
import { compare, editionOf, lastRaisedIn, undertakingsOf, type Comparison } from "../../tables/editions";
import { OwnCurrencies } from "../../tables/ownCurrency";
import type { SolvedRun } from "../../tables/run";
import type { DocumentContext } from "../documentContext";
import { type Cell, paragraph, type Section } from "./document";
import { figure, listing, withOwnAmount } from "./listing";
import { partyInBrief } from "./parties";

/** What an amendment changes for each enterprise. */
export class OwnChanges {
  /** Those with a changed line, in input order. One that has withdrawn is told too. */
  readonly parties: Int32Array;
  private readonly comparison: Comparison;
  /** The loaded debts, at the amounts with which they take part. */
  private readonly taking: Debts;
  private readonly linesOf: (enterprise: number) => Int32Array;
  private readonly earlierSigners: ReadonlySet<number>;
  /** Of the two editions. */
  private readonly quantities: readonly Map<string, number>[];
  private readonly party: ReturnType<typeof partyInBrief>;

  constructor(
    private readonly amended: SolvedRun,
    private readonly run: SolvedRun,
    private readonly head: DocumentContext,
  ) {
    const { enterprises } = run.ledger;
    this.comparison = compare(amended, run);
    this.parties = rowsWhere(enterprises.count, (enterprise) => this.comparison.change[enterprise] > 0);
    const { debts } = run.loaded.ledger;
    this.taking = run.settings.confirmedOnly === "yes" ? confirmedParts(debts) : debts;
    this.linesOf = linesByEnterprise(this.comparison.lines, enterprises.count);
    this.earlierSigners = new Set(undertakingsOf(amended).signers);
    this.quantities = [amended, run].map(quantitiesIn);
    this.party = partyInBrief(enterprises, head);
  }

  of(enterprise: number): Change {
    return CHANGES[this.comparison.change[enterprise]];
  }

  /** The code of its figures in the edition `before`, and the edition `since` which a signature covers them. */
  earlier(enterprise: number): { code: string; before: number; since: number } {
    const { amended } = this;
    const code = undertakingsOf(amended).codeOf(enterprise);
    return { code, before: editionOf(amended) ?? 1, since: lastRaisedIn(amended)[enterprise] };
  }

  /** Its changed lines, with the old figures and the new. */
  section(enterprise: number): Section {
    const { head } = this;
    const {
      format,
      words: { editions: words },
    } = head;
    const loaded = this.run.loaded.ledger;
    const { lines } = this.comparison;
    const { kind, payer, payee, subject, before, after } = lines;
    const pays = (line: number): boolean => payer[line] === enterprise;
    const other = (line: number): number => (pays(line) ? payee[line] : payer[line]);
    const rows = this.linesOf(enterprise).sort(
      (a, b) => kind[a] - kind[b] || Number(pays(b)) - Number(pays(a)) || a - b,
    );
    const edition = (head.edition ?? 1) - 1;
    const isDebt = (line: number): boolean => LINE_KINDS[kind[line]] === "debt";
    const details = (line: number): string[] => {
      const day = loaded.debts.date?.[subject[line]] ?? 0;
      const texts = [day > 0 && format.date(isoDate(day)), loaded.debts.contract?.at(subject[line])];
      return isDebt(line) ? texts.flatMap((text) => text || []) : [];
    };
    const own = OwnCurrencies.of(loaded, loaded.debts, (line) => (isDebt(line) ? subject[line] : -1));
    const valued = (units: number, line: number, ownOf: typeof ownPart, part = units): Cell =>
      withOwnAmount(
        format.money(units),
        own?.beside(() => ownOf(this.taking, subject[line], part))(line),
        head,
      );
    const moved =
      (units: Float64Array, edition: number) =>
      (line: number): Cell => {
        const isDelivery = LINE_KINDS[kind[line]] === "delivery";
        const key = [payer[line], payee[line], subject[line], units[line]].join();
        const quantity = isDelivery ? this.quantities[edition].get(key) : undefined;
        if (quantity === undefined) return valued(units[line], line, ownPart);
        const amount = format.decimal(formatTrimmed(quantity, QUANTITY_DECIMALS));
        return {
          text: format.money(units[line]),
          remarks: [`${amount}\u00a0${loaded.measures?.[subject[line]] ?? ""}`],
        };
      };
    const vat = figure(head.words.columns.vat, (line) =>
      isDebt(line)
        ? valued(vatIn(loaded.debts, subject[line], after[line]), line, ownVatIn, after[line])
        : "",
    );
    const table = listing(head, rows, [
      {
        header: words.line,
        cell: (line) => words.lines[LINE_KINDS[kind[line]]].at(pays(line) ? 0 : 1) ?? "",
      },
      {
        header: words.counterparty,
        cell: (line) =>
          other(line) === LENDER
            ? head.words.sign[LINE_KINDS[kind[line]] === "ownFunds" ? "organiser" : "lender"]
            : this.party(other(line)),
      },
      {
        header: words.subject,
        cell: (line) => ({ text: subjectOf(loaded, lines, line), remarks: details(line) }),
      },
      figure(`${words.edition} ${edition}`, moved(before, 0)),
      figure(`${words.edition} ${edition + 1}`, moved(after, 1)),
      ...(loaded.debts.vat ? [vat] : []),
      figure(
        words.change,
        (line) =>
          (after[line] > before[line] ? "+" : "−") + format.money(Math.abs(after[line] - before[line])),
      ),
    ]);
    const isReplacing = this.of(enterprise) === "raised" && this.earlierSigners.has(enterprise);
    const replaces = isReplacing ? [paragraph(head.t("editions.replaces", this.earlier(enterprise)))] : [];
    return { heading: words.changes, blocks: [...replaces, table] };
  }
}

/** By the buyer, seller, good and value of each delivery in lots. */
function quantitiesIn({ ledger, outcome: { plan } }: SolvedRun): Map<string, number> {
  const { supply, demand } = ledger;
  const rows = plan.kind === "settlement" && isInLots(ledger) ? deliveryRows(plan.deliveries) : [];
  return new Map(
    rows.map(({ supplyRow, demandRow, value, quantity = 0 }) => [
      [demand.enterprise[demandRow], supply.enterprise[supplyRow], supply.good[supplyRow], value].join(),
      quantity,
    ]),
  );
}
