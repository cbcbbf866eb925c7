/** The window in which documents are prepared. */
export const dialog = {
  signed: "Some parties have signed these details and terms.",
  unlock: "Change them anyway",
  title: "Documents",
  which: "Document",
  kinds: {
    amendments: "What changed",
    statements: "Statements",
    agreement: "Agreement",
    reconciliations: "Reconciliation",
    report: "Report",
  },
  about: {
    amendments:
      "A notice for each enterprise whose amounts fell, and a new statement for each with an amount that rose.",
    statements:
      "One for each enterprise, with its own transactions only. Its packet holds the PDF and its postings.",
    agreement: "One document for all the parties. It shows everyone’s transactions.",
    reconciliations: "For each enterprise, where its books and a counterparty’s do not agree.",
    report: "The result in brief, for management.",
  },
  statement: "Statement",
  whose: "Find one enterprise",
  part: "What to change",
  parts: { details: "Details", clauses: "Terms", accounts: "Postings" },
  currency: "Currency",
  noCurrency: "The files name none",
  currencyName: "How to write the currency",
  otherCurrency:
    "The files are in {{currency}}, and amounts are not converted. Documents cannot name another currency.",
  draft: "Mark as a draft",
  edition: "Changes made in",
  ownColumns: "Also print your own columns",
  aboutOwnColumns: "Counterparties will see these, in statements, postings and the agreement.",
  listAll: "Also list debts that are not set off",
  blanks: "A blank effective date is the document’s date. Other blanks get a line to fill in by hand.",
  clauses: "Clauses",
  standardClauses: "Restore the standard text",
  aboutClauses: "Start each clause on a new line. Statements and the agreement have the same ones.",
  dueLater:
    "Of what is set off, {{amount}} is not yet due on the effective date. To leave it out, make that date the cut-off.",
  lawyer: "Have a lawyer check the terms before anyone signs. Scontra gives no legal advice.",
  accounts: {
    payables: "Payables account",
    receivables: "Receivables account",
    loans: "Loans account",
    bank: "Bank account",
  },
  aboutAccounts:
    "Each packet has a workbook of postings, invoice by invoice: debit payables, credit receivables. They carry the effective date.",
  preview: "Preview of the document",
  cutting: "Finding the cycles",
  comparing: "Tracing the credit curve",
  print: "Print",
  save: {
    html: "Download HTML",
    allHtml: "Download all as HTML",
    pdf: "Download PDF",
    onePdf: "Download as one PDF",
    allPdf: "Download a PDF for each",
    packet: "Download packet",
    packets: "Download packets",
  },
  altered: "Check {{name}} before you send it",
  tooLong: {
    title: "Too long to show here",
    one: "Download it, and print it from the file.",
    all: "Choose one enterprise, or download them all as a zip.",
  },
  nobody: {
    amendments: {
      title: "Nothing to send",
      one: "This edition changes nothing for this enterprise.",
      all: "No statement differs from an earlier edition.",
    },
    statements: {
      title: "Nothing to sign",
      one: "This plan changes nothing for this enterprise.",
      all: "This plan changes nothing for any enterprise.",
    },
    reconciliations: {
      title: "No differences",
      one: "This enterprise has no differences with its counterparties.",
      all: "The files hold no books that differ.",
    },
  },
  tooMany:
    "The page packs at most {{limit, number}} statements. Choose one enterprise, or use the command line, which has no limit.",
  form: "Form of CSV files",
  forms: { plain: "Standard, for programs", en: "For English Excel", ru: "For Russian Excel" },
  planChanged: "The plan changed while the file was being written. Download it again.",
} as const;
