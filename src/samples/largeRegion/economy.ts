// The fictional economy: its districts, its sectors, and who buys from whom.
import { TOWNS } from "../region/enterprises";
import type { Bilingual } from "../sampleTables";

export const OWNERSHIP = {
  private: ["Private", "Частная"],
  cooperative: ["Cooperative", "Кооперативная"],
  municipal: ["Municipal", "Муниципальная"],
  regional: ["Regional", "Областная"],
  state: ["State", "Федеральная"],
} satisfies Record<string, Bilingual>;

export type SectorId =
  | "taxes"
  | "treasuries"
  | "institutions"
  | "utilities"
  | "housing"
  | "farming"
  | "food"
  | "timber"
  | "fuel"
  | "manufacturing"
  | "construction"
  | "transport"
  | "trade"
  | "services";

export type Weights<Key extends string> = Partial<Record<Key, number>>;

export interface Sector {
  readonly industry: Bilingual;
  readonly count: number;
  /** The headcount of its smallest enterprises. */
  readonly staff: number;
  /** Every district has its own, named after it. Other enterprises are named after a brand. */
  readonly isPublic?: true;
  /** What is owed to it is no sale. */
  readonly levies?: true;
  readonly names: readonly Bilingual[];
  readonly ownership: Weights<keyof typeof OWNERSHIP>;
  readonly creditors: Weights<SectorId>;
}

export interface District {
  /** In Russian it ends in «ск», and so is also the stem of its adjective. */
  readonly town: Bilingual;
  readonly weight: number;
  readonly speciality: SectorId;
}

export const DISTRICTS: readonly District[] = [
  { town: TOWNS.capital, weight: 20, speciality: "services" },
  { town: TOWNS.steeltown, weight: 11, speciality: "manufacturing" },
  { town: TOWNS.coalfield, weight: 8, speciality: "fuel" },
  { town: ["Reedport", "Камышеустьинск"], weight: 7, speciality: "transport" },
  { town: ["Greenmead", "Зеленолужск"], weight: 6, speciality: "farming" },
  { town: ["Pinehaven", "Сосноборск"], weight: 6, speciality: "timber" },
  { town: ["Millbrook", "Мельнореченск"], weight: 5, speciality: "food" },
  { town: ["Claybank", "Глиноярск"], weight: 5, speciality: "construction" },
  { town: ["Fairmarket", "Ярмарочинск"], weight: 4, speciality: "trade" },
  { town: ["Ryefield", "Ржанопольск"], weight: 4, speciality: "farming" },
  { town: ["Copperhill", "Меднохолмск"], weight: 3, speciality: "manufacturing" },
  { town: ["Stillwater", "Тиховодск"], weight: 3, speciality: "farming" },
  { town: ["Mosswood", "Мшаноборск"], weight: 2, speciality: "timber" },
  { town: ["Farcliff", "Дальнеутёсск"], weight: 2, speciality: "fuel" },
];

const BUDGET: Bilingual = ["Budget", "Бюджет"];

/** Arrears run from housing, farms and builders towards fuel and taxes, and little of them comes back. */
export const SECTORS: Record<SectorId, Sector> = {
  taxes: {
    industry: BUDGET,
    count: 2 * DISTRICTS.length,
    staff: 40,
    isPublic: true,
    levies: true,
    names: [
      ["* Tax Office", "*ая налоговая инспекция"],
      ["* Social Fund", "*ий социальный фонд"],
    ],
    ownership: { state: 1 },
    creditors: { treasuries: 1 },
  },
  treasuries: {
    industry: BUDGET,
    count: DISTRICTS.length,
    staff: 40,
    isPublic: true,
    levies: true,
    names: [["* Treasury", "*ое финуправление"]],
    ownership: { municipal: 1 },
    creditors: { institutions: 5, construction: 3, utilities: 2, transport: 1 },
  },
  institutions: {
    industry: BUDGET,
    count: 16 * DISTRICTS.length,
    staff: 20,
    isPublic: true,
    names: [
      ["* School", "*ая школа"],
      ["* Hospital", "*ая больница"],
      ["* Kindergarten", "*ий детский сад"],
      ["* College", "*ий техникум"],
    ],
    ownership: { municipal: 3, regional: 2 },
    creditors: { utilities: 10, food: 3, trade: 3, construction: 2, services: 2 },
  },
  utilities: {
    industry: ["Utilities", "Коммунальные услуги"],
    count: 4 * DISTRICTS.length,
    staff: 70,
    isPublic: true,
    names: [
      ["* Waterworks", "*ий водоканал"],
      ["* Heating", "*ая теплосеть"],
      ["* Power Grid", "*ие электросети"],
      ["* Gas", "*ий горгаз"],
    ],
    ownership: { municipal: 5, regional: 3, private: 2 },
    creditors: { fuel: 8, taxes: 4, utilities: 3, manufacturing: 2, construction: 1, services: 1 },
  },
  housing: {
    industry: ["Housing", "Жилищное хозяйство"],
    count: 150,
    staff: 12,
    names: [
      ["* Housing", "УК «*»"],
      ["* Residents' Association", "ТСЖ «*»"],
      ["* Estates", "Жилсервис «*»"],
    ],
    ownership: { private: 5, municipal: 3, cooperative: 2 },
    creditors: { utilities: 14, construction: 2, services: 2, taxes: 2 },
  },
  farming: {
    industry: ["Agriculture", "Сельское хозяйство"],
    count: 400,
    staff: 9,
    names: [
      ["* Farm", "Агрофирма «*»"],
      ["* Poultry", "Птицефабрика «*»"],
      ["* Cattle", "Племзавод «*»"],
      ["* Greenhouses", "Теплицы «*»"],
      ["* Orchards", "Плодопитомник «*»"],
      ["* Fishery", "Рыбхоз «*»"],
    ],
    ownership: { private: 14, cooperative: 5, regional: 1 },
    creditors: { fuel: 5, manufacturing: 5, trade: 3, utilities: 2, taxes: 2, food: 1, farming: 1 },
  },
  food: {
    industry: ["Food", "Пищевая промышленность"],
    count: 220,
    staff: 14,
    names: [
      ["* Dairy", "Молокозавод «*»"],
      ["* Bakery", "Хлебозавод «*»"],
      ["* Meats", "Мясокомбинат «*»"],
      ["* Flour Mill", "Мелькомбинат «*»"],
    ],
    ownership: { private: 9, cooperative: 1 },
    creditors: { farming: 10, utilities: 3, transport: 2, taxes: 2, food: 2, timber: 1 },
  },
  timber: {
    industry: ["Timber", "Лесная промышленность"],
    count: 170,
    staff: 10,
    names: [
      ["* Logging", "Леспромхоз «*»"],
      ["* Sawmill", "Лесозавод «*»"],
      ["* Packaging", "Тарный завод «*»"],
    ],
    ownership: { private: 8, regional: 1, state: 1 },
    creditors: { timber: 4, fuel: 4, transport: 4, manufacturing: 3, utilities: 2, taxes: 3 },
  },
  fuel: {
    industry: ["Mining and fuel", "Добыча и топливо"],
    count: 70,
    staff: 60,
    names: [
      ["* Colliery", "Шахта «*»"],
      ["* Quarry", "Карьер «*»"],
      ["* Fuels", "Нефтебаза «*»"],
    ],
    ownership: { private: 4, state: 1 },
    creditors: { taxes: 10, transport: 4, manufacturing: 3, utilities: 2, fuel: 1 },
  },
  manufacturing: {
    industry: ["Manufacturing", "Машиностроение и металл"],
    count: 270,
    staff: 22,
    names: [
      ["* Steel", "Метзавод «*»"],
      ["* Machinery", "Машзавод «*»"],
      ["* Foundry", "Литейный завод «*»"],
      ["* Cables", "Кабельный завод «*»"],
      ["* Instruments", "Приборный завод «*»"],
    ],
    ownership: { private: 17, state: 2, regional: 1 },
    creditors: { manufacturing: 5, fuel: 4, utilities: 4, taxes: 5, transport: 2, services: 1 },
  },
  construction: {
    industry: ["Construction", "Строительство"],
    count: 350,
    staff: 10,
    names: [
      ["* Builders", "Стройтрест «*»"],
      ["* Roads", "Дорстрой «*»"],
      ["* Concrete", "Завод ЖБИ «*»"],
      ["* Brickworks", "Кирпичный завод «*»"],
      ["* Installers", "Спецмонтаж «*»"],
    ],
    ownership: { private: 18, municipal: 1, regional: 1 },
    creditors: {
      manufacturing: 5,
      construction: 4,
      timber: 3,
      transport: 3,
      fuel: 2,
      taxes: 2,
      treasuries: 1,
    },
  },
  transport: {
    industry: ["Transport", "Транспорт"],
    count: 200,
    staff: 10,
    names: [
      ["* Haulage", "Автобаза «*»"],
      ["* Logistics", "Терминал «*»"],
      ["* Coaches", "Автопарк «*»"],
    ],
    ownership: { private: 7, municipal: 2, state: 1 },
    creditors: { fuel: 8, taxes: 4, manufacturing: 2, trade: 2, services: 2 },
  },
  trade: {
    industry: ["Trade", "Торговля"],
    count: 500,
    staff: 5,
    names: [
      ["* Trading", "Торговый дом «*»"],
      ["* Wholesale", "Оптовая база «*»"],
      ["* Stores", "Универмаг «*»"],
      ["* Grocers", "Гастроном «*»"],
      ["* Pharmacy", "Аптека «*»"],
      ["* Hardware", "Хозтовары «*»"],
      ["* Auto Parts", "Автозапчасти «*»"],
    ],
    ownership: { private: 9, cooperative: 1 },
    creditors: { food: 9, manufacturing: 3, trade: 2, transport: 2, services: 2, taxes: 2, treasuries: 1 },
  },
  services: {
    industry: ["Services", "Услуги"],
    count: 348,
    staff: 4,
    names: [
      ["* Security", "ЧОП «*»"],
      ["* Telecom", "Узел связи «*»"],
      ["* Print", "Типография «*»"],
      ["* Hotel", "Гостиница «*»"],
      ["* Repairs", "Сервис-центр «*»"],
    ],
    ownership: { private: 19, municipal: 1 },
    creditors: { utilities: 4, taxes: 4, trade: 3, services: 2, housing: 1, treasuries: 1 },
  },
};
