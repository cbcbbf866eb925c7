import { deliveries } from "../../tables/deliveries";
import type { SolvedRun } from "../../tables/run";
import type { DocumentContext } from "../documentContext";
import { note, numbered, type Cell, type PaperDocument, type Section } from "./document";
import { partyFileName } from "./fileNames";
import { listing } from "./listing";
import { masthead, shippingFacts } from "./masthead";
import { inRole, partyFacts, partyInFull } from "./parties";
import { documentTable, printedColumns } from "./printedColumns";
import type { Transactions } from "./transactions";

/** A storekeeper needs no prices. */
const COLUMNS = ["good", "measure", "route", "quantity"];

/** With the widths that line them up with the rows below. */
const HEAD = [
  ["place", 6],
  ["date", 3],
  ["round", 5],
] as const;

/** What one enterprise ships and receives, in quantities. Null unless it has deliveries in lots. */
export function shippingList(
  run: SolvedRun,
  transactions: Transactions,
  enterprise: number,
  head: DocumentContext,
): PaperDocument | null {
  if (!run.outcome.totals.lots) return null;
  const rows = transactions.of(enterprise, false);
  const sides = (["sales", "purchases"] as const).filter((side) => rows[side].length > 0);
  if (sides.length === 0) return null;

  const { enterprises } = run.ledger;
  const {
    shipping: { list: words },
    columns: headers,
    sign,
  } = head.words;
  const party = (other: number): Cell => partyInFull(enterprises, other, head);
  const shown = documentTable(deliveries, run, head).columns.filter(({ id }) => COLUMNS.includes(id));
  const columns = [...printedColumns(shown, party, head), { header: words.done, cell: () => "" }];
  const tables = sides.map((side): Section => {
    const grouping = {
      key: (row: number) => transactions.counterparty(side, row),
      title: (other: number) => inRole(headers[side === "sales" ? "buyer" : "seller"], party(other)),
    };
    return { heading: words[side], blocks: [listing(head, rows[side], columns, grouping)] };
  });
  const lines = [{ text: sign.who, remarks: [sign.accountantLine] }];
  return {
    fileName: partyFileName(words.file, enterprises, enterprise),
    title: `${words.name} — ${enterprises.name[enterprise]}`,
    masthead: masthead(head, words.name, [
      HEAD.map(([name, width]) => [head.words.particulars[name], head.printed[name], width]),
      partyFacts(enterprises, enterprise, head)[0],
      shippingFacts(head),
    ]),
    sections: numbered([
      ...tables,
      { blocks: [note(words.note), { kind: "signature", signer: words.signer, lines }], whole: true },
    ]),
  };
}
