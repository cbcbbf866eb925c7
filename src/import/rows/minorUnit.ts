// A currency with two decimals has no third, so in `€4.100` the dot groups thousands.
import { currencyDecimals } from "../../ledger/money";
import type { DecimalMark } from "../answers";
import { unitOf } from "../layout/headers";
import { holdsDebts, type InputTable } from "../layout/inputTable";
import type { Tally } from "./tally";

/** Whether a table's amounts would be odd with three decimals. In thousands they would not. */
export function lacksThirdDecimal(table: InputTable, currencies: readonly string[]): boolean {
  const { headers, title } = table.layout;
  return (
    holdsDebts(table) &&
    !title.unit?.scale &&
    table.amounts.every((column) => unitOf(headers[column]).scale === null) &&
    currencies.length > 0 &&
    currencies.every((currency) => currencyDecimals(currency) < 3)
  );
}

/** The decimal mark, where no figure proves one but a figure that fits either is written with its currency's sign. */
export function markByMinorUnit(table: InputTable, { evidence, signOfEither }: Tally): DecimalMark | null {
  const either = evidence.get("either");
  if (!either || evidence.size > 1 || signOfEither === null || !lacksThirdDecimal(table, [signOfEither]))
    return null;
  return /\d\.\d/.test(either.value) ? "," : ".";
}
