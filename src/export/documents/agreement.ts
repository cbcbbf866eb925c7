import type { EnterpriseFigure } from "../../analysis/enterpriseFigures";
import { rowNumbers } from "../../ledger/grouping";
import { figuresOf, type LedgerRun } from "../../tables/finishedRun";
import { headlineFigures, type Letterhead } from "../letterhead";
import { markup, type Markup } from "../markup";
import { pairsShown, settlementBalance, totalOf } from "./balance";
import { figure, listing } from "./listing";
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
import { printedParty } from "./printedColumns";
import { schedulesOf, type Schedule } from "./schedules";
import type { Transactions } from "./transactions";

/** Above either limit, one document is too long to print or sign. The agreement then refers to the result files. */
export const AGREEMENT_LIMITS = { parties: 1_000, rows: 10_000 };

/** One draft for the whole round. Its parties are the enterprises that have obligations under the plan. */
export function agreement(run: LedgerRun, transactions: Transactions, head: Letterhead): HtmlFile {
  const title = head.words.agreement[documentKind(run)].name;
  return htmlFile("agreement", head, { title, body: article(run, transactions, head) });
}

function* article(run: LedgerRun, transactions: Transactions, head: Letterhead): Generator<Markup> {
  const { words, format } = head;
  const own = words.agreement[documentKind(run)];
  const figures = figuresOf(run);
  const moves = (party: number): boolean =>
    figures.paid[party] + figures.bought[party] + figures.cash[party] > 0;
  const parties = run.plan.kind === "settlement" ? transactions.parties.filter(moves) : transactions.parties;
  const schedules = schedulesOf(run, parties, head);
  const rowCount = schedules.reduce((sum, { rows }) => sum + rows.length, 0);
  const fits = parties.length <= AGREEMENT_LIMITS.parties && rowCount <= AGREEMENT_LIMITS.rows;
  const heading = numbering();

  yield markup`<article>`;
  yield masthead(head, "draft", own.name, [
    [words.model, head.t(`page:models.${run.model}.title`)],
    [words.agreement.partyCount, format.count(parties.length)],
  ]);
  if (parties.length === 0) {
    yield markup`${paragraph(words.agreement.nothing)}</article>\n`;
    return;
  }
  yield paragraph(own.opening);
  yield heading(words.agreement.totals);
  yield* totals(run, parties, head);
  if (fits) for (const schedule of schedules) yield* printed(schedule, heading, run, head);
  else yield markup`${heading(words.agreement.annexes)}${annexes(schedules, head)}`;

  const roles = [words.sign.organiser, ...(run.totals.borrowed > 0 ? [words.sign.lender] : [])];
  yield markup`<div class="whole">${heading(words.sign.title)}${note(words.closing)}
${roles.map((role) => signature(head, role))}</div>`;
  if (fits) for (const party of parties) yield signature(head, printedParty(run.ledger, party, head));
  yield markup`</article>\n`;
}

function* totals(run: LedgerRun, parties: Int32Array, head: Letterhead): Generator<Markup> {
  const { words, format } = head;
  const headline = headlineFigures(run, head);
  yield* listing(head, rowNumbers(headline.length), [
    { header: words.agreement.wholeRound, cell: (row) => headline[row].label },
    figure(words.columns.amount, (row) => format.money(headline[row].units)),
  ]);
  if (run.plan.kind !== "settlement") return;
  const sum = (name: EnterpriseFigure): bigint => totalOf(parties, (party) => figuresOf(run)[name][party]);
  yield paragraph(words.agreement.balance);
  yield settlementBalance(head, sum, run.parts);
}

function* printed(
  { id, rows, columns }: Schedule,
  heading: (title: string) => Markup,
  { ledger, parts }: LedgerRun,
  head: Letterhead,
): Generator<Markup> {
  yield heading(head.words.agreement.schedules[id]);
  yield* listing(head, rows, columns);
  if (id === "parties" && pairsShown(parts).length > 1) yield note(head.words.agreement.halves);
  if (id === "loans") yield note(head.words.loanNote);
  if (id === "deliveries" && ledger.routes) yield note(head.words.transportNote);
}

function* annexes(schedules: readonly Schedule[], head: Letterhead): Generator<Markup> {
  const { agreement: words } = head.words;
  const annexed = schedules.filter(({ file }) => file !== null);
  yield paragraph(words.tooLong);
  yield* listing(head, rowNumbers(annexed.length), [
    { header: words.annex, cell: (row) => words.schedules[annexed[row].id] },
    { header: words.file, cell: (row) => annexed[row].file },
    figure(words.entries, (row) => head.format.count(annexed[row].rows.length)),
  ]);
}
