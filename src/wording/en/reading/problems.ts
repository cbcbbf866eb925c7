export const problem = {
  foreignFormat: {
    workbook:
      "{{table}}: this file has a password, or is of a kind that cannot be read, such as .xlsb or .doc. Open it, choose Save As, and pick Excel Workbook (.xlsx) or CSV, with no password.",
    document:
      "{{table}}: this is a document or a saved project, not a table. Save the table as .xlsx or CSV; open a project by itself.",
    pdf: "{{table}}: a PDF cannot be read as a table. Save the report from its own program as .xlsx or CSV.",
    archive: "{{table}}: of archives, only zip can be read. Unpack this one, and add its files.",
    markup:
      "{{table}}: this is HTML, XML or JSON with no table that can be read, whatever its name says. Open it in a spreadsheet program and save it as .xlsx or CSV.",
    binary:
      "{{table}}: this is not text or a workbook, or its encoding was chosen wrongly. Save the table as .xlsx or CSV.",
  },
  unreadable:
    "{{table}}: the file cannot be read. It may have been moved or changed since it was chosen; add it again.",
  empty: "{{table}}: the file is empty.",
  damagedWorkbook:
    "{{table}}: the workbook or archive is damaged or incomplete. Save it again, or ask for another copy.",
  resultsInside:
    "{{table}}: it holds the results of a round, such as {{value}}, which would count as more debts. Keep results apart from the files to be read.",
  emptyArchive: "{{table}}: there are no files in it.",
  lockedMember:
    "{{table}}: this file has a password, or is packed in a way that cannot be read. Unpack the archive, and add its files.",
  damagedMember:
    "{{table}}: this file is damaged inside the archive. Pack it again, or ask for another copy.",
  archiveTooLarge:
    "{{table}}: unpacked, the archives exceed the limit of {{mebibytes, number}} MiB. Unpack them, and add their files.",
  archiveTooDeep:
    "{{table}}: archives inside archives exceed the limit of {{limit, number}} levels. Unpack them, and add their files.",
  tooManyFiles: "{{table}}: the count of files exceeds the limit of {{limit, number}}.",
  resultsWorkbook:
    "{{table}}: this workbook holds the results of a round, not debts to clear. Start the next round from remaining-debts.csv.",
  networkNotAlone: "{{table}}: a DIMACS network is a whole problem, and cannot be combined with other files.",
  tooMuchText: "{{table}}: the files exceed the limit of {{mebibytes, number}} MiB in all.",
  workbookTooLarge:
    "{{table}}: unpacked, the workbook exceeds the limit of {{mebibytes, number}} MiB. Save its tables as CSV.",
  tooManyRows: "{{table}}: the files exceed the limit of {{limit, number}} rows in all.",
  tooManyEnterprises: "{{table}}: the files exceed the limit of {{limit, number}} enterprises.",
  lineTooLong: "{{table}}, line {{line}}: the line exceeds the limit of {{limit, number}} characters.",
  tooManyColumns: "{{table}}, line {{line}}: the row exceeds the limit of {{limit, number}} columns.",
  cellTooLong: "{{table}}, line {{line}}: a cell exceeds the limit of {{limit, number}} characters.",
  networkTooLarge:
    "{{table}}, line {{line}}: the network exceeds the limit of {{limit, number}} nodes or arcs for this file.",
  secondTable:
    "{{table}}, line {{line}}: another table starts here, with other columns: “{{value}}”. Give each table its own file or sheet.",
  badNetworkLine:
    "{{table}}, line {{line}}: “{{value}}” cannot be read. One “p min NODES ARCS” comes first, then “n NODE SUPPLY” and “a FROM TO LOWER UPPER COST”, in whole numbers within the limit of 2^53 − 1.",
  unknownNode: "{{table}}, line {{line}}: “{{value}}” names a node that the problem line does not declare.",
  repeatedNode: "{{table}}, line {{line}}: “{{value}}” gives a node a second supply.",
  crossedBounds: "{{table}}, line {{line}}: in “{{value}}” the lower bound is above the upper.",
  arcCount:
    "{{table}}: the count of arcs is {{found, number}}, but the problem line declares {{declared, number}}. The file may be incomplete.",
  mixedUnits:
    "{{table}}: “{{header}}” is in a different unit from “{{other}}”. Write all amounts in one unit.",
  totalTooLarge:
    "The amounts add up to more than {{limit}}, which is the limit of exact arithmetic. Write them in a larger unit, such as thousands.",
  twoRates:
    "{{table}}, line {{line}}: {{currency}} has another exchange rate in {{otherTable}}, line {{otherLine}}. A round takes one rate for each currency. Remove the wrong row; or, if one table is a newer version of the other, remove or replace the older table.",
  ratesDisagree:
    "{{table}}, line {{line}}: this exchange rate of {{currency}} differs from the one that the other rates give. Remove one of them.",
  moneyAndQuantities:
    "{{table}}, line {{line}} gives a quantity of goods, but {{otherTable}}, line {{otherLine}} gives an amount of money. A round takes all its goods in one way: give quantities and units in both tables, or leave one out.",
  freightWithoutQuantities:
    "{{table}}, line {{line}} gives a cost for each unit of a good, but {{otherTable}}, line {{otherLine}} gives goods in money. Give the goods in quantities, with their units, or give the routes a column “cost”, as a share of the value.",
  twoMeasures:
    "{{table}}, line {{line}}: “{{good}}” is counted in “{{measure}}”, but “{{otherGood}}” is counted in “{{otherMeasure}}” in {{otherTable}}, line {{otherLine}}. One good has one unit of measure: convert the quantity and the price in one of the rows.",
  freightForOtherMeasure:
    "{{table}}, line {{line}}: the cost is for one “{{measure}}”, but “{{good}}” is counted in “{{otherMeasure}}” in {{otherTable}}, line {{otherLine}}. Give this good its own route, with the cost for its own unit.",
  quantitiesTooLarge:
    "The quantities add up to more than {{limit}}, which is the limit of exact arithmetic. Write them in a larger unit of measure.",
  currencyAbsent: "No amount is in {{currency}}. The files hold {{currencies}}.",
  nothingToRead: "There are no rows to read. Fill in the table under its header, and add it again.",
} as const;
