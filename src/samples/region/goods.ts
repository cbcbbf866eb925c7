import type { Bilingual } from "../sampleTables";
import type { Firm, Town } from "./enterprises";

/** The quantity offered or wanted, and the price asked or the most paid for one measure. */
export type OffersByFirm = Partial<Record<Firm, readonly [quantity: number, price: number]>>;

interface Market {
  readonly good: Bilingual;
  readonly measure: Bilingual;
  /** A wagon, a lorry, a pallet or a flat. */
  readonly lot: number;
  /** For carrying one measure 100 km. */
  readonly tariff: number;
  readonly supply: OffersByFirm;
  readonly demand: OffersByFirm;
}

const TONNES: Bilingual = ["t", "т"];
const PIECES: Bilingual = ["pcs", "шт."];

export const MARKETS: readonly Market[] = [
  {
    good: ["Coal", "Уголь"],
    measure: TONNES,
    lot: 60,
    tariff: 4,
    supply: { deepMine: [30_000, 80], openPit: [48_000, 60] },
    demand: {
      schools: [5400, 85],
      hospital: [9600, 65],
      paper: [15_000, 70],
      bricks: [7800, 62],
      steel: [19_800, 70],
    },
  },
  {
    good: ["Rolled steel", "Прокат"],
    measure: TONNES,
    lot: 20,
    tariff: 10,
    supply: { steel: [12_000, 500] },
    demand: {
      rail: [5000, 520],
      gas: [3000, 550],
      refinery: [2000, 500],
      port: [800, 450],
      tractors: [2000, 520],
    },
  },
  {
    good: ["Grain", "Зерно"],
    measure: TONNES,
    lot: 25,
    tariff: 4,
    supply: { dawnFarm: [12_000, 200], riverFarm: [10_000, 160] },
    demand: { port: [6000, 210], poultry: [5000, 180], flour: [5000, 200] },
  },
  {
    good: ["Food parcels", "Продуктовые наборы"],
    measure: PIECES,
    lot: 100,
    tariff: 0.5,
    supply: { grocers: [140_000, 25] },
    demand: { deepMine: [36_000, 25], openPit: [30_000, 30], rail: [40_000, 25], pension: [48_000, 28] },
  },
  {
    good: ["Flats", "Квартиры"],
    measure: ["m2", "м²"],
    lot: 50,
    tariff: 0,
    supply: { builders: [5000, 800], housing: [5000, 600] },
    demand: { gas: [3000, 850], refinery: [2000, 800], hydro: [2000, 700] },
  },
  {
    good: ["Tractors", "Тракторы"],
    measure: PIECES,
    lot: 1,
    tariff: 800,
    supply: { tractors: [60, 40_000] },
    demand: {
      openPit: [20, 45_000],
      ore: [10, 40_000],
      quarry: [10, 42_000],
      logging: [10, 35_000],
      sawmill: [10, 40_000],
    },
  },
  {
    good: ["Sawn timber", "Пиломатериалы"],
    measure: ["m3", "м³"],
    lot: 40,
    tariff: 3,
    supply: { sawmill: [10_000, 150] },
    demand: { deepMine: [4000, 160], rail: [5000, 150], wagons: [2000, 170] },
  },
  {
    good: ["Cement", "Цемент"],
    measure: TONNES,
    lot: 50,
    tariff: 2,
    supply: { cement: [20_000, 90] },
    demand: { hydro: [10_000, 100], ore: [5000, 95], cattle: [3000, 90] },
  },
];

/** Two towns, and the kilometres between them. */
export const ROADS: readonly (readonly [Town, Town, number])[] = [
  ["capital", "coalfield", 200],
  ["capital", "steeltown", 150],
  ["capital", "farmland", 100],
  ["capital", "forest", 250],
  ["coalfield", "steeltown", 100],
  ["coalfield", "forest", 400],
  ["steeltown", "forest", 350],
  ["steeltown", "farmland", 250],
  ["farmland", "forest", 200],
];
