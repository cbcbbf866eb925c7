import type { Field } from "../fields";

const DEBTOR =
  "debtor|payer|payor|borrower|obligor|owed by|from|buyer|customer|должник|дебитор|плательщик|заемщик|покупатель|who owes|кто должен|от кого";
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

/** The usual headers of an amount. Where preferred amounts tie, the best of these is read. */
export const PLAIN_AMOUNTS = list(
  "sum|value|debt|amt|balance|outstanding|owed|total|amount due|amount owed|debt amount|total amount|invoice amount|outstanding amount|amount outstanding|balance due|outstanding balance|сумма|долг|задолженность|остаток|сальдо|сумма долга|сумма задолженности|размер долга|размер задолженности|остаток долга|остаток задолженности|сумма обязательства|сумма к оплате|к оплате",
);

/** Of several amounts, the debt is the one in the last of these lists: with VAT, a balance, and what is still owed. */
export const PREFERRED_AMOUNTS = [
  "сумма с ндс|всего с ндс|итого с ндс|стоимость с ндс|сумма с учетом ндс|сумма включая ндс|сумма вкл ндс|сумма в т ч ндс|сумма долга с ндс|amount incl vat|amount including vat|amount inc vat|amount with vat|amount incl tax|total incl vat|total including vat|total inc vat|total incl tax|gross amount",
  "balance|остаток|сальдо",
  "amount due|amount owed|owed|outstanding|outstanding amount|amount outstanding|balance due|outstanding balance|open balance|open amount|total due|unpaid|unpaid amount|remaining amount|amount remaining|remaining balance|остаток долга|остаток задолженности|остаток к оплате|сумма к оплате|к оплате|осталось оплатить|не оплачено|неоплаченная сумма|неоплаченный остаток|непогашенный остаток",
].map(list);

/** Headers as `headerKey` leaves them. Exchange rates and goods in quantities have their own. */
export const SYNONYMS: Record<
  Exclude<Field, "rate" | "per" | "quoted_in" | "unit" | "lot" | "quantity" | "cost_per_unit">,
  string[]
> = {
  debtor: debtor.names,
  creditor: creditor.names,
  enterprise: enterprise.names,
  counterparty: [...counterparty.names, "invoice partner display name"],
  debtor_id: debtor.ids,
  creditor_id: creditor.ids,
  enterprise_id: [...enterprise.ids, ...bareTaxId],
  counterparty_id: [...counterparty.ids, ...bareTaxId],
  amount: [
    ...PLAIN_AMOUNTS,
    ...list("invoice total|общая задолженность|общий долг"),
    ...PREFERRED_AMOUNTS.flat(),
  ],
  id: list(
    "no|nr|number|#|debt id|debt no|ref|reference|№|номер|№ п п|n п п|№ пп|номер долга|идентификатор|ид",
  ),
  weight: list("priority|effect|financial effect|вес|приоритет|эффект|финансовый эффект"),
  minimum: list("min|minimum amount|min amount|минимум|мин|минимальная сумма|мин сумма|обязательная часть"),
  document: list(
    "invoice|invoice no|invoice number|invoice nr|invoice #|invoice id|invoice ref|invoice reference|inv no|doc|doc no|doc number|document no|document number|bill|bill no|bill number|voucher no|num|документ|номер документа|№ документа|документ №|документ расчетов|документ основание|первичный документ|счет фактура|номер счета фактуры|номер счет фактуры|№ счета фактуры|счет фактура №|сф|№ сф|номер сф|накладная|номер накладной|№ накладной|упд|номер упд|№ упд|счет №|счет на оплату",
  ),
  contract: list(
    "contract no|contract number|contract #|agreement|agreement no|agreement number|договор|номер договора|№ договора|договор №|договор контрагента|контракт|номер контракта|основание",
  ),
  date: list(
    "invoice date|document date|doc date|issue date|date of issue|issued|bill date|posting date|transaction date|дата|дата документа|дата счета|дата счета фактуры|дата сф|дата накладной|дата упд|дата возникновения|дата возникновения долга|дата возникновения задолженности|дата отгрузки",
  ),
  due: list(
    "due date|date due|due on|due by|payment due|payment due date|net due date|pay by|maturity|maturity date|deadline|срок|срок оплаты|срок платежа|срок погашения|срок исполнения|срок оплаты по договору|оплатить до|оплата до|дата погашения|плановая дата оплаты|плановая дата погашения|дата оплаты по договору",
  ),
  vat: list(
    "vat amount|tax|tax amount|gst|gst amount|of which vat|vat included|ндс|сумма ндс|в т ч ндс|в том числе ндс|включая ндс",
  ),
  excluded: list(
    "exclude|exclusion|exclusion reason|reason for exclusion|do not clear|disputed|исключен|исключено|исключена|исключить|исключение|причина исключения|исключен из зачета|исключить из зачета|не участвует|не зачитывать|спорный|спорная",
  ),
  paid: list(
    "amount paid|paid amount|paid sum|total paid|paid total|paid to date|paid so far|already paid|invoice amount paid|payment|payments|payment amount|payments received|payment received|amount received|received amount|amount settled|settled amount|settled|repaid|оплачено|оплата|оплаты|уплачено|погашено|сумма оплаты|сумма оплат|сумма погашения|оплаченная сумма|погашенная сумма|оплаченная часть|уже оплачено|всего оплачено|оплачено всего|итого оплачено|оплачено сумма|фактически оплачено|частичная оплата|поступило оплат|сплачено|bezahlt|gezahlt|bezahlter betrag|payé|montant payé|réglé|montant réglé|pagado|importe pagado|cobrado|pagato|importo pagato|valor pago|betaald|zapłacono|uhrazeno|plaćeno",
  ),
  status: list(
    "payment status|invoice status|document status|payment state|статус|состояние|статус оплаты|состояние оплаты|статус документа",
  ),
  paid_on: list(
    "date paid|paid date|paid at|payment date|date of payment|actual payment date|fully paid on|fully paid on date|settled date|settled on|date settled|settlement date|cleared date|clearing date|дата оплаты|дата платежа|дата фактической оплаты|фактическая дата оплаты|дата оплаты факт|дата фактического погашения|фактическая дата погашения|дата сплати|bezahlt am|zahlungsdatum|zahldatum|ausgleichsdatum|date de paiement|date de règlement|payé le|fecha de pago|data pagamento|betaaldatum|data zapłaty|datum úhrady",
  ),
  side: list("dr cr|d c|d k|s h|debit credit|debit credit indicator|дт кт|д к|дебет кредит|сторона"),
  revision: list(
    "rev|rev no|revision no|revision number|revision #|version|version no|amendment|amendment no|amendment number|исправление|номер исправления|№ исправления|исправление №|испр|№ испр|редакция|номер редакции|версия|номер версии|ревизия",
  ),
  currency_amount: [],
  confirmed_by_both: [],
  kpp: list("кпп"),
  address: list("legal address|registered address|адрес|юридический адрес|юр адрес|адрес регистрации"),
  signatory: list(
    "signer|signed by|director|head|подписант|в лице|руководитель|фио руководителя|директор|представитель",
  ),
  authority: list(
    "acting under|power of attorney|basis of authority|полномочия|основание полномочий|основание|действует на основании|на основании",
  ),
  currency: list("ccy|curr|cur|currency code|валюта|код валюты|валюта долга"),
  receivable: list(
    "receivables|accounts receivable|owed to us|owes us|they owe|debit|дебиторская задолженность|дебиторская|дебиторка|дз|нам должны|долг контрагента|долг клиента|дебет|задолженность дебиторская|к получению|amount due signed",
  ),
  payable: list(
    "payables|accounts payable|we owe|owed by us|credit|кредиторская задолженность|кредиторская|кредиторка|кз|мы должны|наш долг|кредит|задолженность кредиторская|к оплате",
  ),
  name: list("full name|display name|title|название|наименование|полное наименование"),
  location: list(
    "place|city|town|region|site|местоположение|местонахождение|расположение|место|город|регион|населенный пункт",
  ),
  credit_limit: list(
    "credit|credit line|loan limit|targeted credit|кредитный лимит|лимит кредита|лимит кредитования|целевой кредит|кредит",
  ),
  pool_limit: list(
    "pool cap|max from pool|most from the pool|лимит фонда|лимит из фонда|лимит кредита из фонда|лимит по фонду|лимит кредитного фонда|лимит пула|лимит из пула|лимит из кредитного фонда|лимит по кредитному фонду|лимит кредита из кредитного фонда|лимит кредита из пула|лимит выдачи из фонда|максимум из фонда|credit pool limit|pool loan limit",
  ),
  loan_cost: list(
    "cost of a loan|cost of loan|credit cost|cost of credit|borrowing cost|цена кредита|стоимость кредита|цена займа|стоимость займа",
  ),
  own_funds: list(
    "own money|own cash|cash available|available cash|собственные средства|свои средства|собственные деньги|свободные средства|собственные денежные средства|собств средства|соб средства|собственных средств|сумма собственных средств|свои деньги|свободные деньги",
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
