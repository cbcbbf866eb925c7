import { InvalidArgumentError, Option, type Command } from "commander";
import { CSV_FORMS, type CsvFormName } from "../export/csv";
import { isDate, type Particulars } from "../export/particulars";

const EXTRAS = {
  cycles: "cycles.csv: the plan cut into cycles",
  remaining: "remaining-debts.csv: what is still owed, as the next round's input",
  workbook: "results.xlsx: every table in one workbook",
  statements: "statements.zip: a draft for each enterprise to sign",
  agreement: "agreement.html: one draft for the whole round",
  report: "report.html: a short report for management",
};

export type Extra = keyof typeof EXTRAS;

export interface ResultOptions {
  readonly folder: string;
  readonly extras: readonly Extra[];
  readonly form: CsvFormName;
  /** Only those that were given. */
  readonly particulars: Partial<Particulars>;
}

type Parsed = Partial<Record<Extra, true> & Particulars> & { out?: string; csv?: CsvFormName };

/** The function returned gives the choices once parsing is done, or null when no files are wanted. */
export function addResultOptions(command: Command): () => ResultOptions | null {
  command.optionsGroup("Result files:").option("--out <folder>", "write the result files there");
  for (const [name, help] of Object.entries(EXTRAS)) command.option(`--${name}`, `also write ${help}`);
  command
    .addOption(
      new Option("--csv <form>", "CSV for programs (the default), or for English or Russian Excel").choices(
        Object.keys(CSV_FORMS),
      ),
    )
    .option("--title <text>", "the title on documents")
    .option("--round <text>", "the round's number on documents")
    .option("--date <YYYY-MM-DD>", "the date on documents", checkedDate)
    .option("--place <text>", "the place on documents");

  return () => {
    const parsed = command.opts<Parsed>();
    const given = <Name extends keyof Parsed>(names: Name[]): Name[] =>
      names.filter((name) => parsed[name] !== undefined);
    const extras = given(Object.keys(EXTRAS) as Extra[]);
    const named = given(["title", "round", "date", "place"]);
    if (parsed.out) {
      const particulars = Object.fromEntries(named.map((name) => [name, parsed[name]]));
      return { folder: parsed.out, extras, form: parsed.csv ?? "plain", particulars };
    }
    const stray = [...extras, ...named, ...given(["csv"])].at(0);
    if (stray) command.error(`error: option '--${stray}' needs --out <folder>`);
    return null;
  };
}

function checkedDate(text: string): string {
  if (!isDate(text)) throw new InvalidArgumentError("Write a date such as 2025-03-31.");
  return text;
}
