// The flags that stand for the fields of the page's Documents window.
import { InvalidArgumentError, Option, type Command } from "commander";
import { readFileSync } from "node:fs";
import {
  ACCOUNT_NAMES,
  isDate,
  TRANSPORT_PAYERS,
  USUAL_ACCOUNTS,
  type AccountName,
  type DocumentKind,
  type Particulars,
} from "../export/particulars";
import { collect } from "./options";

/** Only those that were given. */
export type DocumentOptions = Partial<
  Pick<
    Particulars,
    | "title"
    | "round"
    | "date"
    | "place"
    | "effective"
    | "deliveryDate"
    | "transportPayer"
    | "organiser"
    | "lender"
    | "draft"
    | "listAll"
  > &
    Record<"currencyName" | `${AccountName}Account`, string> & { printColumn: string[]; clauses: TextFile }
>;

interface TextFile {
  readonly path: string;
  readonly text: string;
}

export function addDocumentOptions(command: Command): void {
  command
    .option("--title <text>", "the title on documents")
    .option("--round <text>", "the round's number on documents")
    .option("--date <YYYY-MM-DD>", "the date on documents", checkedDate)
    .option("--place <text>", "the place on documents")
    .option("--effective <YYYY-MM-DD>", "the day on which obligations end; by default, the date", checkedDate)
    .option("--delivery-date <YYYY-MM-DD>", "the day by which goods in lots are delivered", checkedDate)
    .addOption(
      new Option("--transport-payer <party>", "who pays for their transport; by default, the buyer").choices(
        TRANSPORT_PAYERS,
      ),
    )
    .option("--organiser <name>", "who signs as the organiser of the round")
    .option("--lender <name>", "who signs as the lender")
    .option("--currency-name <text>", "the currency, if the files name none; otherwise, how to print it")
    .option(
      "--clauses <file>",
      "the terms of statements and the agreement: UTF-8 text, a clause on each line",
      readText,
    )
    .option("--draft", "mark documents as drafts (the default)")
    .option("--no-draft", "take that mark off")
    .option("--list-all", "also list in statements the debts that are not set off")
    .option("--no-list-all", "list only what is set off (the default)")
    .option(
      "--print-column <header>",
      "print a column of your own on documents, for counterparties to see; can be repeated",
      collect,
    );
  for (const name of ACCOUNT_NAMES)
    command.option(
      `--${name}-account <code>`,
      `the ${name} account in postings; by default, ${USUAL_ACCOUNTS[name]}`,
    );
}

/** Options override what a project file has saved. */
export function withOptions(saved: Particulars, given: DocumentOptions, kind: DocumentKind): Particulars {
  const accounts = { ...saved.accounts };
  for (const name of ACCOUNT_NAMES) accounts[name] = given[`${name}Account`] ?? accounts[name];
  return {
    title: given.title ?? saved.title,
    round: given.round ?? saved.round,
    date: given.date ?? saved.date,
    place: given.place ?? saved.place,
    effective: given.effective ?? saved.effective,
    deliveryDate: given.deliveryDate ?? saved.deliveryDate,
    transportPayer: given.transportPayer ?? saved.transportPayer,
    organiser: given.organiser ?? saved.organiser,
    lender: given.lender ?? saved.lender,
    currency: given.currencyName ?? saved.currency,
    draft: given.draft ?? saved.draft,
    listAll: given.listAll ?? saved.listAll,
    printedColumns: given.printColumn ?? saved.printedColumns,
    groupBy: saved.groupBy,
    clauses: { ...saved.clauses, [kind]: given.clauses?.text ?? saved.clauses[kind] },
    accounts,
  };
}

function checkedDate(text: string): string {
  if (!isDate(text)) throw new InvalidArgumentError("Write a date such as 2025-03-31.");
  return text;
}

/** Text in another encoding is refused, since it would be printed as nonsense above the signatures. */
function readText(path: string): TextFile {
  try {
    return { path, text: new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(path)) };
  } catch {
    throw new InvalidArgumentError("Name a text file that can be read, saved as UTF-8.");
  }
}
