/** What deliveries in whole lots add to documents. */
export const shipping = {
  date: "Date of delivery",
  transport: "Transport paid by",
  payers: { buyer: "The buyer", seller: "The seller" },
  note: "The deliveries are part of this settlement. No money is paid for them, except any balancing payments listed.",
  consent:
    "The same holds for balancing payments. If a later edition raises one or adds one, its payer and its payee sign again.",
  list: {
    file: "Shipping list",
    name: "Shipping list",
    sales: "To ship",
    purchases: "To receive",
    done: "Actual quantity, date",
    note: "This list follows the enterprise’s statement. It does not replace a waybill or an invoice.",
    signer: "Responsible for the goods",
  },
} as const;
