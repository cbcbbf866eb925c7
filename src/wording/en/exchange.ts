/** Several currencies in one round. */
export const exchange = {
  title: "Exchange rates",
  columns: {
    currency: "Own currency",
    rate: "Exchange rate",
    amount: "Amount in currency",
    setOff: "Set off in currency",
    vat: "VAT in currency",
    remainder: "Remainder in currency",
  },
  clause:
    "An obligation in another currency is valued in {{settlement}} at the rate below, which the parties agree for this round only. Under each value stands the amount in the obligation’s own currency. The obligation ends by that amount, and any remainder stays due in its own currency.",
  postings:
    "Amounts are at the round’s exchange rates. Book any difference from your own rates as an exchange gain or loss.",
  rateOf: "Rate of {{currency}}",
  typed: "Typed exchange rate: {{rate}}.",
  panel: {
    title: "Currencies",
    settlement: "Settlement currency",
    change: "Change rates",
    enter: "Enter rates",
    noRate: "No rate, so outside the round: {{currencies}}",
  },
  offer: "At stated rates, all the currencies can be cleared together.",
  enter: "Enter exchange rates",
  worthless: "Worth less than the smallest coin",
  dialog: {
    lead: "At these rates, debts in all the currencies are set off against one another. Each debt’s remainder stays in its own currency. A currency with no rate stays outside the round.",
    table: "You can also add a table of rates, such as a central bank’s, like any other file.",
    price: "1 {{currency}} =",
    outside: "Outside now: {{amount}}",
    fromTable: "From the table of rates",
    apply: "Apply",
    isOdd: "Check these rates, which are far from the usual ones: {{currencies}}.",
    applyOdd: "They are right: apply",
    overTable: "In place of the table’s rate",
    odd: "This is far from the usual rate. Give the price of one {{currency}} in {{settlement}}.",
  },
  hint: "Or add a table of this round’s rates, with the columns currency and rate.",
  outsideHint:
    "To clear other currencies too, add a table of exchange rates, with the columns currency and rate.",
} as const;
