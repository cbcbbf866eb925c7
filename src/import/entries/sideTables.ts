import { ENTERPRISE_DETAIL_NAMES, ROUND_COST } from "../../ledger/ledger";
import { detached } from "../grid";
import { present } from "../layout/roles";
import { attributeColumns } from "../layout/spareColumns";
import { exclusionIn } from "../rows/invoiceCells";
import { Row } from "../rows/row";
import { RowMeasure } from "../rows/rowMeasure";
import { Entries, type Profile, type ProfileEntry } from "./entries";
import { PartyCell, PartyIndex } from "./partyCell";
import type { RowReader } from "./rowReader";

export function routesReader(row: Row, { routes }: Entries): RowReader {
  const { columns } = row.table.layout;
  const { figures } = row;
  const costs = present(columns.cost, columns.cost_per_unit);
  const measures = columns.cost_per_unit === undefined ? null : new RowMeasure(row);
  return () => {
    const [from, to] = [row.requiredText(columns.from), row.requiredText(columns.to)];
    const cost = figures.rate(columns.cost, 0);
    const perUnit = figures.price(columns.cost_per_unit, 0, 0);
    // A blank or a dash could be a free route or none.
    const filled = costs.filter((column) => row.text(column) !== "");
    if (filled.length === 0) row.reject("missingValue", costs[0]);
    else if (!filled.some((column) => /\p{Nd}/u.test(row.text(column)))) row.reject("badNumber", filled[0]);
    const measure = perUnit > 0 && measures ? measures.read() : null;
    if (!row.stands()) return null;
    const costPerUnit = figures.settledPrice(perUnit);
    routes.push({
      line: row.line,
      text: row.wholeText(),
      from,
      to,
      good: row.text(columns.good),
      cost,
      costPerUnit,
      measure,
    });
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
    limits.push({
      line: row.line,
      text: row.wholeText(),
      debtor: debtor.enter(),
      creditor: creditor.enter(),
      limit,
      cost,
    });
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
          line: row.line,
          text: row.wholeText(),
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
      line: row.line,
      text: row.wholeText(),
      party: party.enter(),
      profile,
      details: details(),
      attributes: attributes(),
    });
    return null;
  };
}

/** A limit as the ledger holds it. It is in no sum, and must fit by itself. */
function held({ figures, tally: { money } }: Row, written: number): number {
  const units = figures.settledMoney(written);
  if (units < Infinity) money.largest = Math.max(money.largest, units);
  return units;
}
