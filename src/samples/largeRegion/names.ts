import type { Bilingual } from "../sampleTables";

/** What private firms are named after: trees, birds, stones and the sky, so that no name is a person's. */
export const BRANDS: readonly Bilingual[] = `
  Alder:Ольха Aspen:Осина Birch:Берёзка Cedar:Кедр Maple:Клён Linden:Липа Poplar:Тополь Willow:Ива
  Juniper:Можжевельник Chestnut:Каштан Acacia:Акация Fir:Пихта Elm:Вяз Oakwood:Дубрава Clover:Клевер
  Cornflower:Василёк Bluebell:Колокольчик Bramble:Ежевика Cranberry:Клюква Reed:Камыш Falcon:Сокол
  Crane:Журавль Heron:Цапля Seagull:Чайка Lark:Жаворонок Swallow:Ласточка Oriole:Иволга Kestrel:Пустельга
  Petrel:Буревестник Albatross:Альбатрос Sable:Соболь Bison:Зубр Beaver:Бобр Lynx:Рысь Otter:Выдра
  Granite:Гранит Basalt:Базальт Quartz:Кварц Flint:Кремень Malachite:Малахит Topaz:Топаз Agate:Агат
  Onyx:Оникс Cobalt:Кобальт Crystal:Кристалл Sunrise:Восход Daybreak:Рассвет Zenith:Зенит Horizon:Горизонт
  Meridian:Меридиан Comet:Комета Meteor:Метеор Orbit:Орбита Sirius:Сириус Altair:Альтаир Polestar:Полюс
  Rainbow:Радуга Breeze:Бриз Monsoon:Муссон Blizzard:Метель Wellspring:Родник Cascade:Каскад Delta:Дельта
  Lagoon:Лагуна Upland:Нагорье Summit:Вершина Prairie:Раздолье Lakeside:Приозерье Beacon:Маяк
  Compass:Компас Anchor:Якорь Mainsail:Парус Bastion:Бастион Vector:Вектор Impulse:Импульс Prism:Призма
  Concord:Согласие Unity:Единство Venture:Почин Landmark:Ориентир`
  .trim()
  .split(/\s+/)
  .map((pair): Bilingual => {
    const [en, ru] = pair.split(":");
    return [en, ru];
  });

/** Puts a word in the place of the asterisk, in each language. */
export function fillIn([en, ru]: Bilingual, word: Bilingual): Bilingual {
  return [en.replace("*", word[0]), ru.replace("*", word[1])];
}
