import { rowsWhere } from "../../ledger/grouping";
import { parseUnits } from "../../ledger/money";
import { plainDecimal } from "../../wording/plainDecimal";
import type { Range, TableQuery } from "./query";
import type { Column, TableSource } from "./source";

type Test = (row: number) => boolean;

/** The rows that pass every part of a query, in their own order. */
export function matchRows(source: TableSource, query: TableQuery, language: string): Int32Array {
  const search = query.search.trim();
  const tests = [
    query.enterprise === null ? undefined : enterpriseTest(source, query.enterprise),
    source.filters?.find((filter) => filter.id === query.filter)?.keeps,
    query.range ? rangeTest(source, query.range) : undefined,
    search ? searchTest(source, search, language) : undefined,
  ].filter((test) => test !== undefined);

  return rowsWhere(source.rowCount, (row) => {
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

function enterpriseTest({ columns, concerns }: TableSource, enterprise: number): Test {
  if (concerns) return (row) => concerns(row, enterprise);
  return anyOf(
    columns.flatMap((column): Test[] =>
      column.type === "enterprise" ? [(row) => column.at(row) === enterprise] : [],
    ),
  );
}

function rangeTest(source: TableSource, range: Range): Test | undefined {
  const column = source.columns.find(({ id }) => id === range.column);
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

/** Text is found anywhere in a cell; a figure must equal the cell. */
function searchTest(source: TableSource, search: string, language: string): Test {
  const pattern = searchPattern(search);
  const figure = plainDecimal(search, language) ?? "";
  const { columns, mentions } = source;
  const searched = mentions ? columns.filter(({ type }) => type !== "text") : columns;
  const tests = searched.flatMap((column) => cellTest(column, pattern, figure) ?? []);
  return anyOf(mentions ? [...tests, mentions(pattern)] : tests);
}

function cellTest(column: Column, pattern: RegExp, figure: string): Test | null {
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

const GAP = "[\\s\\p{Quotation_Mark}]+";

/** Blind to case, to spacing and quotation marks between words, and to the dots of Russian "ё". */
export function searchPattern(search: string): RegExp {
  const words = search.split(new RegExp(GAP, "u")).filter(Boolean);
  const escaped = words.map((word) =>
    word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/[её]/giu, "[её]"),
  );
  return new RegExp(escaped.join(GAP), "iu");
}
