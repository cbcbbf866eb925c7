import { readDate } from "../../import/values/dates";
import { parseIsoDate, NO_DAY, type Day } from "../../ledger/dates";
import { rowsWhere } from "../../ledger/grouping";
import { parseUnits } from "../../ledger/money";
import type { Column, Table } from "../../tables/table";
import { plainDecimal } from "../../wording/numbers";
import type { Range, TableQuery } from "./query";

type Test = (row: number) => boolean;

/** A table under the filter of groups. */
export type FilteredTable = Table & { readonly keeps?: Test };

/** The rows that pass every part of a query, in their own order. */
export function matchRows(table: FilteredTable, query: TableQuery, language: string): Int32Array {
  const search = query.search.trim();
  const tests = [
    table.keeps,
    query.enterprise === null ? undefined : enterpriseTest(table, query.enterprise),
    table.filters?.find((filter) => filter.id === query.filter)?.keeps,
    query.range ? rangeTest(table, query.range) : undefined,
    search ? searchTest(table, search, language) : undefined,
  ].filter((test) => test !== undefined);

  return rowsWhere(table.rowCount, (row) => {
    for (const test of tests) if (!test(row)) return false;
    return true;
  });
}

function anyOf(tests: readonly Test[]): Test {
  return (row) => {
    for (const test of tests) if (test(row)) return true;
    return false;
  };
}

function enterpriseTest({ columns, concerns }: Table, enterprise: number): Test {
  if (concerns) return (row) => concerns(row, enterprise);
  return anyOf(
    columns.flatMap((column): Test[] =>
      column.type === "enterprise" ? [(row) => column.at(row) === enterprise] : [],
    ),
  );
}

function rangeTest(table: Table, range: Range): Test | undefined {
  const column = table.columns.find(({ id }) => id === range.column);
  if (column?.type === "date") {
    const [first, last] = [range.min, range.max].map(parseIsoDate);
    return (row) => column.at(row) >= first && (last <= 0 || column.at(row) <= last);
  }
  if (column?.type !== "amount") return undefined;
  const min = parseUnits(range.min, column.decimals);
  const max = parseUnits(range.max, column.decimals);
  const low = min ? Number(min.units) + (min.exact ? 0 : 1) : -Infinity;
  const high = max ? Number(max.units) : Infinity;
  return (row) => {
    const units = column.at(row);
    return units >= low && units <= high;
  };
}

/** Text is found anywhere in a cell; a figure or a date must equal the cell. */
function searchTest(table: Table, search: string, language: string): Test {
  const pattern = searchPattern(search);
  const figure = plainDecimal(search, language) ?? "";
  const { dmy, mdy } = readDate(search);
  const day = dmy === mdy && figure === "" ? dmy : NO_DAY;
  const { columns, mentions } = table;
  const searched = mentions ? columns.filter(({ type }) => type !== "text") : columns;
  const tests = searched.flatMap((column) => cellTest(column, pattern, figure, day) ?? []);
  return anyOf(mentions ? [...tests, mentions(pattern)] : tests);
}

function cellTest(column: Column, pattern: RegExp, figure: string, day: Day): Test | null {
  if (column.type === "date") return day > 0 ? (row) => column.at(row) === day : null;
  if (column.type === "text") return (row) => pattern.test(column.values.at(row) ?? "");
  if ("labels" in column) {
    const found = column.labels.map((label) => pattern.test(label));
    return found.includes(true) ? (row) => column.at(row) >= 0 && found[column.at(row)] : null;
  }
  const sought = parseUnits(figure, column.type === "amount" ? column.decimals : 0);
  if (!sought?.exact || column.type === "share") return null;
  const units = Number(sought.units);
  return (row) => Number(column.at(row)) === units;
}

const GAP = "[\\s\\p{Quotation_Mark}\\p{Dash}]";

/** Ignores case, spaces, hyphens, quotation marks, and the dots of Russian "ё". */
export function searchPattern(search: string): RegExp {
  const signs = Array.from(search.replace(new RegExp(GAP, "gu"), ""));
  const escaped = signs.map((sign) =>
    sign.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/[её]/giu, "[её]"),
  );
  return new RegExp(escaped.join(`${GAP}*`), "iu");
}
