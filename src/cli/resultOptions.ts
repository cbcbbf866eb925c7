import { InvalidArgumentError, Option, type Command } from "commander";
import { CSV_FORMS, type CsvFormName } from "../export/csv";
import { addDocumentOptions, type DocumentOptions } from "./documentOptions";

const EXTRAS = {
  cycles: "cycles.csv: the plan cut into cycles",
  remaining: "remaining-debts.csv: what is still owed, as the next round's input",
  workbook: "results.xlsx: every table in one workbook",
  packets: "packets.zip: for each enterprise, its statement as a PDF, its postings and its differences",
  pdf: "statements.pdf and agreement.pdf, to print, and amendments.pdf for an amendment",
  statements: "statements.zip: each enterprise's statement, as HTML",
  agreement: "agreement.html: one document for the whole round",
  reconciliation: "reconciliation.zip: each enterprise's differences in the books, as a PDF",
  amendments:
    "amendments.zip: a notice to each enterprise that an amendment reduced, a statement to the raised",
  report: "report.html: a short report for management; with --pdf, report.pdf too",
};

export type Extra = keyof typeof EXTRAS;

export interface ResultOptions {
  readonly folder: string;
  readonly extras: readonly Extra[];
  readonly form: CsvFormName;
  readonly documents: DocumentOptions;
  /** False where the user has said that loans are not to be carried. */
  readonly lender: string | false | undefined;
  /** Whose notices and new statements to write, in place of the last edition's. */
  readonly edition: number | undefined;
  /** How many purchases to suggest. */
  readonly suggest: number | undefined;
  /** How many of the dearest refusals to list. */
  readonly critical: number | undefined;
  /** A header, as the user has typed it. */
  readonly groupBy: string | undefined;
}

type Parsed = Partial<Record<Extra, true>> &
  DocumentOptions & {
    out?: string;
    csv?: CsvFormName;
    suggest?: number;
    critical?: number;
    groupBy?: string;
    amendmentsOf?: number;
  };

/** The function returned gives the choices once parsing is done, or null when no files are wanted. */
export function addResultOptions(command: Command): () => ResultOptions | null {
  command.optionsGroup("Result files:").option("--out <folder>", "write the result files there");
  command.option(
    "--carry-loans <lender>",
    "carry loans into the next round, as debts to this lender",
    nonBlank,
  );
  command.option("--no-carry-loans", "do not carry them: they are repaid, or are kept track of elsewhere");
  const first = command.options.length;
  for (const [name, help] of Object.entries(EXTRAS)) command.option(`--${name}`, `also write ${help}`);
  command.addOption(
    new Option("--amendments-of <edition>", "also write the notices and new statements of an earlier edition")
      .argParser(editionNumber)
      .implies({ amendments: true }),
  );
  command.option(
    "--suggest <count>",
    "also write suggestions.csv: the purchases that would free the most debt",
    listLength,
  );
  command.option(
    "--critical <count>",
    "also write critical.csv: the enterprises whose refusal costs most",
    listLength,
  );
  command.option(
    "--group-by <column>",
    "also write groups.csv: who owes whom, by a column of the table of enterprises, or by community",
  );
  command.addOption(
    new Option("--csv <form>", "CSV for programs (the default), or for English or Russian Excel").choices(
      Object.keys(CSV_FORMS),
    ),
  );
  addDocumentOptions(command.optionsGroup("Documents:"));
  const needingFolder = command.options.slice(first);

  return () => {
    const parsed = command.opts<Parsed>();
    const extras = (Object.keys(EXTRAS) as Extra[]).filter((name) => parsed[name]);
    const lender = lenderIn(command);
    if (lender && !parsed.remaining && command.name() !== "next")
      command.error("error: option '--carry-loans' needs --remaining");
    if (parsed.out)
      return {
        folder: parsed.out,
        extras,
        form: parsed.csv ?? "plain",
        documents: parsed,
        lender,
        edition: parsed.amendmentsOf,
        suggest: parsed.suggest,
        critical: parsed.critical,
        groupBy: parsed.groupBy,
      };
    const stray = needingFolder.find((option) => {
      const value: unknown = command.getOptionValue(option.attributeName());
      return value !== undefined && option.negate === (value === false);
    });
    if (stray) command.error(`error: option '--${stray.name()}' needs --out <folder>`);
    return null;
  };
}

export function lenderIn(command: Command): ResultOptions["lender"] {
  return command.opts<{ carryLoans?: string | false }>().carryLoans;
}

function nonBlank(name: string): string {
  if (name.trim() === "") throw new InvalidArgumentError("Give the lender's name.");
  return name.trim();
}

function editionNumber(text: string): number {
  if (/^\d{1,6}$/.test(text) && Number(text) > 1) return Number(text);
  throw new InvalidArgumentError("Give the number of an amended edition: 2 or more.");
}

const LONGEST_LIST = 100;

function listLength(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LONGEST_LIST) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${LONGEST_LIST}.`);
}
