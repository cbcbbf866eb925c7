export const reconciliation = {
  file: "Reconciliation",
  name: "Reconciliation sheet",
  opening:
    "The books of the enterprise and of its counterparties do not agree on the documents below. Please check each one, and send the organiser corrected books or an explanation.",
  openingWithoutBooks:
    "The enterprise has sent no books. Its counterparties report the documents below. Please check each one, and send the organiser the enterprise’s own figures.",
  rule: "Where both sides report a debt, the round counts the lower of their two totals. Documents on which they agree are not listed. This sheet neither acknowledges a debt nor ends one.",
  columns: {
    contract: "Contract",
    ownDocument: "Our document",
    theirDocument: "Their document",
    date: "Date",
    finding: "Finding",
    own: "In our books",
    theirs: "In their books",
    difference: "Difference",
  },
  findings: {
    differs: "Amounts differ",
    notInOwn: "Not in our books",
    notInTheirs: "Not in their books",
    toConfirm: "To be confirmed",
    noBooks: "They sent no books",
  },
} as const;
