import { desk } from "./documents/desk";
import { papers } from "./documents/papers";
import { report } from "./documents/report";
import { workbook } from "./documents/workbook";

export const documents = { ...papers, report, workbook, desk } as const;
