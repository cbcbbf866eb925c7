import { dialog } from "./documents/dialog";
import { texts } from "./documents/texts";
import { report } from "./documents/report";
import { workbook } from "./documents/workbook";

export const documents = { ...texts, report, workbook, dialog } as const;
