import { type Random, splitMix32 } from "../../base/random";
import { invoiceCells } from "../region/invoices";
import { tableFile, type Bilingual, type Cell, type SampleFile, type SampleLanguage } from "../sampleTables";
import { drawDebts, type Debt } from "./debts";
import { SECTORS } from "./economy";
import { drawEnterprises, type Enterprise } from "./enterprises";
import { fillIn } from "./names";

const SEED = 1;
const DISTRICT: Bilingual = ["*", "*ий"];
/** Real registers have gaps. */
const BLANK_SHARE = 0.006;

/** Both languages have the same enterprises and the same debts. */
export function largeRegionFiles(language: SampleLanguage): SampleFile[] {
  const random = splitMix32(SEED);
  const enterprises = drawEnterprises(random);
  return [
    tableFile(
      "debts",
      ["debtor", "creditor", "amount", "document", "date", "due", "vat"],
      drawDebts(enterprises, random).map(debtRow),
      language,
    ),
    tableFile(
      "enterprises",
      ["enterprise", "district", "industry", "ownership", "headcount"],
      enterprises.map((enterprise) => enterpriseRow(enterprise, random)),
      language,
    ),
  ];
}

function debtRow({ debtor, creditor, kopecks }: Debt, index: number): Cell[] {
  const isSale = !SECTORS[creditor.sector].levies;
  return [
    debtor.name,
    creditor.name,
    kopecks / 100,
    ...invoiceCells(index + 1, kopecks, { isSale, isDue: true }),
  ];
}

function enterpriseRow({ name, sector, district, ownership, headcount }: Enterprise, random: Random): Cell[] {
  const { industry, isPublic } = SECTORS[sector];
  const attributes = [fillIn(DISTRICT, district.town), industry, ownership, headcount];
  return [name, ...attributes.map((value) => (isPublic || random() >= BLANK_SHARE ? value : ""))];
}
