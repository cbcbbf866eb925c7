import { InvalidArgumentError, Option, type Command } from "commander";
import {
  DECIMAL_MARKS,
  ENCODINGS,
  NEGATIVE_RULES,
  NO_ANSWERS,
  ROW_ANSWERS,
  SEPARATORS,
  type Answers,
  type DecimalMark,
  type Encoding,
  type Separator,
  type TableAnswers,
} from "../import/answers";
import { TABLE_DOUBTS, type Doubt } from "../import/doubts";
import { ALL_FIELDS, TABLE_KINDS } from "../import/fields";
import { ROUND_DOUBTS } from "../import/roundDoubts";
import { flagOf } from "./options";
import { DATE_ORDERS } from "../import/values/dates";
import { mergeOf, ROUND_DOUBT_HELP } from "./registerOptions";

/** One flag that answers a question about a table. */
interface TableFlag {
  readonly flags: string;
  readonly help: string;
  readonly parse: (value: string, earlier: TableAnswers) => TableAnswers;
}

const TABLE_FLAGS: TableFlag[] = [
  {
    flags: "--decimal <char>",
    help: 'the decimal mark: "." or ","',
    parse: (value) => ({
      decimal: oneOf<DecimalMark>(value, DECIMAL_MARKS, { point: ".", dot: ".", comma: "," }),
    }),
  },
  {
    flags: "--dates <dmy|mdy>",
    help: "whether the day or the month comes first in dates such as 05/07/2026 (default: detected)",
    parse: (value) => ({ dates: oneOf(value, DATE_ORDERS) }),
  },
  {
    flags: "--encoding <name>",
    help: `${ENCODINGS.join(", ")} (default: detected)`,
    parse: (value) => ({ encoding: encodingOf(value) }),
  },
  {
    flags: "--separator <char>",
    help: "comma, semicolon, tab, bar or space (default: detected)",
    parse: (value) => ({
      separator: oneOf<Separator>(value, SEPARATORS, {
        comma: ",",
        semicolon: ";",
        tab: "\t",
        "\\t": "\t",
        bar: "|",
        space: " ",
        spaces: " ",
      }),
    }),
  },
  {
    flags: "--header-row <line>",
    help: "the line that holds the headers, or 0 for none (default: detected)",
    parse: (value) => {
      if (!/^\d{1,9}$/.test(value)) throw new InvalidArgumentError("Give a line number, or 0 for no header.");
      return { headerLine: Number(value) };
    },
  },
  {
    flags: "--table <kind>",
    help: `${TABLE_KINDS.join(", ")} (default: told from the headers)`,
    parse: (value) => ({ kind: oneOf(value, TABLE_KINDS) }),
  },
  {
    flags: "--column <field=header>",
    help: "the header, or the column's number, that holds a field; repeat it for each. none=HEADER says that a column means nothing",
    parse: withColumn,
  },
  {
    flags: "--home-currency <code>",
    help: "the currency of the rows that name none",
    parse: (homeCurrency) => ({ homeCurrency }),
  },
  {
    flags: "--quoted-in <code>",
    help: "the currency that a table of exchange rates gives its prices in (default: as it says, or else the settlement currency)",
    parse: (quotedIn) => ({ quotedIn }),
  },
  { flags: "--owner <name>", help: "the enterprise whose books a ledger is", parse: (owner) => ({ owner }) },
  {
    flags: "--structure <flat>",
    help: "look for no groups: only rows labelled as totals are set aside (default: detected)",
    parse: (value) => ({ structure: oneOf(value, ["flat"] as const) }),
  },
  {
    flags: "--row <line=debt|total>",
    help: "say that a line is a debt, or a total; repeat it for each line",
    parse: (value, earlier) => ({ rows: { ...earlier.rows, ...rowOf(value) } }),
  },
  {
    flags: "--negative <rule>",
    help: "a negative amount is a debt the other way (reverse), or is left out (skip)",
    parse: (value) => ({ negative: oneOf(value, NEGATIVE_RULES) }),
  },
  {
    flags: "--skip-bad-rows",
    help: "go on without the rows that cannot be read",
    parse: () => ({ skipBadRows: true }),
  },
  {
    flags: "--leave-out",
    help: "after --for: do not read that file or sheet",
    parse: () => ({ leaveOut: true }),
  },
];

const DOUBT_HELP: Record<Doubt["code"], string> = {
  hidden: "rows that are hidden or filtered out",
  status: "rows that a column marks as paid or void (default: skip, where the mark is plain)",
  partlyPaid: "rows that are marked as partly paid, with no figure",
  unknownColumns: "columns of money that may be what is paid, or what is left",
  side: "rows that a letter, a type or a code puts on the other side",
  repeatedInvoices: "rows that repeat an invoice and its amount",
  splitAmounts: "rows in which a comma may have cut the amount in two",
  totals: "a stated total that the rows do not add up to",
  guess: "a column or a unit of amounts that had to be guessed",
  quantities: "supply and demand that may be quantities or amounts of money",
  freight: "a route's cost that may be for each unit of a good, or a share of its value",
  repeatedOffers:
    "offers that an earlier table has too: keep one table, replace only those offers, or add them up",
  oddRates: "exchange rates that are far from the usual ones, or may be the other way round",
  ...ROUND_DOUBT_HELP,
};

/**
 * Adds the flags that answer questions about files. Their order matters, since `--for` narrows those after it,
 * so they are gathered as they are parsed. The function returned gives the answers once parsing is done.
 */
export function addReadingOptions(command: Command): () => Answers {
  const answers = structuredClone(NO_ANSWERS);
  let current = answers.everyTable;
  const add = (flags: string, help: string, hear: (value: string) => unknown): void => {
    const option = new Option(flags, help).helpGroup("Reading files:");
    command.addOption(option.required ? option.argParser(hear) : option);
    if (!option.required) command.on(`option:${option.name()}`, hear);
  };

  add(
    "--currency <code>",
    "the settlement currency, where the files hold several; the others take part if a table gives their rates",
    (code) => (answers.currency = code),
  );
  for (const { flags, help, parse } of TABLE_FLAGS)
    add(flags, help, (value) => Object.assign(current, parse(value, current)));
  const addDoubts = (
    doubts: Partial<Record<Doubt["code"], readonly string[]>>,
    scope: () => object,
  ): void => {
    for (const [code, choices] of Object.entries(doubts))
      add(`${flagOf(code)} <${choices.join("|")}>`, DOUBT_HELP[code as Doubt["code"]], (value) =>
        Object.assign(scope(), { [code]: oneOf(value, choices) }),
      );
  };
  addDoubts(TABLE_DOUBTS, () => current);
  addDoubts(ROUND_DOUBTS, () => answers);
  add("--merge <name=name>", "the first enterprise is the second; repeat it for each", (value) =>
    answers.merges.push(mergeOf(value)),
  );
  add(
    "--for <file>",
    'apply the flags after it to one file, one sheet or one file in a zip: "book.xlsx [Sheet1]", "all.zip [a.csv]"',
    (name) => (current = answers.tables[name] ??= {}),
  );
  return () => answers;
}

function oneOf<T extends string>(value: string, choices: readonly T[], aliases: Record<string, T> = {}): T {
  const word = value.toLowerCase();
  const choice =
    choices.find((candidate) => candidate === word) ?? new Map(Object.entries(aliases)).get(word);
  if (choice) return choice;
  throw new InvalidArgumentError(`Choose one of: ${choices.map((text) => JSON.stringify(text)).join(", ")}.`);
}

/** `TextDecoder` knows the other names of an encoding, such as cp1251. */
function encodingOf(label: string): Encoding {
  try {
    return oneOf(new TextDecoder(label.replace(/^(win-?)?(?=125\d$)/i, "cp")).encoding, ENCODINGS);
  } catch {
    return oneOf(label, ENCODINGS);
  }
}

function withColumn(text: string, { columns, referenceColumns = [] }: TableAnswers): TableAnswers {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as field=header, such as amount=Balance or debtor=1.");
  const field = oneOf(match[1], [...ALL_FIELDS, "none"]);
  const column = /^[1-9]\d{0,4}$/.test(match[2]) ? Number(match[2]) : match[2];
  return field === "none"
    ? { referenceColumns: [...referenceColumns, column] }
    : { columns: { ...columns, [field]: column || null } };
}

function rowOf(text: string): TableAnswers["rows"] {
  const match = /^([1-9]\d{0,8})=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as line=debt or line=total, such as 12=total.");
  return { [match[1]]: oneOf(match[2], ROW_ANSWERS) };
}
