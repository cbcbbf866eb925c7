import { ENTERPRISE_DETAIL_NAMES, NO_PRICE, ROUND_COST } from "../../ledger/ledger";
import type { Scale } from "../../ledger/money";
import { detached } from "../grid";
import { unitOf } from "../layout/headers";
import type { InputTable } from "../layout/inputTable";
import { present } from "../layout/roles";
import { attributeColumns } from "../layout/spareColumns";
import { REQUIRED } from "../rows/figures";
import { exclusionIn } from "../rows/invoiceCells";
import { Row } from "../rows/row";
import { Entries, type Profile, type ProfileEntry, type SideRow } from "./entries";
import { PartyCell, PartyIndex } from "./partyCell";
import type { RowReader } from "./rowReader";

export function goodsReader(row: Row, { offers }: Entries, index: PartyIndex): RowReader {
  const { columns } = row.table.layout;
  const { figures } = row;
  const party = new PartyCell(row, index, columns.enterprise, columns.enterprise_id);
  const shift = priceShift(row.table);
  return () => {
    party.read();
    const good = detached(row.requiredText(columns.good));
    const supply = figures.money(columns.supply, 0);
    const demand = figures.money(columns.demand, 0);
    const price = figures.price(columns.price, NO_PRICE, shift);
    const weight = figures.rate(columns.weight);
    if (!row.stands()) return null;
    const values = { supply: figures.settledMoney(supply), demand: figures.settledMoney(demand) };
    offers.push({
      ...sideRow(row),
      party: party.enter(),
      good,
      ...values,
      price: figures.settledPrice(price),
      weight,
    });
    row.tally.total += values.supply + values.demand;
    return null;
  };
}

const ZEROS: Partial<Record<Scale, number>> = { thousands: 3, millions: 6 };

/** Prices may be in roubles beside values in thousands. Quantities are worked out from the two. */
function priceShift({ layout, amounts }: InputTable): number {
  const { headers, columns, title } = layout;
  const price = unitOf(headers[columns.price ?? -1] ?? "");
  const named = amounts.map((column) => unitOf(headers[column]));
  const { scale } = named.find((unit) => unit.scale ?? unit.currency) ?? title.unit ?? { scale: null };
  return price.currency && !price.scale && scale ? (ZEROS[scale] ?? 0) : 0;
}

export function routesReader(row: Row, { routes }: Entries): RowReader {
  const { columns } = row.table.layout;
  return () => {
    const [from, to] = [row.requiredText(columns.from), row.requiredText(columns.to)];
    const cost = row.figures.rate(columns.cost, REQUIRED);
    // A dash could be a free route or none.
    if (!/\p{Nd}/u.test(row.text(columns.cost))) row.reject("badNumber", columns.cost);
    if (row.stands()) routes.push({ ...sideRow(row), from, to, good: row.text(columns.good), cost });
    return null;
  };
}

export function limitsReader(row: Row, { limits }: Entries, index: PartyIndex): RowReader {
  const { columns } = row.table.layout;
  const debtor = new PartyCell(row, index, columns.debtor, columns.debtor_id);
  const creditor = new PartyCell(row, index, columns.creditor, columns.creditor_id);
  return () => {
    debtor.read();
    creditor.read();
    const written = row.figures.money(columns.limit, Infinity);
    const cost = row.figures.rate(columns.cost);
    if (!row.stands()) return null;
    const limit = held(row, written);
    limits.push({ ...sideRow(row), debtor: debtor.enter(), creditor: creditor.enter(), limit, cost });
    return null;
  };
}

export function enterprisesReader(row: Row, { profiles }: Entries, index: PartyIndex): RowReader {
  const { columns } = row.table.layout;
  const { figures } = row;
  const party = new PartyCell(row, index, columns.enterprise ?? columns.name, columns.enterprise_id);

  const ownColumns = attributeColumns(row.table.layout);
  const attributes = (): string[] => ownColumns.map((column) => detached(row.shownText(column).trim()));

  function details(): ProfileEntry["details"] {
    const texts = ENTERPRISE_DETAIL_NAMES.flatMap((name) =>
      present(columns[name]).map((column) => {
        const text = name === "excluded" ? exclusionIn(row.text(column)) : row.shownText(column);
        return [name, detached(text)] as const;
      }),
    );
    return Object.fromEntries(texts.filter(([, text]) => text !== ""));
  }

  return () => {
    party.read();
    const creditLimit = figures.money(columns.credit_limit, 0);
    const debtLimit = figures.money(columns.debt_limit, Infinity);
    const poolLimit = figures.money(columns.pool_limit, Infinity);
    const ownFunds = figures.money(columns.own_funds, 0);
    const loanCost = figures.rate(columns.loan_cost, ROUND_COST);
    if (!row.stands()) {
      // A ban on lending holds in any currency.
      if (row.otherCurrency && poolLimit === 0 && row.table.answers.earlier === "carried")
        profiles.push({
          ...sideRow(row),
          party: party.enter(),
          profile: { poolLimit },
          details: details(),
          attributes: [],
          isAside: true,
        });
      return null;
    }
    const [name, location] = [row.text(columns.name), row.text(columns.location)];
    const profile: Profile = {
      ...(name && { name: detached(name) }),
      ...(location && { location }),
      ...(row.text(columns.credit_limit) && { creditLimit: held(row, creditLimit) }),
      ...(debtLimit < Infinity && { debtLimit: held(row, debtLimit) }),
      ...(poolLimit < Infinity && { poolLimit: held(row, poolLimit) }),
      ...(row.text(columns.own_funds) && { ownFunds: held(row, ownFunds) }),
      ...(loanCost !== ROUND_COST && { loanCost }),
    };
    profiles.push({
      ...sideRow(row),
      party: party.enter(),
      profile,
      details: details(),
      attributes: attributes(),
    });
    return null;
  };
}

function sideRow(row: Row): SideRow {
  return { line: row.line, text: row.wholeText() };
}

/** A limit as the ledger holds it. It is in no sum, and must fit by itself. */
function held({ figures, tally: { money } }: Row, written: number): number {
  const units = figures.settledMoney(written);
  if (units < Infinity) money.largest = Math.max(money.largest, units);
  return units;
}
