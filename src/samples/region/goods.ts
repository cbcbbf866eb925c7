import type { Bilingual } from "../sampleTables";
import type { Firm, Town } from "./enterprises";

/** The value offered or wanted, in thousands, and the price asked or the most paid. */
export type OffersByFirm = Partial<Record<Firm, readonly [thousands: number, price: number]>>;

interface Market {
  readonly good: Bilingual;
  readonly supply: OffersByFirm;
  readonly demand: OffersByFirm;
}

const COAL: Bilingual = ["Coal, t", "Уголь, т"];

export const MARKETS: readonly Market[] = [
  {
    good: COAL,
    supply: { deepMine: [2400, 80], openPit: [3000, 60] },
    demand: {
      schools: [450, 85],
      hospital: [600, 65],
      paper: [900, 70],
      bricks: [480, 62],
      steel: [1200, 70],
    },
  },
  {
    good: ["Rolled steel, t", "Прокат, т"],
    supply: { steel: [6000, 500] },
    demand: {
      rail: [2500, 520],
      gas: [1500, 550],
      refinery: [1000, 500],
      port: [400, 450],
      tractors: [1000, 520],
    },
  },
  {
    good: ["Grain, t", "Зерно, т"],
    supply: { dawnFarm: [2400, 200], riverFarm: [1600, 160] },
    demand: { port: [1200, 210], poultry: [800, 180], flour: [1000, 200] },
  },
  {
    good: ["Food parcels", "Продуктовые наборы"],
    supply: { grocers: [3500, 25] },
    demand: { deepMine: [900, 25], openPit: [750, 30], rail: [1000, 25], pension: [1200, 28] },
  },
  {
    good: ["Flats, m²", "Квартиры, м²"],
    supply: { builders: [4000, 800], housing: [3000, 600] },
    demand: { gas: [2400, 850], refinery: [1600, 800], hydro: [1200, 700] },
  },
  {
    good: ["Tractors", "Тракторы"],
    supply: { tractors: [2400, 40000] },
    demand: {
      openPit: [800, 45000],
      ore: [400, 40000],
      quarry: [400, 42000],
      logging: [400, 35000],
      sawmill: [400, 40000],
    },
  },
  {
    good: ["Sawn timber, m³", "Пиломатериалы, м³"],
    supply: { sawmill: [1500, 150] },
    demand: { deepMine: [600, 160], rail: [750, 150], wagons: [300, 170] },
  },
  {
    good: ["Cement, t", "Цемент, т"],
    supply: { cement: [1800, 90] },
    demand: { hydro: [900, 100], ore: [450, 95], cattle: [270, 90] },
  },
];

/** Two towns, the cost of carrying a unit of value either way, and the good if the rate is for one alone. */
export const ROADS: readonly [Town, Town, number, Bilingual?][] = [
  ["capital", "coalfield", 0.04],
  ["capital", "steeltown", 0.03],
  ["capital", "farmland", 0.02],
  ["capital", "forest", 0.05],
  ["coalfield", "steeltown", 0.02],
  ["coalfield", "forest", 0.08],
  ["steeltown", "forest", 0.07],
  ["steeltown", "farmland", 0.05],
  ["farmland", "forest", 0.04],
  ["capital", "coalfield", 0.15, COAL],
  ["coalfield", "forest", 0.25, COAL],
];
