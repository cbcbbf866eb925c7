export const terminal = {
  notIssued:
    "this project has no issued or certified plan. Write one with solve --certificate, or issue the plan in the app.",
  noEditions: "a bare network has no enterprises, and so no editions or rounds.",
  loansNotCarried:
    "Loans of {{amount}} are not among the debts carried. To carry them, add --carry-loans with the lender’s name.",
  loansOwed:
    "The closed round lent {{amount}}, which is still owed. Name the lender with --carry-loans NAME, or add --no-carry-loans if the loans are repaid.",
  poolLeft: "What the closed round did not lend of its pool is {{pool}}. Set a new pool with --pool.",
  poolInOtherUnit:
    "The pool was set as {{pool}}, and this round is in another currency or unit. Set it again with --pool, or take it off with --pool 0.",
  refused:
    "Refused to sign: {{names}}. The plan still sets off their debts. Leave them out with scontra amend --without, or close the round in the app if it was carried out all the same.",
  cutOffKept: "The cut-off is still {{cutOff}}, as in the closed round. Set the new one with --cut-off.",
  stage: { reading: "Reading…", solving: "Solving…", verifying: "Verifying…" },
  summary: {
    bestWithin: "Model {{model}}: verified as the best within the issued amounts",
    edition: "Edition",
    raised: "Raised: sign again",
    reduced: "Reduced: get a notice",
    optimal: "Model {{model}}: verified optimal",
    infeasible: "Model {{model}}: no plan is possible",
    doubts: "The debts may have been misread. Unanswered doubts: {{total, number}}.",
    enterprises: "Enterprises",
    debts: "Debts",
    nodes: "Nodes",
    arcs: "Arcs",
    currency: "Currency",
    unit: "Amounts in",
    total: "Debt before",
    cleared: "Cleared",
    share: "Cleared, %",
    remaining: "Remaining",
    leftOut: "Of that, left out",
    borrowed: "Borrowed",
    ownFunds: "Own funds",
    barter: "Bartered",
    transportCost: "Transport cost",
    objective: "Objective",
    excluded: "Outside the round",
    seconds: { read: "Seconds reading", solve: "Seconds solving", verify: "Seconds verifying" },
  },
  writing: "Writing {{name}}…",
  bareNetwork: "{{flag}} does not apply to a bare network: see flows.csv.",
  leftOver: "These files in {{folder}} are from an earlier run, and may not match this plan: {{names}}.",
  unknownTable: "--for names “{{name}}”, which is none of these files and sheets: {{names}}.",
  without: {
    already: "All that is named has been left out already, so there is nothing to amend.",
    enterprise: {
      none: "--without: no enterprise has the name or tax id “{{name}}”.",
      several: "--without: {{total}} enterprises are called “{{name}}”. Give the tax id.",
    },
    debt: {
      none: "{{flag}}: no debt has the id or document “{{name}}”.",
      several: "{{flag}}: {{total}} debts have the id or document “{{name}}”. Give an id that only one has.",
    },
  },
  heapIsFull:
    "Scontra ran out of the memory that Node.js allows it. Allow more, for example with NODE_OPTIONS=--max-old-space-size=8192 (in megabytes), or clear fewer debts in one round.",
  hint: {
    answer: "Answer with {{flags}}",
    either: "{{first}} or {{second}}",
    header: "HEADER",
    number: "NUMBER",
    kind: "KIND",
    line: "LINE",
    name: "NAME",
    code: "CODE",
  },
  doubts:
    "Warning: the round opens as it was saved, but its figures may be wrong. To answer, also add --afresh.",
  inputKept: "{{path}} was an input, and has been replaced. The input is kept as {{kept}}.",
  certificateIsInput: "{{path}} is one of the input files. Give --certificate another name.",
  afresh: {
    offer: "To read the files again and make a new plan, add --afresh.",
    instead: "The saved plan was not replaced. To read the files again and make a new plan, add --afresh.",
  },
  disk: {
    cannotRead: "Cannot read {{path}}: {{cause}}.",
    cannotWrite: "Cannot write {{path}}: {{cause}}.",
    tooLarge: "Cannot read {{path}}: it is 4 GiB or more. All the files of a round may total at most 1 GiB.",
    ENOENT: "there is no such file",
    EACCES: "permission is denied",
    EISDIR: "it is a folder",
    ENOTDIR: "part of that path is a file, not a folder",
    EEXIST: "a file has the name of its folder",
    ENOSPC: "the disk is full",
  },
} as const;

/** For the flag of each setting. The command line's help is in English only. */
export const SETTING_HELP = {
  pool: "the credit pool: an amount, or a share of all debt such as 1%",
  loanCost: "a loan is made only where each unit of it clears more than this",
  secured: "lend each enterprise no more than it is still owed after the round",
  beta: "debt priority, where debts and barter go together",
  alpha: "barter priority, where debts and barter go together",
  shares:
    "among equally good plans, clear even shares of each debtor’s debt, or take any; auto is even up to 200,000 debts",
  cutOff: "debts that fall due later take no part, and the others are settled oldest first",
  maxAge: "debts that were due more than this many years before the cut-off take no part",
  confirmedOnly: "clear only what the books of both sides show",
  newDebts: "whom redistribution may make an enterprise owe",
} as const;
