import { clauses } from "./documents/clauses";
import { dialog } from "./documents/dialog";
import { editions } from "./documents/editions";
import { money } from "./documents/money";
import { pdf } from "./documents/pdf";
import { postings } from "./documents/postings";
import { reconciliation } from "./documents/reconciliation";
import { shipping } from "./documents/shipping";
import { texts } from "./documents/texts";
import { report } from "./documents/report";
import { workbook } from "./documents/workbook";

export const documents = {
  ...texts,
  clauses,
  editions,
  money,
  pdf,
  postings,
  reconciliation,
  report,
  shipping,
  workbook,
  dialog,
} as const;
