import { tableFile, type Bilingual, type SampleFile, type SampleLanguage } from "./sampleTables";

const BAKERY: Bilingual = ["Bakery", "Пекарня"];
const MILL: Bilingual = ["Mill", "Мельница"];
const FARM: Bilingual = ["Farm", "Ферма"];
const POWER: Bilingual = ["Power Station", "Электростанция"];
const GARAGE: Bilingual = ["Garage", "Автобаза"];

/**
 * Two circles share the mill's debt to the farm: 40 goes round four firms and 30 round three, which clears 250
 * of 400. What is left is a chain from the bakery, along which a loan of 30 clears 90 more.
 */
const DEBTS = [
  [BAKERY, MILL, 90],
  [MILL, FARM, 100],
  [FARM, POWER, 80],
  [POWER, BAKERY, 40],
  [FARM, GARAGE, 60],
  [GARAGE, MILL, 30],
];

export function lessonFiles(language: SampleLanguage): SampleFile[] {
  return [tableFile("debts", ["debtor", "creditor", "amount"], DEBTS, language)];
}
