export const solving = {
  rouble: "RUB",
  inUnit: "{{figure}} {{unit}}",
  problem: {
    missingTable: {
      debts: "This model needs a table of debts, with the columns debtor, creditor and amount.",
      goods: "This model needs a table of goods, with the columns enterprise, good, supply and demand.",
      network: "This model needs a network in a DIMACS “min” file.",
    },
    badPool: "The credit pool “{{value}}” is not an amount such as 50000.00 or a share such as 1%.",
    badRate: "{{setting}}: “{{value}}” must be a number of 0 or more, with at most four decimals.",
    costsTooLarge:
      "The weights or costs are too large to compute exactly: written without the decimal point, their sum along a chain must be within the limit of {{limit}}. Use smaller ones, or fewer decimals.",
    amountsTooLarge:
      "The amounts are too large to compute exactly: together they exceed the limit of {{limit}} of their smallest unit.",
    networkTooLarge:
      "The offers and routes make more than {{limit}} links, which is the limit. Group the enterprises into fewer locations.",
    unclearDates:
      "A cut-off needs every date, and some are unclear. Remove the cut-off, or read the files again and answer the question about their dates.",
    noPlanInLots:
      "No way was found to meet the minimums with goods in whole lots. Lower a minimum, or allow smaller lots.",
    cannotReduce:
      "A redistribution replaces whole debts, so its figures cannot only be lowered. Amend it with the goal of clearing the most.",
    outOfMemory: "This computer ran out of memory. Close other programs, or clear fewer debts in one round.",
    failedAudit: "The plan failed its audit, so it is not shown. Detail for a report: {{detail}}.",
  },
  shortfall: {
    minimums: {
      deficit:
        "The minimums cannot all be settled. {{members}}: the minimums due to others come to {{required}}, but at most {{available}} can come in to pay them. That is {{missing}} short.",
      surplus:
        "The minimums cannot all be settled. {{members}}: the minimums due from others come to {{required}}, but there is only {{available}} to set them against. That is {{missing}} short.",
    },
    limits: {
      surplus:
        "The limits are too tight. {{members}}: the net debt to others is {{required}}, but the limits allow only {{available}}. That is {{missing}} short.",
      deficit:
        "The limits are too tight. {{members}}: the net claim on others is {{required}}, but the limits allow only {{available}}. That is {{missing}} short.",
    },
    bounds: {
      surplus:
        "No flow fits the bounds. {{members}}: {{required}} must leave, but the arcs can carry only {{available}}. That is {{missing}} short.",
      deficit:
        "No flow fits the bounds. {{members}}: {{required}} must arrive, but the arcs can carry only {{available}}. That is {{missing}} short.",
    },
    node: "Node {{number}}",
    more_one: "{{count, number}} more",
    more_other: "{{count, number}} more",
  },
  cause: {
    minimum: "{{from}} must settle at least {{amount}} with {{to}}.",
    "pair-limit": "{{from}} may owe {{to}} at most {{amount}}.",
    "debt-limit": "{{from}} may owe at most {{amount}} in all.",
    arc: "{{from}} → {{to}} carries at most {{amount}}.",
    more_one: "And {{count, number}} more like these.",
    more_other: "And {{count, number}} more like these.",
  },
} as const;
