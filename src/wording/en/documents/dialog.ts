/** The window in which documents are prepared, and the menu of downloads. */
export const dialog = {
  title: "Documents",
  which: "Document",
  kinds: { statements: "Statements", agreement: "Agreement", report: "Report" },
  about: {
    statements: "A draft for each enterprise to sign, with its own transactions only.",
    agreement: "One draft for all the parties. It shows everyone’s transactions.",
    report: "The result in brief, for management.",
  },
  statement: "Statement",
  whose: "Find one enterprise",
  blanks: "A blank round, date or place gets a line in the drafts, to fill in by hand.",
  preview: "Preview of the document",
  cutting: "Finding the cycles",
  comparing: "Comparing models and tracing the credit curve",
  print: "Print or save as PDF",
  printAll: "Print all, or save as one PDF",
  save: "Download",
  saveAll: "Download all as a zip",
  tooLong: {
    title: "Too long to show here",
    one: "Download it, and print it from the file.",
    all: "Choose one enterprise, or download them all as a zip.",
  },
  nobody: {
    title: "Nothing to state",
    one: "This enterprise has no transactions in this plan.",
    all: "No enterprise has transactions in this plan.",
  },
  tooMany:
    "The page packs at most {{limit, number}} statements. Choose one enterprise, or use the command line, which has no limit.",
  form: "Form of CSV files",
  forms: { plain: "Standard, for programs", en: "For English Excel", ru: "For Russian Excel" },
  planChanged: "The plan changed while the file was being written. Download it again.",
} as const;
