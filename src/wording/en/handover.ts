/** The one place from which a plan is issued, printed, downloaded and saved. */
export const handover = {
  title: "Hand over",
  busy: "The plan is being prepared. Its files can be downloaded when it is ready.",
  noPlan: "There is no plan to hand over. You can still save your files and settings.",
  imagined: "Undo the imagined purchase first",
  plan: {
    title: "Plan",
    issue: "Freeze its figures before anyone signs",
    signatures: "Mark who has signed or refused",
    amend: "A new edition, if someone withdraws",
    close: "Carry what is still owed into the next round",
    reopen: "To change its signatures or amend it",
    next: "Start it with what is still owed",
    back: "Drop the what-if",
    whatIf: "The documents and tables below show the what-if, not edition {{edition}}.",
  },
  documents: {
    amendments: "Notices and new statements after an amendment",
    statements: "One for each enterprise to sign, with its postings",
    agreement: "One document for all the parties to sign",
    reconciliations: "Where the two sides’ books do not agree",
    report: "The result in brief, for management",
  },
  tables: "Tables",
  archive: {
    title: "Archive",
    project: "Project file",
    projectText: "Files, answers, settings and edits, to reopen anywhere",
    certified: "Certified plan",
    certifiedText: "The same with the plan and its proof, for an auditor",
    realNames: "What you save here holds the real names.",
  },
} as const;
