/** What issuing and amending add to documents. */
export const editions = {
  edition: "Edition",
  code: "Code of these figures",
  whatIf: "What-if, not issued",
  consent: {
    setOff:
      "Each party consents to set-off, and to any deliveries and loans, up to the amounts listed. If a later edition only lowers them, it takes effect by the organiser’s notice, with no new signature.",
    barter:
      "Each party consents to deliveries up to the amounts listed. If a later edition only lowers them, it takes effect by the organiser’s notice, with no new signature.",
    redistribution:
      "Each party consents to the replacement of debts up to the amounts listed. If a later edition only lowers them, it takes effect by the organiser’s notice, with no new signature.",
  },
  amendments: "Notices and new statements",
  changes: "What has changed",
  line: "Line",
  counterparty: "Counterparty",
  subject: "Document or good",
  change: "Change",
  /** As the payer sees it, and as the payee does. */
  lines: {
    debt: ["Own debt cleared", "Claim given up"],
    delivery: ["Goods received", "Goods delivered"],
    pool: ["Loan from the pool"],
    targeted: ["Targeted loan"],
    newDebt: ["New debt", "New claim"],
  },
  notice: {
    file: "Notice",
    name: "Notice of lower amounts",
    reduced:
      "The plan has been amended. The amounts below replace those in your statement with the code {{earlier}}, and its other lines stay as they are. None has risen, so a signature on that statement still holds, and no new one is needed.",
    released:
      "The plan has been amended, and none of the amounts in your statement with the code {{earlier}} remains. Your debts and claims stay as they were before the round. Nothing needs to be signed.",
    totals: "New total",
  },
} as const;
