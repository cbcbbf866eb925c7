import { registerNotices } from "./registerNotices";

export const notice = {
  setAside_one: "{{table}}: line {{line}} is set aside ({{reason}}): “{{value}}”.",
  setAside_other:
    "{{table}}: {{count, number}} lines are set aside ({{reason}}). The first is line {{line}}: “{{value}}”.",
  rejected_one: "{{table}}: line {{line}} cannot be read and is left out ({{reason}}): “{{value}}”.",
  rejected_other:
    "{{table}}: {{count, number}} lines cannot be read and are left out ({{reason}}). The first is line {{line}}: “{{value}}”.",
  changed_one: "{{table}}, line {{line}}: {{reason}}: “{{value}}”.",
  changed_other:
    "{{table}}: {{reason}} in {{count, number}} places. The first is in line {{line}}: “{{value}}”.",
  totalsDiffer:
    "{{table}}, line {{line}}: the total is given as {{stated}}, but its figures add up to {{summed}}. Check that none is missing.",
  subtotalSuspected:
    "{{table}}, line {{line}}: this row of {{stated}} may be a debt or a subtotal, and no total tells which.",
  structure:
    "{{table}} is a report in groups. Only its most detailed rows are counted. Levels: {{levels}}; headings, subtotals and breakdowns set aside: {{rows, number}}.",
  structureProved: "The report’s own totals agree with this reading.",
  ownerFromTitle: "{{table}}: read as the books of {{owner}}, as its title says.",
  encodingGuessed:
    "{{table}}: the text is read as {{encoding}}. If names look wrong, choose another encoding.",
  garbled:
    "{{table}}, line {{line}}: “{{value}}” is not in the encoding of the file’s start. Tax ids keep the enterprises apart, but names and document numbers from here on may be garbled. If two exports were joined, load them as two files.",
  pointAssumed:
    "{{table}}, line {{line}}: “{{value}}” is read with a decimal point, as is usual in a comma-separated file.",
  currencyGuessed:
    "{{table}} names no currency, and its amounts are taken as {{header}}, like those of another table. If they are not, name their currency.",
  quotedInAssumed:
    "{{table}}: the exchange rates are taken as prices in {{currency}}, the settlement currency.",
  currencyAssumed: "{{table}}: no currency is named, so its amounts are taken as {{currency}}.",
  priceWithoutVat:
    "{{table}}: the prices in “{{header}}” are without VAT, and none is added. Debts include VAT, so deliveries will pay off too little. If VAT is due, add a column “Price with VAT”.",
  minimumAsLot:
    "{{table}}: the column “{{header}}” is read as the lot, so a delivery is a whole number of these: with 30, it may be 30 or 60, but not 45. If any quantity will do, do not use this column.",
  columnsCarried: "{{table}}: these columns are copied to the results and do not affect them: {{headers}}.",
  attributesKept: "{{table}}: enterprises can be grouped by these columns: {{headers}}.",
  columnsIgnored: "{{table}}: these columns are not used: {{headers}}.",
  amountGuessed:
    "{{table}}: more than one column could be what is still owed. The debts are read from “{{header}}”, and may be wrong. Choose the column of the amount.",
  turnoversRead:
    "{{table}}: the debts are read from “{{header}}”, but these may be turnovers and not balances. Choose the columns that hold the closing balance.",
  scaledUnit: "{{table}}: amounts are kept as written, so the results are in the unit of “{{header}}” too.",
  scalesDiffer:
    "{{table}} says “{{header}}”, but other amounts seem to be in another unit. All are taken as stored, so the figures may be wrong. Write them all in one unit.",
  sameFile: "{{table}} is the same file as {{other}}, and is counted once.",
  matrixOfDebtors: "{{table}}: read as a matrix in which each row owes each column.",
  matrixOfCreditors: "{{table}}: read as a matrix in which each column owes each row, as its corner says.",
  mappingRemembered: "{{table}}: its columns are read as you chose earlier for these headers.",
  leftOut: "{{table}} is left out, as you chose.",
  badFileSkipped: "{{table}} cannot be read, and is left out.",
  hiddenSheet: "{{table}} is a hidden sheet, and is left out.",
  noTable: "{{table}} holds no table, and is left out.",
  wholeUnits: "The amounts are whole and very large, so the round is counted in whole units.",
  fewerDecimals: "Amounts are rounded to {{decimals}} decimals, so that their total can be held exactly.",
  paidLeftOut_one:
    "{{table}}: line {{line}} is marked as paid or void (“{{header}}”: “{{value}}”), so its {{amount}} is left out.",
  paidLeftOut_other:
    "{{table}}: {{count, number}} rows are marked as paid or void, so their {{amount}} is left out. The first is line {{line}} (“{{header}}”: “{{value}}”).",
  paidDeducted_one:
    "{{table}}: by the column “{{header}}”, {{amount}} of line {{line}} is paid, and is taken off its debt.",
  paidDeducted_other:
    "{{table}}: by the column “{{header}}”, {{amount}} is paid in {{count, number}} rows, and is taken off their debts.",
  overpaid_one:
    "{{table}}, line {{line}}: “{{header}}” is {{amount}} above the amount. The row counts as paid, and the excess is not taken for a debt the other way.",
  overpaid_other:
    "{{table}}: in {{count, number}} rows, from line {{line}} on, “{{header}}” is above the amount, by {{amount}} in all. They count as paid, and the excess is not taken for a debt the other way.",
  postingsNetted:
    "{{table}} lists postings, with their balance in “{{header}}”. Payments of {{amount}} are taken off the debts.",
  revisedLeftOut_one:
    "{{table}}: a revision replaces the invoice on line {{line}}, so its {{amount}} is left out.",
  revisedLeftOut_other:
    "{{table}}: revisions replace {{count, number}} rows, so their {{amount}} is left out. The first is line {{line}}.",
  vatOnAdvances:
    "{{table}}: {{amount}} on subaccounts 76.АВ and 76.ВА is left out. It is VAT on advances, which no counterparty owes or is owed.",
  currencyAmountRead:
    "{{table}}: the debts are read from “{{header}}”, which is in each row’s own currency. The other amount is used only where that one is blank.",
  homeCurrencyAssumed:
    "{{table}}: the rows with no currency, from line {{line}} on, are taken to be in {{currency}}.",
  homeCurrencyUnnamed:
    "{{table}}: the rows with no currency, from line {{line}} on, are in the home currency and are not cleared. Until you name it, they are carried forward under the code XXX.",
  groupsAssumed:
    "{{table}}, line {{line}}: “{{value}}” is read as a whole number, since its currency has no third decimal.",
  ...registerNotices,
} as const;
