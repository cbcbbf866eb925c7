export const roundDoubts = {
  endedInvoices: {
    title: "Debts that another file lists as paid",
    text_one:
      "{{source}}, line {{line}} ({{value}}) is paid, void or zero, but {{dropped}} has it as a debt of {{amount}}.",
    text_other:
      "{{count, number}} debts in {{dropped}} are listed elsewhere as paid, void or zero, such as in {{source}}, line {{line}} ({{value}}). They come to {{amount}}.",
    drop: "They have ended: leave them out",
    open: "They are still owed",
    keep: "All are still owed, even those of an earlier round",
  },
  omittedDebts: {
    title: "Carried debts that the books no longer list",
    text_one:
      "{{kept}} lists other carried debts again, but not this one: {{source}}, line {{line}} ({{value}}). Its {{amount}} may have been paid.",
    text_other:
      "Most carried debts are listed again in {{kept}}, but {{count, number}} are not, such as {{source}}, line {{line}} ({{value}}). Their {{amount}} may have been paid.",
    drop: "They have ended: leave them out",
    open: "They are still owed",
  },
  earlierInvoices: {
    title: "Invoices from an earlier round",
    text_one:
      "{{source}}, line {{line}} ({{value}}) may be a debt that an earlier round has settled or carried into this one. If both are added, {{amount}} may be counted twice.",
    text_other:
      "{{count, number}} rows may be debts that an earlier round has settled or carried into this one, such as {{source}}, line {{line}} ({{value}}). If all are added, {{amount}} may be counted twice.",
    skip: "Count what the earlier round has left",
    update: "The set-off is booked: take the new amounts",
    deduct: "The set-off is not booked yet: take the new amounts less the set-off",
    separate: "They are different debts",
    replace: "Take every repeat from the new files, even at its face value",
    add: "Count every repeat again",
  },
  restatedDebts: {
    title: "New debts, or new balances?",
    text_one:
      "{{source}}, line {{line}} ({{value}}) has no number and no date, and an earlier round has carried a debt of the same pair. The row may be a new debt, or all that is owed now. If both are added, {{amount}} may be counted twice.",
    text_other:
      "{{count, number}} pairs with carried debts have rows with no number and no date, such as {{source}}, line {{line}} ({{value}}). The rows may be new debts, or all that is owed now. If all are added, {{amount}} may be counted twice.",
    booked: "Balances, set-off booked: replace the carried debts",
    unbooked: "Balances, set-off not booked: take them less the set-off",
    separate: "New debts: add them to the carried ones",
  },
  overlap: {
    title: "The same debts twice",
    text_one:
      "A debt in {{source}}, line {{line}} ({{value}}) may be in {{kept}} too. If both are added, {{amount}} may be counted twice.",
    text_other:
      "{{count, number}} debts in {{dropped}} may be in {{kept}} too, such as line {{line}} of {{source}} ({{value}}). If all are added, {{amount}} may be counted twice.",
    once: "Count them once",
    separate: "They are different debts",
    add: "Count every repeat again",
  },
  twoCurrencies: {
    title: "One invoice in two currencies",
    text_one:
      "The invoice in {{source}}, line {{line}} ({{value}}) is also stated in another currency, in {{kept}}. If it is one debt, {{amount}} may be counted in excess.",
    text_other:
      "{{count, number}} invoices are also stated in another currency, in {{kept}}, such as {{source}}, line {{line}} ({{value}}). If each is one debt, {{amount}} may be counted in excess.",
    round: "One debt, in the round’s currency",
    other: "One debt, in the other currency",
    separate: "They are different debts",
  },
  versions: {
    title: "Two versions of the same debts",
    text_one:
      "{{table}} and {{other}} differ on one debt: {{source}}, line {{line}} ({{value}}). It comes to {{amount}}. Which of them holds?",
    text_other:
      "{{table}} and {{other}} differ on {{count, number}} debts, such as {{source}}, line {{line}} ({{value}}). They come to {{amount}}. Which of them holds?",
    later: "The later file is right",
    earlier: "The earlier file is right",
    add: "They are different debts",
  },
  missingInvoices: {
    title: "Debts that another version lacks",
    text_one:
      "{{other}} looks like another version of {{table}}, but lacks one of its debts: line {{line}} ({{value}}). Its {{amount}} may have been paid or cancelled.",
    text_other:
      "{{other}} looks like another version of {{table}}, but lacks {{count, number}} of its debts, such as line {{line}} ({{value}}). Their {{amount}} may have been paid or cancelled.",
    drop: "They have ended: leave them out",
    keep: "They are still owed",
  },
  changedCorrections: {
    title: "The files have changed under a correction",
    text_one:
      "You have corrected or added a debt of {{amount}} ({{value}}). The files no longer list it as owed, or may now list it themselves. If the correction stays, it counts beside what the files say.",
    text_other:
      "You have corrected or added {{count, number}} debts of {{amount}}, such as {{value}}. The files no longer list them as owed, or may now list them themselves. If the corrections stay, they count beside what the files say.",
    drop: "The files are right",
    keep: "The correction stays",
  },
  missingRates: {
    title: "This round needs its own exchange rates",
    text: "The last round’s rates are not used again. Without new ones, these debts stay outside the round: {{totals}}.",
    outside: "Leave them outside",
  },
  bookDates: {
    title: "Books of different dates",
    text_one:
      "{{source}} is drawn up to {{date}}, and the other books to {{usualDate}}. Its debts of {{amount}} may have been paid, or have grown, in between. It is best to ask for books of one date.",
    text_other:
      "{{count, number}} tables are not drawn up to {{usualDate}}, as the other books are: {{source}} is of {{date}}. Their debts of {{amount}} may have been paid, or have grown, in between. It is best to ask for books of one date.",
    accept: "Use them as they are",
  },
  sharedNames: {
    title: "One name with two tax ids",
    text_one:
      "“{{name}}” has the tax ids {{taxId}} and {{otherTaxId}}. If it is one enterprise, its debts of {{amount}} are kept apart from its others, and may be counted twice.",
    text_other:
      "{{count, number}} names have a second tax id, such as “{{name}}” with {{taxId}} and {{otherTaxId}}. If each is one enterprise, debts of {{amount}} are kept apart from its others, and may be counted twice.",
    merge: "They are one enterprise",
    apart: "They are different enterprises",
  },
  sharedIds: {
    title: "One tax id with two names",
    text_one:
      "“{{name}}” and “{{otherName}}” have the same tax id, {{taxId}}. The members of a tax group do. If they are two enterprises, debts of {{amount}} would be set off against the wrong one.",
    text_other:
      "{{count, number}} names have the tax id of another, such as “{{otherName}}” that of “{{name}}”, {{taxId}}. The members of a tax group do. If they are different enterprises, debts of {{amount}} would be set off against the wrong ones.",
    merge: "They are one enterprise",
    apart: "They are different enterprises",
  },
  similarNames: {
    title: "One enterprise under two names",
    text_one:
      "“{{name}}” and “{{otherName}}” may be one enterprise. If they stay separate, its debts are not matched between the files, and up to {{amount}} may be counted twice.",
    text_other:
      "{{count, number}} pairs of names may each be one enterprise, such as “{{name}}” and “{{otherName}}”. If they stay separate, their debts are not matched between the files, and up to {{amount}} may be counted twice.",
    merge: "They are one enterprise",
    apart: "They are different enterprises",
  },
  mistypedIds: {
    title: "A mistyped tax id",
    text_one:
      "One name has the tax ids {{taxId}} and {{otherTaxId}}, and the second has a wrong check digit. If they stay separate, debts of {{amount}} are not matched with the others, and may be counted twice.",
    text_other:
      "{{count, number}} names have a second tax id with a wrong check digit, such as {{otherTaxId}} beside {{taxId}}. If they stay separate, debts of {{amount}} are not matched with the others, and may be counted twice.",
    merge: "Use the valid tax id",
    apart: "They are different enterprises",
  },
  leadingZeros: {
    title: "Tax ids without their zeros",
    text_one:
      "The tax ids {{taxId}} and {{otherTaxId}} differ only by leading zeros. If they are one enterprise, debts of {{amount}} are kept apart from its others.",
    text_other:
      "{{count, number}} pairs of tax ids differ only by leading zeros, such as {{taxId}} and {{otherTaxId}}. If each pair is one enterprise, debts of {{amount}} are kept apart from its others.",
    merge: "They are one enterprise",
    apart: "They are different enterprises",
  },
} as const;
