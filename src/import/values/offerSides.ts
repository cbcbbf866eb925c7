export type OfferSide = "supply" | "demand";

const SUPPLY =
  /^(supply|supplies|offer(s|ed|ing)?|sell(s|er|ing)?|sale|(for|to) (sale|sell)|have|has|ask|предложение|предлага(ю|ем|ет|ется)|прода(м|ю|ем|ет|ется|ть|жа|вец)|поставка|поставщик|есть|отда(м|ем))$/;
const DEMAND =
  /^(demand|want(s|ed)?|need(s|ed)?|buy(s|er|ing)?|to buy|purchase|bid|request|спрос|потребность|куп(лю|им|ит|ить)|покуп(ка|аю|аем|ает|атель)|закуп(ка|аем|ает)|нуж(но|ен|на|ны)|требу(ется|ются))$/;

/** Whether a word says that a good is offered or wanted. Null if it says neither. */
export function offerSideOf(text: string): OfferSide | null {
  const words = text
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/\P{L}+/gu, " ")
    .trim();
  return SUPPLY.test(words) ? "supply" : DEMAND.test(words) ? "demand" : null;
}
