/** The standard terms. A document has those of its kind, and then the common ones. */
export const clauses = {
  barterInLots: [
    "All the parties to the round agree to make the deliveries listed here. Each gives the same value as it receives, counting any balancing payment.",
    "The obligations to pay for these goods end on the effective date or, for goods delivered later, on delivery. A balancing payment stays due until it is paid.",
  ],
  deliveries: [
    "The deliveries are made under a contract of exchange. Each seller delivers the goods in the quantities and at the prices listed, from its own place to the buyer’s, by the date of delivery. The party named above pays for transport, outside this settlement.",
  ],
  balancing: [
    "Whole lots do not balance exactly. Each payer makes the balancing payments listed for it, in money and straight to their payees, by the date of delivery. They count as payment for goods.",
  ],
  setOff: [
    "All the parties to the round agree to end the obligations listed here, each in the amount set off, on the effective date.",
    "Each creditor treats that amount as paid. The remainder, and any obligation that is not listed, stays due on its own terms.",
  ],
  barter: [
    "All the parties to the round agree to make the deliveries listed here. Each receives goods of the same value as it delivers.",
    "The obligations to pay for these goods end on the effective date or, for goods delivered later, on delivery.",
  ],
  redistribution: [
    "All the parties to the round agree that the present debts listed here end in full on the effective date, and that the new debts listed replace them.",
    "No party’s net position changes. Each consents to its new debtors and creditors, even those that it has not dealt with.",
  ],
  loans: [
    "The lender pays the loans into the round. On the effective date it pays each party the cash shown for it, if any. What is paid with this money counts as set off.",
  ],
  ownFunds: [
    "Each party pays the own funds shown for it into the round by the effective date. They are not a loan. On that date the organiser pays each party the cash shown for it, unless the lender has done so. What is paid with this money counts as set off.",
  ],
  common: [
    "Each party confirms its own obligations and claims as listed, and that it has not assigned or pledged those claims.",
    "These terms bind the parties only once all of them have signed the agreement or their own statements.",
  ],
} as const;
