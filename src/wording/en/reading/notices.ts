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
  currencyAssumed: "{{table}}: no currency is named, so its amounts are taken as {{currency}}.",
  columnsCarried: "{{table}}: these columns are copied to the results and do not affect them: {{headers}}.",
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
  repeatsSkipped:
    "Rows that repeat debts of an earlier round are left out: {{count, number}}, for {{amount}}.",
  paidLeftOut_one:
    "{{table}}: line {{line}} is marked as paid or void (“{{header}}”: “{{value}}”), so its {{amount}} is left out.",
  paidLeftOut_other:
    "{{table}}: {{count, number}} rows are marked as paid or void, so their {{amount}} is left out. The first is line {{line}} (“{{header}}”: “{{value}}”).",
  carriedEnded:
    "Debts that another file lists as paid, void or zero are left out: {{count, number}}, for {{amount}}.",
  carriedReplaced:
    "Debts that another file lists again are taken from those files: {{count, number}}, which were carried at {{amount}}. Carried debts that the new files do not list stay in the round. If they were paid since, remove the file of carried debts: the new files then give all that is owed.",
  countedOnce:
    "Debts that are in both {{kept}} and {{dropped}} are counted once, as in {{kept}}. That leaves out {{amount}}.",
  sourcesDiffer_one:
    "The register and the books give different totals for one pair of enterprises, by {{amount}}. The register’s total is counted.",
  sourcesDiffer_other:
    "The register and the books give different totals for {{count, number}} pairs of enterprises, by {{amount}} in all. The register’s totals are counted.",
  repeatedIds_one: "The id “{{value}}” is repeated. Both debts are counted.",
  repeatedIds_other: "{{count, number}} debts repeat an earlier id, such as “{{value}}”. All are counted.",
  unmatchedNames_one: "“{{value}}” is named in a supporting table only. It takes part; check its spelling.",
  unmatchedNames_other:
    "{{count, number}} enterprises, such as “{{value}}”, are named in supporting tables only. They take part; check their spelling.",
  unmatchedPlaces_one: "Routes name “{{value}}”, where there is no enterprise.",
  unmatchedPlaces_other:
    "Routes name {{count, number}} locations where there is no enterprise, such as “{{value}}”.",
  unmatchedGoods_one: "Routes name the good “{{value}}”, which nobody offers or wants.",
  unmatchedGoods_other:
    "Routes name {{count, number}} goods that nobody offers or wants, such as “{{value}}”.",
  spellings_one: "“{{other}}” is taken as another spelling of “{{value}}”.",
  spellings_other:
    "{{count, number}} names are taken as other spellings of known enterprises, such as “{{other}}” for “{{value}}”.",
  merged_one: "“{{other}}” is merged into “{{value}}”, as you chose.",
  merged_other:
    "{{count, number}} enterprises are merged into others as you chose, such as “{{other}}” into “{{value}}”.",
  possibleDuplicates_one: "“{{value}}” and “{{other}}” may be one enterprise. They are kept apart.",
  possibleDuplicates_other:
    "{{count, number}} pairs of names may each be one enterprise, such as “{{value}}” and “{{other}}”. They are kept apart.",
  ownNeed_one: "“{{value}}” both offers and wants {{good}}, and covers its own need first.",
  ownNeed_other:
    "In {{count, number}} cases an enterprise both offers and wants a good, and covers its own need first. One is “{{value}}”, with {{good}}.",
  booksDiffer_one:
    "The two sides’ books differ for one pair of enterprises, by {{amount}}. The lower figure is counted.",
  booksDiffer_other:
    "The two sides’ books differ for {{count, number}} pairs of enterprises, by {{amount}} in all. The lower figures are counted.",
  documentsDiffer_one: "The document “{{value}}” is not the same in both sides’ books.",
  documentsDiffer_other:
    "{{count, number}} documents, such as “{{value}}”, are not the same in both sides’ books.",
  wrongTaxIds_one:
    "The tax id {{value}} of “{{other}}” has a wrong check digit. Correct it before anything is signed.",
  wrongTaxIds_other:
    "{{count, number}} tax ids have a wrong check digit, such as {{value}} of “{{other}}”. Correct them before anything is signed.",
  unconfirmed_one:
    "A debt of {{amount}} is in one side’s books only. It is counted, and marked as unconfirmed.",
  unconfirmed_other:
    "The debts of {{count, number}} pairs of enterprises, {{amount}} in all, are in one side’s books only. They are counted, and marked as unconfirmed.",
} as const;
