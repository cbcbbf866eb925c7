/** What barter in whole lots says in its own way. */
export const lots = {
  proved: {
    share: "Audited: at least {{percent}}% of the best possible",
    noShare: "Audited, but not proved the best",
    audited:
      "A separate check has audited this plan against every debt, offer, limit and balance, and has proved the set-off around its deliveries the best.",
    searched: "Deliveries in whole lots are found by search, so a better plan may exist.",
    bound: "This one is worth at least {{percent}}% of any plan with no more in balancing payments.",
    unlimited: "That share is of the whole round, without the limits of the previous edition.",
    reached: "No plan with as little in balancing payments is better.",
  },
  terminal: "Model {{model}}. {{proved}}",
  verdict: "The plan agrees with every total and table in the file.",
  edition: { first: "{{name}}. {{proved}}.", amended: "{{name}} amends edition {{amends}}. {{proved}}." },
  goals: {
    reduce: {
      title: "Reduce the issued plan",
      text: "No set-off, delivery or loan rises. A balancing payment may, and its two parties then sign again.",
    },
    most: {
      title: "Clear the most",
      text: "The best plan that a search from the issued one finds. Any amount may rise.",
    },
  },
  rules: {
    even: "Of the equally good plans with these deliveries, this one comes closest to clearing the same share for every debtor.",
    any: "Of the equally good plans with these deliveries, this one was chosen without comparing the debtors’ shares.",
    reduce: "No set-off, delivery or loan is above that of the previous edition. A balancing payment may be.",
    most: "The search for this plan started from the previous edition.",
  },
  columns: { from: "From", to: "To" },
  payments: "Balancing payments",
  noPayments: "The deliveries balance with no cash",
  reasons: {
    allTraded: "All is traded",
    notWanted: "Nobody wants it",
    notOffered: "Nobody offers it",
    demandMet: "All that was wanted is delivered",
    soldOut: "All that was offered is sold",
    price: "The remaining bids are below the prices",
    route: "No route to those who would pay the price",
    lot: "Less than a lot is left to trade",
    freight: "Transport costs more than the trade is worth",
    issued: "Issued deliveries may not rise",
    exchange: "Nothing was found to give in exchange",
  },
} as const;
