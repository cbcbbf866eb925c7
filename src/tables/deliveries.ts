import { NO_PRICE, type Ledger } from "../ledger/ledger";
import { RATE_DECIMALS } from "../ledger/money";
import { MODELS } from "../models/model";
import type { ResultTable } from "./declaration";
import { planIn } from "./run";
import { good, money, partyColumns, taxIdColumns } from "./ledgerColumns";
import type { AmountCells, ByRow } from "./table";

const QUANTITY_DECIMALS = 4;

export const deliveries: ResultTable<"deliveries"> = {
  name: "deliveries",
  models: (model) => MODELS[model].barter,
  contents({ run }) {
    const { ledger } = run;
    const { supply, demand, decimals } = ledger;
    const { count, supplyRow, demandRow, value, routeCost } = planIn(run, "settlement").deliveries;
    const priced = supply.price.some((units) => units !== NO_PRICE);
    const routed = ledger.routes !== null;
    const parties = {
      seller: (row: number) => supply.enterprise[supplyRow[row]],
      buyer: (row: number) => demand.enterprise[demandRow[row]],
    };
    const asked: ByRow = (row) => supply.price[supplyRow[row]];
    const price: AmountCells = {
      type: "amount",
      decimals: ledger.priceDecimals,
      summed: false,
      at: (row) => (asked(row) === NO_PRICE ? NaN : asked(row)),
    };
    const quantity: AmountCells = {
      type: "amount",
      decimals: QUANTITY_DECIMALS,
      keep: 0,
      summed: false,
      at: (row) => quantityOf(ledger, value[row], asked(row)),
    };
    const transport: AmountCells = {
      type: "amount",
      decimals: decimals + RATE_DECIMALS,
      keep: decimals,
      at: (row) => BigInt(value[row]) * BigInt(routeCost[row]),
    };
    return {
      rowCount: count,
      columns: [
        ...partyColumns(ledger, parties),
        {
          ...good(ledger, (row) => supply.good[supplyRow[row]]),
          screen: "good",
          file: "good",
          document: "good",
        },
        {
          ...money(ledger, (row) => value[row], "barter"),
          screen: "value",
          file: "value",
          document: "value",
        },
        { ...price, screen: priced && "price" },
        { ...price, keep: 0, file: "price" },
        { ...quantity, screen: priced && "quantity", file: "quantity", document: priced && "quantity" },
        { ...price, keep: 2, document: priced && "price" },
        { ...transport, screen: routed && "transport", file: "transport_cost" },
        // A document adds up only what is in its balance.
        { ...transport, summed: false, document: routed && "transport" },
        ...taxIdColumns(ledger, parties),
      ],
    };
  },
};

/** The value divided by the price, rounded half up. NaN where the seller names no price. */
function quantityOf({ decimals, priceDecimals }: Ledger, value: number, price: number): bigint | number {
  if (price === NO_PRICE || price === 0) return NaN;
  const dividend = BigInt(value) * 10n ** BigInt(priceDecimals + QUANTITY_DECIMALS);
  const divisor = BigInt(price) * 10n ** BigInt(decimals);
  return (2n * dividend + divisor) / (2n * divisor);
}
