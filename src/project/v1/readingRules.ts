// How version 1 read files. This is a record of the past: today's headers are in import/map/synonyms.ts.
import { headerDictionary, unitByWords } from "../../import/map/headers";
import { NO_TITLE } from "../../import/map/title";
import type { ReadingRules } from "../../import/rules";
import { V1_CELL_RULES } from "./cellRules";
import { headerAt } from "./joinHeaders";
import { isTotalsLabel, TotalsRows } from "./totals";

const DEBTOR =
  "debtor|payer|payor|borrower|obligor|owed by|from|buyer|customer|должник|дебитор|плательщик|заемщик|покупатель|кто должен|от кого";
const CREDITOR =
  "creditor|payee|lender|obligee|owed to|to|seller|supplier|vendor|beneficiary|кредитор|получатель|займодавец|взыскатель|поставщик|продавец|кому должен|кому";
const ENTERPRISE =
  "enterprise|company|firm|organisation|organization|entity|participant|предприятие|организация|компания|фирма|участник";
const COUNTERPARTY = "counterparty|counter party|partner|контрагент|партнер";
const TAX_ID = [
  "tax id",
  "taxid",
  "tax number",
  "tin",
  "inn",
  "vat id",
  "vat number",
  "инн",
  "инн кпп",
  "унп",
  "бин",
  "id",
  "code",
  "код",
];

/** `genitives` are the Russian forms that follow "name of" and "tax id of". */
function party(names: string, genitives: string[]): { names: string[]; ids: string[] } {
  const words = names.split("|");
  return {
    names: [
      ...words.flatMap((word) => [
        word,
        `${word} name`,
        `name of ${word}`,
        `${word} наименование`,
        `${word} company`,
        `предприятие ${word}`,
        `организация ${word}`,
      ]),
      ...genitives.flatMap((word) => [`наименование ${word}`, `название ${word}`]),
    ],
    ids: [...words, ...genitives].flatMap((word) =>
      TAX_ID.flatMap((id) => [`${word} ${id}`, `${id} ${word}`]),
    ),
  };
}

const debtor = party(DEBTOR, ["должника", "дебитора", "плательщика", "заемщика", "покупателя"]);
const creditor = party(CREDITOR, ["кредитора", "получателя", "поставщика", "продавца"]);
const enterprise = party(ENTERPRISE, ["предприятия", "организации", "компании", "участника"]);
const counterparty = party(COUNTERPARTY, ["контрагента"]);
const bareTaxId = TAX_ID.slice(0, -3);
const list = (words: string): string[] => words.split("|");

const SYNONYMS = {
  debtor: debtor.names,
  creditor: creditor.names,
  enterprise: enterprise.names,
  counterparty: counterparty.names,
  debtor_id: debtor.ids,
  creditor_id: creditor.ids,
  enterprise_id: [...enterprise.ids, ...bareTaxId],
  counterparty_id: [...counterparty.ids, ...bareTaxId],
  amount: list(
    "sum|value|debt|amt|balance|outstanding|owed|total|amount due|amount owed|debt amount|total amount|invoice amount|outstanding amount|amount outstanding|balance due|outstanding balance|сумма|долг|задолженность|остаток|сальдо|сумма долга|сумма задолженности|размер долга|размер задолженности|остаток долга|остаток задолженности|сумма обязательства|сумма к оплате|к оплате",
  ),
  id: list(
    "no|nr|number|#|debt id|debt no|ref|reference|№|номер|№ п п|n п п|№ пп|номер долга|идентификатор|ид",
  ),
  weight: list("priority|effect|financial effect|вес|приоритет|эффект|финансовый эффект"),
  minimum: list("min|minimum amount|min amount|минимум|мин|минимальная сумма|мин сумма|обязательная часть"),
  currency: list("ccy|curr|cur|currency code|валюта|код валюты|валюта долга"),
  receivable: list(
    "receivables|accounts receivable|owed to us|owes us|they owe|debit|дебиторская задолженность|дебиторская|дебиторка|дз|нам должны|долг контрагента|дебет|сальдо дебет|сальдо на конец периода дебет|конечное сальдо дебет|задолженность дебиторская|closing balance debit|к получению",
  ),
  payable: list(
    "payables|accounts payable|we owe|owed by us|credit|кредиторская задолженность|кредиторская|кредиторка|кз|мы должны|наш долг|кредит|сальдо кредит|сальдо на конец периода кредит|конечное сальдо кредит|задолженность кредиторская|closing balance credit|к оплате",
  ),
  name: list("full name|display name|title|название|наименование|полное наименование"),
  location: list(
    "place|city|town|region|site|местоположение|местонахождение|расположение|место|город|регион|населенный пункт",
  ),
  credit_limit: list(
    "credit|credit line|loan limit|targeted credit|кредитный лимит|лимит кредита|лимит кредитования|целевой кредит|кредит",
  ),
  debt_limit: list(
    "max debt|maximum debt|debt cap|лимит долга|лимит задолженности|долговой лимит|предельный долг",
  ),
  good: list("goods|product|item|commodity|товар|продукция|продукт|номенклатура|наименование товара"),
  supply: list("offer|offers|offered|sells|for sale|предложение|предлагает|продажа|поставка"),
  demand: list("need|needs|wanted|wants|buys|спрос|потребность|покупка|закупка"),
  price: list("unit price|price per unit|цена|цена за единицу"),
  from: list("origin|source|from location|откуда|из|от|пункт отправления"),
  to: list("destination|target|to location|куда|в|до|пункт назначения"),
  cost: list("unit cost|transport cost|tariff|стоимость|затраты|издержки|тариф|стоимость перевозки"),
  limit: list("cap|maximum|max|pair limit|лимит|предел|максимум"),
};

const meaningsOf = headerDictionary(SYNONYMS);

export const V1_RULES: ReadingRules = {
  cells: V1_CELL_RULES,
  headerAt,
  titleOf: () => NO_TITLE,
  meaningsOf,
  meaningsIn: ({ headers }) => headers.map(meaningsOf),
  unitOf: unitByWords,
  splitSide: () => null,
  splitTaxId: (party) => party,
  isGarbled: () => false,
  isTotalsLabel,
  pageHeadsOf: () => () => null,
  sorterOf: (row, { keys, amounts }) => new TotalsRows(row, keys, amounts),
  holdsAmounts: () => true,
  safeAnswers: {},
  ownNeedsOrder: (offers) => offers,
  withDistinctIds: (debts) => debts,
  inWholeCoins: (ledger) => ledger,
};
