import type { Firm, Thousands } from "./enterprises";

/** What each enterprise owes to whom. Arrears run from households and farms towards fuel and taxes. */
export const DEBTS: Partial<Record<Firm, Thousands>> = {
  tax: { budget: 2150 },
  budget: { hospital: 3400, schools: 2750, housing: 4100, roads: 5200, trams: 1300 },
  hospital: { heating: 2240, pharmacy: 3180, grocers: 860, water: 540 },
  schools: { heating: 2630, grocers: 1120, furniture: 740, printers: 480 },
  housing: { heating: 9800, water: 4350, gas: 3720, builders: 2900 },
  water: { grid: 5140, pipes: 1860, tax: 920 },
  heating: { power: 8450, gas: 7300, openPit: 3150, pipes: 1240 },
  trams: { grid: 3260, motors: 780, pension: 640 },
  telecom: { cables: 1150, grid: 620 },
  grid: { power: 14600, hydro: 5900, cables: 1730, tax: 2480 },
  power: { openPit: 11200, deepMine: 6750, rail: 4900, gas: 5600, tax: 3840 },
  hydro: { tax: 2950, motors: 870, pension: 1100 },
  gas: { tax: 6400, pipes: 1520, pension: 1850 },
  refinery: { tax: 7250, rail: 2680, pension: 1420 },
  fuel: { refinery: 9350, haulage: 560 },
  deepMine: { mineGear: 2870, grid: 1240, logging: 690, pension: 3300, workwear: 410 },
  openPit: { rail: 5480, explosives: 1960, fuel: 2750, mineGear: 1630, tax: 2900 },
  coke: { deepMine: 5820, rail: 1340, tax: 760 },
  explosives: { fertiliser: 1280, pension: 350 },
  mineGear: { steel: 1480, motors: 1370, foundry: 940, pension: 820 },
  quarry: { explosives: 720, fuel: 980, mineGear: 530 },
  rail: { grid: 1650, wagons: 3240, refinery: 4870, tax: 5100, pension: 2760 },
  wagons: { steel: 860, foundry: 1090, pension: 580 },
  haulage: { fuel: 2430, tyres: 1170, tax: 490 },
  port: { fuel: 1060, pension: 430 },
  ore: { explosives: 1140, rail: 1890, mineGear: 770, tax: 1260 },
  steel: { ore: 7900, coke: 8350, rail: 3600, gas: 2940, grid: 4200, tax: 3150 },
  pipes: { steel: 2250, tax: 880, pension: 510 },
  foundry: { coke: 1270, grid: 930, ore: 640 },
  tractors: { steel: 5360, tyres: 1940, foundry: 1580, motors: 820, pension: 1490 },
  cables: { tax: 1040, hydro: 760, pension: 390 },
  motors: { cables: 1310, foundry: 470, tax: 650 },
  tyres: { refinery: 2180, textiles: 730, grid: 540 },
  fertiliser: { gas: 4650, rail: 1120, tax: 830 },
  cement: { quarry: 1940, openPit: 1480, grid: 2060, rail: 870 },
  bricks: { quarry: 610, gas: 1330, haulage: 420 },
  concrete: { cement: 3780, steel: 2140, quarry: 890 },
  builders: { concrete: 5250, bricks: 2360, glass: 1180, sawmill: 1470, haulage: 950 },
  roads: { quarry: 1720, refinery: 2590, cement: 1360, tractors: 1150, haulage: 1280 },
  glass: { gas: 1410, hydro: 520, port: 280 },
  logging: { fuel: 1540, tractors: 1260, port: 670, pension: 480 },
  sawmill: { logging: 2350, hydro: 690, port: 440 },
  paper: { logging: 1980, hydro: 1570, rail: 730 },
  furniture: { sawmill: 1620, textiles: 580, glass: 310 },
  printers: { paper: 1390, telecom: 170 },
  textiles: { hydro: 940, pension: 460, tax: 370 },
  workwear: { textiles: 850, heating: 190 },
  dawnFarm: { fuel: 2860, fertiliser: 3120, tractors: 3450, elevator: 540 },
  riverFarm: { fuel: 1930, fertiliser: 2270, tractors: 2080, pension: 390 },
  cattle: { feed: 2140, grid: 710, tractors: 860 },
  poultry: { feed: 2680, gas: 840, grid: 590 },
  elevator: { dawnFarm: 3350, riverFarm: 2460, rail: 620 },
  flour: { elevator: 3840, grid: 680, tax: 450 },
  feed: { elevator: 2290, riverFarm: 1170, haulage: 380 },
  dairy: { cattle: 2520, paper: 660, water: 340, haulage: 470 },
  meat: { cattle: 1830, poultry: 1450, water: 420, tax: 560 },
  bakery: { flour: 3170, gas: 630, dairy: 390 },
  grocers: { bakery: 2640, dairy: 2910, meat: 3380, poultry: 1560, printers: 240, telecom: 310 },
  pharmacy: { glass: 470, paper: 380, telecom: 220, tax: 610 },
};

/** Recent invoices, which fall due after the cut-off. */
export const NOT_YET_DUE: Partial<Record<Firm, Thousands>> = {
  housing: { heating: 1250 },
  power: { openPit: 2400 },
  steel: { ore: 1800 },
  dawnFarm: { fuel: 640 },
  grocers: { bakery: 410 },
};

/** The most that the bank will lend to each by name. */
export const CREDIT_LIMITS: Thousands = {
  housing: 1500,
  grocers: 1200,
  builders: 1000,
  dawnFarm: 600,
  riverFarm: 400,
  trams: 300,
};

/** The most that each may owe in all after redistribution. */
export const DEBT_LIMITS: Thousands = { heating: 19000, grid: 22000, power: 29000, steel: 28000 };

/** Debtor, creditor, the most that may be owed after redistribution (null: any sum), and its cost. */
export const PAIR_LIMITS: readonly [Firm, Firm, number | null, number][] = [
  ["housing", "tax", 0, 1],
  ["housing", "pension", 0, 1],
  ["budget", "tax", 0, 1],
  ["grocers", "gas", 0, 1],
  ["housing", "gas", 6000, 0.5],
  ["steel", "tax", 8000, 0.5],
  ["steel", "ore", null, 0.5],
  ["dawnFarm", "refinery", 2000, 0.8],
  ["builders", "pension", 1000, 2],
];
