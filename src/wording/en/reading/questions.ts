export const question = {
  columns:
    "{{table}}, line {{line}}: which column holds each of these: {{missing}}? The columns are {{headers}}.",
  rivalColumns:
    "{{table}}, line {{line}}: more than one column could be the {{field}}: {{headers}}. Which is it?",
  noHeader: "{{table}}: there seems to be no header. What does each column hold?",
  unknownEncoding: "{{table}}: its encoding cannot be told. Which is it?",
  mixedEncodings:
    "{{table}}, line {{line}}: the text does not look right in {{encoding}}, which the file was taken to be in. If two exports were joined, load them as two files. Otherwise, which is the file’s encoding?",
  owner: "{{table}}: these are one enterprise’s books, but they do not name it. Whose are they?",
  ownerSuggested:
    "{{table}}: these are one enterprise’s books. Whose are they? The title suggests “{{suggested}}”.",
  decimal:
    "{{table}}, line {{line}}: “{{value}}” can be read in two ways, and no other number shows which is right. Is the decimal mark a point or a comma?",
  mixedDecimals:
    "{{table}}: line {{line}} has a decimal point (“{{value}}”), but line {{otherLine}} has a decimal comma (“{{other}}”). Which is this file’s decimal mark?",
  dateOrder:
    "{{table}}, line {{line}}, column {{header}}: “{{value}}” can be read in two ways, and no other date shows which is right. Does the day or the month come first?",
  mixedDates:
    "{{table}}, column {{header}}: some dates have the day first, but line {{line}} has the month first (“{{value}}”). Which is this file’s order?",
  negative_one:
    "{{table}}, line {{line}}: the amount is negative: “{{value}}”. Is it a debt the other way, or should it be skipped?",
  negative_other:
    "{{table}}: {{count, number}} amounts are negative, the first in line {{line}}: “{{value}}”. Are they debts the other way, or should they be skipped?",
  badRows_one: "{{table}}: one row cannot be read. Correct the file, or continue without the row.",
  badRows_other:
    "{{table}}: {{count, number}} rows cannot be read. Correct the file, or continue without them.",
  badRow: "Line {{line}}: {{reason}}: “{{value}}”",
  badCell: "Line {{line}}, column {{column}}: {{reason}}: “{{value}}”",
  currency:
    "The files hold several currencies: {{currencies}}. Which one should the round be settled in? The others take part only at exchange rates that you give.",
  homeCurrency:
    "{{table}}, line {{line}}: the currency is blank. A blank stands for the home currency, which is never added to another. Which currency is it?",
  quotedIn: "{{table}}: these exchange rates do not say which currency they are quoted in. Which is it?",
  quotedInLabel: "Rates are quoted in",
  unnamedCurrency: "the home currency",
  homeCurrencyLabel: "Currency, where none is named",
  homeCurrencyHint: "Code, then Enter",
  otherHomeCurrency: "If it is none of these, type its code below.",
  quoted: "“{{value}}”",
} as const;
