// What the words of a header suggest, where no list of synonyms holds it. Headers are as `plainWords` leaves them.

const anyWord = (words: string): RegExp => new RegExp(`(^| )(${words})( |$)`, "u");

/** Money that may have lowered a debt. */
export const OF_PAYMENT = anyWord(
  String.raw`(pre)?paid|(pre)?payments?|received|receipts?|collected|settled|cleared|applied|allocated|credited|credits|offset|set off|written off|write off|advances?|deposits?|\p{L}*(оплат|плач|платеж|погаш|зачет|зачт)\p{L}*|получено|поступило|перечислено|внесено|списано|аванс\p{L}*|\p{L}*zahl(t|ung|ungen)|paye|regle|paiements?|acomptes?|pagad[oa]|pagos?|cobrad[oa]|pagato|betaald|\p{L}*płac\p{L}*|wpłat\p{L}*`,
);

/** What is still owed. */
export const OF_REMAINDER = anyWord(
  String.raw`balance|outstanding|remaining|remainder|residual|rest|left|open|unpaid|остат\p{L}+|осталось|сальдо|не ?(оплач|погаш)\p{L}+|залишок|saldo|solde|reste|restant|restbetrag|offen\p{L}*|pendiente|residuo|pozostało`,
);

/** What is to be paid: that may be before or after the payments beside it. */
export const OF_DUE = anyWord("due|owed|owing|к оплате|к получению");
export const OF_DEBT = anyWord(String.raw`debt|долг\p{L}*|задолженност\p{L}*`);

/** Figures that are no money, and plans. No other word in the header outweighs these. */
export const NO_MONEY = new RegExp(
  anyWord(
    String.raw`days?|age|weeks?|months?|years?|quarter|period|terms?|date|time|qty|quantity|count|units?|pcs|hours?|weight|volume|rate|ratio|percent(age)?|pct|share|score|rating|rank|priority|id|no|nr|num|number|code|ref|reference|line|order|account|phone|zip|postcode|inn|kpp|iban|bic|plan(ned)?|expected|forecast|scheduled|next|last|limit|method|дн(и|ей|я)?|недел\p{L}+|месяц\p{L}*|мес|год\p{L}?|квартал|период|срок|отсрочка|дата|кол|количество|шт|вес|масса|объем|курс|ставка|процент|доля|рейтинг|номер|n|код|ид|инн|кпп|огрн|окпо|бик|телефон|индекс|план\p{L}*|ожидаем\p{L}+|прогноз|график\p{L}*|последн\p{L}+|лимит|способ|tage|jahr|menge|anzahl|kurs|nummer|jours|quantite|dias|cantidad`,
  ).source + "|%",
  "u",
);

/** Money that is understood, and is neither paid nor left: tax, prices, charges, ageing and other currencies. */
export const OTHER_MONEY = new RegExp(
  anyWord(
    String.raw`vat|tax(es|able)?|[cis]?gst|untaxed|net|netto|excl|subtotal|sub total|price|cost|margin|profit|discount|fees?|commission|interest|penalty|penalties|fine|freight|shipping|duty|principal|overdue|past due|not (yet )?due|current|older|later|bucket|range\d?|minimum|min|equivalent|local|home|base|company|functional|reporting|lc|ндс|налог\p{L}*|акциз\p{L}*|цена|тариф|себестоимость|наценка|прибыль|скидк\p{L}+|комисси\p{L}+|проценты|пен[ия]|штраф\p{L}*|неустойк\p{L}+|\p{L}*пошлин\p{L}+|доставка|основной|(не ?)?просроч\p{L}+|текущ\p{L}+|резерв\p{L}*|эквивалент\p{L}*|пдв|mwst|ust|steuer|preis|rabatt|skonto|tva|ht|prix|iva|precio|btw|pdv|dph`,
  ).source + String.raw`|(^| )\d+ (\d+|and over|и более)( |$)|^((over|до|свыше|более|от) )?\d+$`,
  "u",
);

/** An amount in the currency of its row, and one in the currency of the books. */
export const IN_OWN_CURRENCY =
  /(^| )(in|amount|total|foreign|doc|document|transaction|txn|original|invoice|source) (currency|curr|ccy)( |$)|(^| )(foreign|fcy?|fx|в валюте|в вал|валютная|вал сумма|сумма вал|(beleg|fremd)wahrung|en devises?|w walucie)( |$)/;
export const IN_HOME_CURRENCY = anyWord(
  String.raw`local|loc|home|base|company|functional|reporting|accounting|equivalent|lcy?|учета|регл\p{L}*|упр\p{L}*|нац\p{L}*|эквивалент\p{L}*|hauswahrung`,
);

/** A payment that is still to come, or only the latest of several. */
export const PLANNED =
  /(^| )(plan|expect|sched|promis|forecast|estimat|target|due|next|last|latest|until|by$|terms?|baseline|план|ожид|прогноз|срок|график|договор|обещ|последн|крайн|предельн|до$|к оплате)/;
