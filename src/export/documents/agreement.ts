import { rowNumbers } from "../../ledger/grouping";
import { wholeRound } from "../../ledger/ledger";
import { tieRuleOf, undertakingsOf } from "../../tables/editions";
import { figuresOf, partsOf, type SolvedRun } from "../../tables/run";
import { headlineOf } from "../../tables/headline";
import { CATALOGS } from "../../wording/catalogs";
import { describeProved } from "../../wording/describeProved";
import { describeTieRule } from "../../wording/describeSolving";
import { longDate, type DocumentContext } from "../documentContext";
import { deliversLots, documentKind } from "../particulars";
import { amountInWords } from "./amountInWords";
import { pairsShown, settlementBalance, settlementTotal, totalOf, type Moved } from "./balance";
import { termsSection } from "./clauses";
import {
  note,
  numbered,
  paragraph,
  type Block,
  type Fact,
  type PaperDocument,
  type Section,
  type Signature,
} from "./document";
import { exchangeSections } from "./exchangeRates";
import { figure, listing } from "./listing";
import { masthead, roundFacts, shippingFacts } from "./masthead";
import { byName } from "./order";
import { partyInFull, partySignature, requisite, roleSignature, withEditionMark } from "./parties";
import { schedulesOf, type Schedule } from "./schedules";
import { deliveryNotes } from "./statements";
import type { Transactions } from "./transactions";

/** Above either limit, one document is too long to print or sign. The agreement then refers to the result files. */
export const AGREEMENT_LIMITS = { parties: 1_000, rows: 10_000 };

const LAST_SIGNATURES = 3;

/** One document for the whole round. Its parties are the enterprises that have obligations under the plan. */
export function agreement(run: SolvedRun, transactions: Transactions, head: DocumentContext): PaperDocument {
  const { words, format } = head;
  const name = words.agreement.names[documentKind(run.outcome.model)];
  const { cutOff } = run.settings;
  const facts: Fact[] = [
    [words.model, head.t(`page:models.${run.outcome.model}.title`), 6],
    [words.agreement.partyCount, format.count(transactions.signers.length), cutOff ? 3 : 8],
    ...(cutOff ? [[words.agreement.cutOff, longDate(cutOff, head.language), 5] as const] : []),
  ];
  return {
    fileName: "agreement",
    title: name,
    masthead: masthead(head, name, [
      roundFacts(head),
      facts,
      ...(deliversLots(run.outcome.totals) ? [shippingFacts(head)] : []),
    ]),
    sections: numbered(sections(run, transactions, head)),
  };
}

function sections(run: SolvedRun, transactions: Transactions, head: DocumentContext): Section[] {
  const { words } = head;
  const { signers } = transactions;
  if (signers.length === 0) return [{ blocks: [paragraph(words.agreement.nothing)] }];
  const schedules = schedulesOf(run, transactions, head);
  const rowCount = schedules.reduce((sum, { table }) => sum + table.rows.length, 0);
  const fits = signers.length <= AGREEMENT_LIMITS.parties && rowCount <= AGREEMENT_LIMITS.rows;
  const signatures = [
    ...(fits ? Array.from(byName(run, signers), (party) => signatureOf(party, run, head)) : []),
    withEditionMark(roleSignature("organiser", head), head),
    ...(run.outcome.totals.borrowed > 0 ? [withEditionMark(roleSignature("lender", head), head)] : []),
  ];
  // The last page must not hold one signature alone.
  const last = Math.max(signatures.length - LAST_SIGNATURES, 1);
  return [
    termsSection(run, head),
    {
      heading: words.agreement.totals,
      blocks: [...totals(run, signers, head), note(howChosen(run, head))],
    },
    ...(fits ? schedules.map((schedule) => printed(schedule, run, head)) : [annexes(schedules, head)]),
    ...exchangeSections(run.ledger, run.ledger.debtCurrencies ? [transactions.all("debts")] : [], head),
    { heading: words.sign.title, blocks: signatures.slice(0, last) },
    { blocks: signatures.slice(last), whole: true },
  ];
}

function howChosen(run: SolvedRun, { language, translator }: DocumentContext): string {
  const [{ totals }, rule] = [run.outcome, tieRuleOf(run)];
  const chosen = describeTieRule(rule, totals.lots !== undefined, CATALOGS[language]);
  return totals.lots ? `${describeProved(totals, rule, translator).text} ${chosen}` : chosen;
}

function totals(run: SolvedRun, parties: Int32Array, head: DocumentContext): Block[] {
  const { words, format } = head;
  const { ledger } = run;
  const parts = partsOf(run);
  const headline = headlineOf(run.outcome.model, run.outcome.totals, wholeRound(run.ledger)).figures;
  const table = listing(head, rowNumbers(headline.length), [
    { header: words.agreement.wholeRound, cell: (row) => head.t(headline[row].label) },
    figure(words.columns.amount, (row) => format.money(headline[row].units)),
  ]);
  if (run.outcome.plan.kind !== "settlement")
    return [table, amountInWords(words.amounts.newDebts, BigInt(run.outcome.totals.remaining), ledger, head)];

  const sum = (name: keyof Moved): bigint => totalOf(parties, (party) => figuresOf(run)[name][party]);
  const moved = {
    collected: sum("collected"),
    sold: sum("sold"),
    borrowed: sum("borrowed"),
    ownFunds: sum("ownFunds"),
    paid: sum("paid"),
    bought: sum("bought"),
    cash: sum("cash"),
    balancingPaid: sum("balancingPaid"),
    balancingReceived: sum("balancingReceived"),
  };
  const total = settlementTotal(moved);
  if (!parts.loans && !parts.barter) return [table, amountInWords(words.amounts.setOff, total, ledger, head)];
  return [
    table,
    paragraph(words.agreement.balance),
    settlementBalance(head, moved, parts),
    // The balance counts a loan twice: as it is lent, and as it pays a debt.
    parts.debts
      ? amountInWords(words.amounts.cleared, moved.paid, ledger, head)
      : amountInWords(words.amounts.settled, total, ledger, head),
  ];
}

function printed({ id, table }: Schedule, run: SolvedRun, head: DocumentContext): Section {
  const { words } = head;
  const blocks: Block[] = [table];
  const pairs = pairsShown(partsOf(run), Boolean(run.outcome.totals.lots?.balancing));
  if (id === "parties" && pairs.length > 1) blocks.push(note(words.agreement.halves));
  if (id === "loans") blocks.push(note(words.loanNote));
  if (id === "deliveries") blocks.push(...deliveryNotes(run, head));
  return { heading: words.agreement.schedules[id], blocks };
}

function annexes(schedules: readonly Schedule[], head: DocumentContext): Section {
  const { agreement: words } = head.words;
  const annexed = schedules.filter(({ file }) => file !== null);
  const table = listing(head, rowNumbers(annexed.length), [
    { header: words.annex, cell: (row) => words.schedules[annexed[row].id] },
    { header: words.file, cell: (row) => annexed[row].file ?? "" },
    figure(words.entries, (row) => head.format.count(annexed[row].table.rows.length)),
  ]);
  return { heading: words.annexes, blocks: [paragraph(words.tooLong), table] };
}

/** The only place where the agreement gives a party in full. */
function signatureOf(party: number, run: SolvedRun, head: DocumentContext): Signature {
  const { enterprises } = run.ledger;
  const { text, remarks } = partyInFull(enterprises, party, head);
  const authority = requisite(enterprises, "authority", party);
  const signer = {
    text,
    remarks: authority ? [...remarks, `${head.words.party.authority}: ${authority}`] : remarks,
  };
  const signature = partySignature(signer, requisite(enterprises, "signatory", party), head);
  return head.edition === null
    ? signature
    : withEditionMark(signature, head, undertakingsOf(run).codeOf(party));
}
