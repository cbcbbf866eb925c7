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
    title: "The column or the unit is a guess",
    text: "{{notice}} As read, the table’s total is {{amount}}.",
    accept: "The amounts are right as read",
  },
  quantities: {
    title: "Quantities in place of money",
    text: "{{table}}: the column “{{header}}” suggests that supply and demand are quantities, such as tonnes. Barter needs their value in money, and would take them for {{amount}}. Multiply each quantity by its price, and load the table again.",
    money: "They are amounts of money",
  },
  endedInvoices: {
    title: "Debts that another file lists as paid",
    text_one:
      "{{source}}, line {{line}} ({{value}}) is paid, void or zero, but the last round or another file has it as a debt of {{amount}}.",
    text_other:
      "{{count, number}} debts from the last round or from other files are listed as paid, void or zero, such as in {{source}}, line {{line}} ({{value}}). They come to {{amount}}.",
    drop: "They have ended: leave them out",
    keep: "They are still owed",
  },
  earlierInvoices: {
    title: "Invoices from an earlier round",
    text_one:
      "{{source}}, line {{line}} ({{value}}) repeats a debt that an earlier round has settled or carried into this one. If all are added, {{amount}} may be counted twice.",
    text_other:
      "{{count, number}} rows repeat debts that an earlier round has settled or carried into this one, such as {{source}}, line {{line}} ({{value}}). If all are added, {{amount}} may be counted twice.",
    skip: "The set-off is not booked yet: leave the repeats out",
    replace: "The set-off is booked: take these amounts from the new files",
    add: "They are different debts",
  },
  overlap: {
    title: "The same debts twice",
    text_one:
      "What one enterprise owes another is both in {{kept}} and in {{dropped}}. If all are added, {{amount}} may be counted twice.",
    text_other:
      "The debts of {{count, number}} pairs of enterprises are both in {{kept}} and in {{dropped}}. If all are added, {{amount}} may be counted twice.",
    once: "Count them once",
    add: "They are different debts",
  },
  similarNames: {
    title: "One enterprise under two names",
    text_one:
      "“{{value}}” and “{{other}}” may be one enterprise. If they stay separate, its debts are not matched between the files, and up to {{amount}} may be counted twice.",
    text_other:
      "{{count, number}} pairs of names may each be one enterprise, such as “{{value}}” and “{{other}}”. If they stay separate, their debts are not matched between the files, and up to {{amount}} may be counted twice.",
    merge: "Each pair is one enterprise",
    apart: "They are different",
  },
  mistypedIds: {
    title: "A mistyped tax id",
    text_one:
      "One name has the tax ids {{value}} and {{other}}, and the second has a wrong check digit. If they stay separate, debts of {{amount}} are not matched with the others, and may be counted twice.",
    text_other:
      "{{count, number}} names have a second tax id with a wrong check digit, such as {{other}} beside {{value}}. If they stay separate, debts of {{amount}} are not matched with the others, and may be counted twice.",
    merge: "Use the valid tax id",
    apart: "They are different enterprises",
  },
  leadingZeros: {
    title: "Tax ids without their zeros",
    text_one:
      "The tax ids {{value}} and {{other}} differ only by leading zeros. If they are one enterprise, debts of {{amount}} are kept apart from its others.",
    text_other:
      "{{count, number}} pairs of tax ids differ only by leading zeros, such as {{value}} and {{other}}. If each pair is one enterprise, debts of {{amount}} are kept apart from its others.",
    merge: "They are one enterprise",
    apart: "They are different enterprises",
  },
} as const;
