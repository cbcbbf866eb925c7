export const registerNotices = {
  attributesReplaced:
    "The tables of enterprises differ on a district or another attribute. The later table holds: {{value}}. Values changed: {{count, number}}.",
  repeatsSkipped:
    "Rows that repeat debts of an earlier round are left out, and only what that round has left counts: {{count, number}}, for {{amount}}. The first is {{source}}, line {{line}} ({{value}}).",
  carriedEnded:
    "Debts that another file lists as paid, void or zero are left out: {{count, number}}, for {{amount}}. The first is {{source}}, line {{line}} ({{value}}).",
  omittedLeftOut:
    "Carried debts that the books no longer list are left out: {{count, number}}, for {{amount}}. The first is {{source}}, line {{line}} ({{value}}).",
  missingLeftOut:
    "Debts that only one version of a table lists are left out: {{count, number}}, for {{amount}}. The first is {{source}}, line {{line}} ({{value}}).",
  carriedReplaced:
    "Debts that another file lists again are taken from those files: {{count, number}}, which were carried at {{amount}}. Carried debts that the new files do not list stay in the round. If they were paid since, remove the file of carried debts: the new files then give all that is owed.",
  countedOnce:
    "Debts that are in both {{kept}} and {{dropped}} are counted once: {{count, number}}. That leaves out {{amount}}.",
  inOneCurrency:
    "Invoices that are stated in two currencies count in only one: {{count, number}}. That leaves out {{amount}}. The first is {{source}}, line {{line}} ({{value}}).",
  superseded:
    "Where {{kept}} and {{dropped}} give other figures for a debt, those of {{kept}} hold. Such debts: {{count, number}}.",
  netted:
    "One side lists a debt and an advance, and the other only their difference. The balance that both agree on is counted. Such pairs of enterprises: {{count, number}}, with advances of {{amount}}.",
  corrected: "Debts that you have corrected, added or struck out: {{count, number}}.",
  correctionsUnused:
    "Corrections that are not applied, since the files no longer hold their debts: {{count, number}}. The first is {{value}}.",
  mergedGoods:
    "Goods that are merged into others as you chose: {{count, number}}, such as “{{other}}” into “{{value}}”.",
  similarGoods_one: "“{{value}}” and “{{other}}” may be one good. They are kept apart.",
  similarGoods_other:
    "{{count, number}} pairs of names may each be one good, such as “{{value}}” and “{{other}}”. They are kept apart.",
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
