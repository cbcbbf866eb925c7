/** What issuing and amending add to documents. */
export const editions = {
  edition: "Edition",
  code: "Code of these figures",
  whatIf: "What-if, not issued",
  imagined: "What-if with an imagined purchase, not to be signed",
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
  replaces:
    "This statement replaces your figures in edition {{before}} (code {{code}}). It must be signed, even if an earlier one was.",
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
    ownFunds: ["Own funds paid in"],
    newDebt: ["New debt", "New claim"],
    balancing: ["Balancing payment made", "Balancing payment received"],
  },
  notice: {
    file: "Notice",
    name: "Notice of lower amounts",
    reduced:
      "The plan has been amended. The amounts below replace yours in edition {{before}} (code {{code}}), and your other lines stay as they are. None has risen, so a signature on your statement of edition {{since}} or later is still valid. If you have not signed such a statement yet, it is still needed.",
    released:
      "The plan has been amended, and none of your amounts in edition {{before}} (code {{code}}) remains. Your debts and claims stay as they were before the round. Nothing needs to be signed.",
    totals: "New total",
  },
} as const;
