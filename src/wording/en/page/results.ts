export const results = {
  counts: {
    enterprises_one: "{{count, number}} enterprise",
    enterprises_other: "{{count, number}} enterprises",
    debts_one: "{{count, number}} debt",
    debts_other: "{{count, number}} debts",
    nodes_one: "{{count, number}} node",
    nodes_other: "{{count, number}} nodes",
    arcs_one: "{{count, number}} arc",
    arcs_other: "{{count, number}} arcs",
  },
  headline: {
    bestWithin: "Verified best within the issued amounts",
    bestWithinText:
      "A separate check has proved that no better plan exists within the amounts of the previous edition, and has audited this one against every debt, limit and balance.",
    title: "Result",
    cleared: "Debt cleared",
    before: "Debt before",
    remaining: "Remaining",
    borrowed: "Borrowed",
    ownFunds: "Own funds",
    bartered: "Bartered",
    balancing: "Balancing payments",
    supply: "Goods offered",
    demand: "Goods wanted",
    cost: "Least total cost",
    amountsIn: "amounts in {{unit}}",
    verified: "Verified optimal",
    verifiedText:
      "A separate check has proved that no better plan exists, and has audited this one against every debt, limit and balance.",
    allNotices: "All notices",
    strangers:
      "Redistribution can make an enterprise owe a party that it has never dealt with. Such debts are marked as new relationships.",
    gain: {
      pending: "Calculating what the credit adds…",
      indispensable: "Without this credit the minimums could not be settled at all.",
      perUnit: "Each unit borrowed clears another {{ratio}} of debt:",
      perRouble: "Each rouble borrowed clears another {{ratio}} roubles of debt:",
      over: {
        ownFunds: "{{gain}} beyond what is cleared without credit.",
        offset: "{{gain}} beyond plain set-off.",
        "debt-barter": "{{gain}} beyond set-off and barter.",
      },
    },
  },
  noPlan: {
    infeasible: "No plan can meet these conditions",
    refused: "The plan could not be computed",
    advice: {
      minimums:
        "Lower these minimums in the file and add it again. Where money is short, credit or barter may also help.",
      limits: "Raise these limits in the file and add it again, or allow more pairs to owe each other.",
      bounds: "Change the supplies or the bounds in the file and add it again.",
    },
  },
  results: {
    loans:
      "A loan pays a debt, its receiver pays the next, and so on down a chain. The cash stays with the last in the chain; the borrower owes the bank.",
    noLoans: "Nobody borrows. Set a credit pool, or lower the cost of a loan.",
    deliveries: "Deliveries",
    goods: "By good",
    barterPicture: "Draw the deliveries",
    noDeliveries: "No delivery fits these offers, prices and routes",
  },
  enterprise: {
    back: "All enterprises",
    position: "Position before and after",
    owes: "It owes",
    owed: "It is owed",
    transactions: "Its transactions",
    leftOut: "This enterprise is left out of the round. Its debts and claims stay as they are.",
    sections: {
      debts: "Debts",
      claims: "Claims",
      newDebts: "Debts",
      loans: "Loans",
      deliveries: "Deliveries",
      balancing: "Balancing payments",
      cycles: "Cycles",
      neighbourhood: "Neighbourhood",
    },
    reasons: {
      noDebts: "It owes no enterprise anything, before or after.",
      freed: "All its debts to other enterprises are cleared.",
      nothingLeftToSet:
        "It has no claims left to set off against the rest of its debt. Only money or goods can clear more.",
      owesAndIsOwed: "It still owes and is owed. “Why?” explains why each debt is not cleared.",
    },
  },
} as const;
