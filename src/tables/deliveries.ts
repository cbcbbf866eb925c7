import { locationOf, NO_PRICE, type Ledger } from "../ledger/ledger";
import { RATE_DECIMALS } from "../ledger/money";
import { isInLots } from "../ledger/quantities";
import { MODELS } from "../models/model";
import { freightOf, routeFinder } from "../models/settlement/routes";
import type { Catalog, PlacedColumn, ResultTable } from "./declaration";
import { perRun, planIn } from "./run";
import { good, measure, money, partyColumns, price, quantity, taxIdColumns } from "./ledgerColumns";
import type { AmountCells, ByRow } from "./table";

/** Of a quantity that is worked out from a value in money. */
const IMPLIED_DECIMALS = 4;

const routesOf = perRun(({ ledger }) => routeFinder(ledger));

export const deliveries: ResultTable<"deliveries"> = {
  name: "deliveries",
  models: (model) => MODELS[model].barter,
  contents({ run, words }) {
    const { ledger } = run;
    const { supply, demand, decimals } = ledger;
    const { count, supplyRow, demandRow, value, quantity: counted } = planIn(run, "settlement").deliveries;
    const inLots = isInLots(ledger);
    const priced = supply.price.some((units) => units !== NO_PRICE);
    const routed = ledger.routes !== null;
    const parties = {
      seller: (row: number) => supply.enterprise[supplyRow[row]],
      buyer: (row: number) => demand.enterprise[demandRow[row]],
    };
    const goodOf: ByRow = (row) => supply.good[supplyRow[row]];
    const asked: ByRow = (row) => supply.price[supplyRow[row]];
    const prices = price(ledger, asked);
    const quantities: AmountCells = counted
      ? quantity((row) => counted[row])
      : {
          type: "amount",
          decimals: IMPLIED_DECIMALS,
          keep: 0,
          summed: false,
          at: (row) => impliedQuantity(ledger, value[row], asked(row)),
        };
    const transport: AmountCells = {
      type: "amount",
      decimals: decimals + RATE_DECIMALS,
      keep: decimals,
      at: (row) => {
        const route = routesOf(run)(parties.seller(row), parties.buyer(row), goodOf(row));
        return route ? freightOf(ledger, route, value[row], counted?.[row]) : NaN;
      },
    };
    const values = money(ledger, (row) => value[row], "barter");
    return {
      rowCount: count,
      columns: [
        ...partyColumns(ledger, parties),
        { ...good(ledger, goodOf), screen: "good", file: "good", document: "good" },
        { ...quantities, screen: inLots && "quantity" },
        { ...measure(ledger, goodOf), screen: inLots && "measure" },
        { ...values, screen: "value", file: "value", document: "value" },
        { ...prices, keep: inLots ? decimals : undefined, screen: priced && "price" },
        { ...prices, keep: 0, file: "price" },
        {
          ...quantities,
          screen: priced && !inLots && "quantity",
          file: "quantity",
          document: priced && "quantity",
        },
        { ...prices, keep: 2, asMoney: inLots ? "padded" : undefined, document: priced && "price" },
        { ...transport, screen: routed && "transport", file: "transport_cost" },
        // A document adds up only what is in its balance.
        {
          ...transport,
          summed: false,
          asMoney: inLots ? "rounded" : undefined,
          document: routed && "transport",
        },
        ...taxIdColumns(ledger, parties),
        { ...measure(ledger, goodOf), file: inLots && "unit" },
        ...(inLots ? placeColumns(ledger, parties.seller, parties.buyer, words) : []),
        // A document prints its texts first, and this one must stand next to the quantity.
        { ...measure(ledger, goodOf), document: inLots && "measure" },
      ],
    };
  },
};

/** From where to where. People are not shown them where every enterprise is a location of its own. */
function placeColumns(ledger: Ledger, seller: ByRow, buyer: ByRow, { lots }: Catalog): PlacedColumn[] {
  const { locations, enterprises } = ledger;
  const isLocated = enterprises.location.some((_, enterprise) => locationOf(ledger, enterprise) !== "");
  const end = (id: "from" | "to", party: ByRow): PlacedColumn => {
    const header = { id, header: lots.columns[id] };
    const at: ByRow = (row) => enterprises.location[party(row)];
    return { type: "label", labels: locations, at, screen: isLocated && header, file: header };
  };
  const place = (enterprise: number): string =>
    locationOf(ledger, enterprise) || enterprises.name[enterprise];
  const route: ByRow<string> = (row) => `${place(seller(row))} – ${place(buyer(row))}`;
  return [
    end("from", seller),
    end("to", buyer),
    { type: "text", values: { at: route }, document: isLocated && "route" },
  ];
}

/** The value divided by the price, rounded half up. NaN where the seller names no price. */
function impliedQuantity({ decimals, priceDecimals }: Ledger, value: number, asked: number): bigint | number {
  if (asked === NO_PRICE || asked === 0) return NaN;
  const dividend = BigInt(value) * 10n ** BigInt(priceDecimals + IMPLIED_DECIMALS);
  const divisor = BigInt(asked) * 10n ** BigInt(decimals);
  return (2n * dividend + divisor) / (2n * divisor);
}
