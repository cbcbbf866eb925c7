import { roundDoubts } from "./roundDoubts";

/** For each doubt: its subject, what was seen, and the label of each choice. */
export const doubts = {
  hidden: {
    title: "Hidden rows",
    text_one: "{{table}}: line {{line}} is hidden or filtered out. Its amount is {{amount}}.",
    text_other:
      "{{table}}: {{count, number}} rows are hidden or filtered out, from line {{line}} on. Their total is {{amount}}.",
    skip: "Leave hidden rows out",
    keep: "Count them",
  },
  status: {
    title: "Paid or void rows",
    text_one:
      "{{table}}: the column “{{header}}” says “{{value}}” on line {{line}}. Its amount is {{amount}}, which may no longer be owed.",
    text_other:
      "{{table}}: the column “{{header}}” marks {{count, number}} rows as paid or void, such as “{{value}}” on line {{line}}. Their total is {{amount}}, which may no longer be owed.",
    skip: "Leave these rows out",
    keep: "Count them as debts",
  },
  partlyPaid: {
    title: "Partly paid rows",
    text_one:
      "{{table}}: the column “{{header}}” says “{{value}}” on line {{line}}, and nothing says how much is paid. Only a part of its {{amount}} is owed. It is best to add a column of what is paid.",
    text_other:
      "{{table}}: the column “{{header}}” marks {{count, number}} rows as partly paid, such as “{{value}}” on line {{line}}, and nothing says how much. Only a part of their {{amount}} is owed. It is best to add a column of what is paid.",
    skip: "Leave these rows out",
    keep: "The amounts are what is left",
  },
  unknownColumns: {
    title: "A column that may lower the debts",
    text_one:
      "{{table}}: the column “{{header}}” holds money, such as “{{value}}” on line {{line}}. It may be what has been paid, or what is left to pay. If it has been paid, the debts are lower by {{amount}}.",
    text_other:
      "{{table}}: the columns “{{header}}” hold money, such as “{{value}}” on line {{line}}. If all of it has been paid, the debts are lower by {{amount}}. If the columns differ in meaning, name each one.",
    paid: "It has been paid",
    left: "It is what is left to pay",
    neither: "Neither",
  },
  side: {
    title: "Debit and credit rows",
    text_one:
      "{{table}}: the column “{{header}}” says “{{value}}” on line {{line}}. Its amount is {{amount}}, which may be owed the other way.",
    text_other:
      "{{table}}: the column “{{header}}” says “{{value}}” in {{count, number}} rows, from line {{line}} on. Their total is {{amount}}, which may be owed the other way.",
    reverse: "They are owed the other way",
    skip: "Leave these rows out",
    keep: "Count them as written",
  },
  repeatedInvoices: {
    title: "Repeated invoices",
    text_one:
      "{{table}}: line {{line}} repeats the invoice “{{value}}” with the same parties and amount. If it is a line of that invoice, {{amount}} is counted twice.",
    text_other:
      "{{table}}: {{count, number}} rows repeat an invoice with the same parties and amount, such as “{{value}}” on line {{line}}. If they are lines of those invoices, {{amount}} too much is counted.",
    once: "Count each invoice once",
    each: "Count every row",
  },
  splitAmounts: {
    title: "Amounts cut by a comma",
    text_one:
      "{{table}}: line {{line}} has more cells than its neighbours: “{{value}}”. A comma may have cut an amount of {{amount}} in two. It is best to correct the file.",
    text_other:
      "{{table}}: {{count, number}} rows have more cells than their neighbours, such as line {{line}}: “{{value}}”. Commas may have cut amounts of {{amount}} in two. It is best to correct the file.",
    skip: "Leave these rows out",
    keep: "The amounts are right as read",
  },
  totals: {
    title: "A total does not agree",
    text: "{{table}}, line {{line}}: the total is given as {{stated}}, but its rows add up to {{summed}}. The difference is {{amount}}. A subtotal may be counted as a debt, or a row may be missing.",
    suspected:
      "{{table}}, line {{line}}: this row of {{stated}} may be a debt, or a subtotal or a part of other rows, and no total in the file tells which. The debts may be wrong by {{amount}}.",
    ignore: "The rows are right",
  },
  guess: {
    title: "The column, the unit or the currency is a guess",
    text: "{{notice}} As read, the table’s total is {{amount}}.",
    accept: "The amounts are right as read",
  },
  quantities: {
    title: "Quantities or money?",
    text: "{{table}}: the column “{{header}}” leaves it unclear whether supply and demand are quantities or amounts of money. As money, they come to {{amount}}. As quantities, each is multiplied by its price.",
    measures: "They are quantities",
    money: "They are amounts of money",
  },
  freight: {
    title: "Freight for each unit, or a share of the value?",
    text: "{{table}}, line {{line}}: the column “{{header}}” is read as a share of the value carried, where 0.05 is 5%. But it looks like a cost for each unit, such as a tonne. The goods on offer are worth {{amount}}.",
    unit: "It is for each unit",
    value: "It is a share of the value",
  },
  repeatedOffers: {
    title: "The same offers in two tables",
    text_one:
      "{{table}}, line {{line}} ({{enterprise}}, {{good}}): this offer is also in the earlier {{others}}. There it is worth {{amount}}. If one table corrects the other, adding them up counts it twice.",
    text_other:
      "The later table, {{table}}, repeats {{count, number}} offers of {{others}}, such as line {{line}} ({{enterprise}}, {{good}}). As first given, they are worth {{amount}}. If one table corrects the other, adding them up counts these goods twice.",
    later: "Keep only the later table",
    earlier: "Keep only the earlier table",
    update: "Replace only the repeated offers",
    add: "Add them up",
  },
  oddRates: {
    title: "An exchange rate to check",
    text: "{{table}}, line {{line}}: as read, 1 {{currency}} = {{rate}} {{settlement}}, which is far from the usual rate. The table may be the other way round, in another currency, or for 100 units. Debts at such rates are valued at {{amount}}.",
    unclear:
      "{{table}}, line {{line}}: as read, 1 {{currency}} = {{rate}} {{settlement}}. The table does not say which way round its rates are, and banks often give what one unit of the base currency buys. Debts at these rates are valued at {{amount}}.",
    invert: "All its rates are the other way round",
    accept: "The rates are right as read",
  },
  ...roundDoubts,
} as const;
