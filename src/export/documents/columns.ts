import { deliveryQuantity, deliveryTransportCost } from "../../analysis/deliveryFigures";
import { debtId } from "../../ledger/debts";
import { NO_PRICE, type Ledger } from "../../ledger/ledger";
import { formatTrimmed } from "../../ledger/money";
import type { Deliveries, RedistributionPlan } from "../../models/plan";
import type { LedgerRound } from "../finishedRound";
import type { Letterhead } from "../letterhead";
import { markup, type Markup } from "../markup";
import { figure, money, type Listed } from "./listing";

export type DebtRole = "debtor" | "creditor";
export type DeliveryRole = "seller" | "buyer";

/** Up to so many carried columns fit across a page. More are listed one under another. */
const CARRIED_SIDE_BY_SIDE = 3;

export function deliveryParty(
  { supply, demand }: Ledger,
  deliveries: Deliveries,
  role: DeliveryRole,
): Int32Array {
  return role === "seller"
    ? deliveries.supplyRow.map((row) => supply.enterprise[row])
    : deliveries.demandRow.map((row) => demand.enterprise[row]);
}

/** The columns of the tables that statements and the agreement both print. `roles` are the parties to show. */
export class Columns {
  constructor(
    private readonly round: LedgerRound,
    private readonly head: Letterhead,
  ) {}

  enterprise(): Listed {
    return { header: this.head.words.columns.enterprise, cell: (enterprise) => this.party(enterprise) };
  }

  /** A name, with the tax id under it. */
  party(enterprise: number): Markup {
    const { name, taxId } = this.round.ledger.enterprises;
    const id = taxId[enterprise];
    return markup`${name[enterprise]}${id && markup`<small>${this.head.words.columns.taxId} ${id}</small>`}`;
  }

  debts(roles: readonly DebtRole[]): Listed[] {
    const { ledger, plan } = this.round;
    const { debts } = ledger;
    const { columns, unconfirmed } = this.head.words;
    const doubt = (debt: number): Markup | false =>
      debts.unconfirmed?.[debt] === 1 && markup`<small>${unconfirmed}</small>`;
    const settlement =
      plan.kind === "settlement"
        ? [
            money(columns.setOff, (debt) => plan.settled[debt]),
            money(columns.remainder, (debt) => debts.amount[debt] - plan.settled[debt]),
          ]
        : [];
    return [
      { header: columns.id, kind: "id", cell: (debt) => debtId(debts, debt) },
      ...this.parties(roles, debts, doubt),
      ...this.carried(CARRIED_SIDE_BY_SIDE + 1 - roles.length),
      money(columns.amount, (debt) => debts.amount[debt]),
      ...settlement,
    ];
  }

  newDebts(plan: RedistributionPlan, roles: readonly DebtRole[]): Listed[] {
    const { columns, newRelationship } = this.head.words;
    const novelty = (row: number): Markup | false =>
      plan.before[row] === 0 && markup`<small>${newRelationship}</small>`;
    return [...this.parties(roles, plan, novelty), money(columns.amount, (row) => plan.amount[row])];
  }

  deliveries(plan: Deliveries, roles: readonly DeliveryRole[]): Listed[] {
    const { ledger } = this.round;
    const { supply, goods, priceDecimals } = ledger;
    const { format, words } = this.head;
    const decimal = (header: string, exact: (row: number) => string | null): Listed =>
      figure(header, (row) => {
        const text = exact(row);
        return text === null ? "—" : format.decimal(text);
      });
    const price = (row: number): string | null => {
      const units = supply.price[plan.supplyRow[row]];
      return units === NO_PRICE ? null : formatTrimmed(units, priceDecimals, 2);
    };
    const parties = {
      seller: deliveryParty(ledger, plan, "seller"),
      buyer: deliveryParty(ledger, plan, "buyer"),
    };
    const priced = supply.price.some((units) => units !== NO_PRICE);
    return [
      ...this.parties(roles, parties),
      { header: words.columns.good, cell: (row) => goods[supply.good[plan.supplyRow[row]]] },
      ...(priced
        ? [
            decimal(words.columns.quantity, (row) => deliveryQuantity(ledger, plan, row)),
            decimal(words.columns.price, price),
          ]
        : []),
      ...(ledger.routes
        ? [decimal(words.columns.transport, (row) => deliveryTransportCost(ledger, plan, row))]
        : []),
      money(words.columns.value, (row) => plan.value[row]),
    ];
  }

  /** `remark` goes under the last of the parties. */
  private parties<Role extends DebtRole | DeliveryRole>(
    roles: readonly Role[],
    table: Record<Role, Int32Array>,
    remark?: (row: number) => Markup | false,
  ): Listed[] {
    return roles.map((role) => ({
      header: this.head.words.columns[role],
      cell: (row) => markup`${this.party(table[role][row])}${role === roles.at(-1) && remark?.(row)}`,
    }));
  }

  private carried(room: number): Listed[] {
    const { carried } = this.round.ledger.debts;
    if (carried.length <= room)
      return carried.map(({ header, values }) => ({ header, kind: "id", cell: (debt) => values.at(debt) }));
    const cell = (debt: number): Markup[] =>
      carried
        .filter(({ values }) => values.at(debt))
        .map(({ header, values }) => markup`<small>${header}: ${values.at(debt)}</small>`);
    return [{ header: this.head.words.columns.details, cell }];
  }
}
