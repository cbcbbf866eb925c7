export const roundDoubts = {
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
