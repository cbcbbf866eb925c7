import type { Question } from "../../import/messages";
import { UNNAMED_CURRENCY } from "../../import/values/currencies";

/** The settings of a table that a question can be about. */
export type TableSetting =
  | "columns"
  | "header"
  | "encoding"
  | "decimal"
  | "dates"
  | "negative"
  | "currency"
  | "homeCurrency"
  | "quotedIn"
  | "owner";

/** More currencies than this are chosen from a list. */
export const CURRENCY_BUTTONS = 5;

const SETTINGS_OF: Record<Question["code"], readonly TableSetting[]> = {
  columns: ["columns"],
  rivalColumns: ["columns"],
  noHeader: ["columns", "header"],
  unknownEncoding: ["encoding"],
  mixedEncodings: ["encoding"],
  owner: ["owner"],
  decimal: ["decimal"],
  mixedDecimals: ["decimal"],
  dateOrder: ["dates"],
  negative: ["negative"],
  homeCurrency: ["homeCurrency"],
  quotedIn: ["quotedIn"],
  currency: ["currency"],
  badRows: [],
  badFile: [],
};

/**
 * The settings that answer the `open` questions, and those that can take back the answer to an `asked` one.
 * A question with a button for every answer needs no setting beside it.
 */
export function answeringSettings(open: readonly Question[], asked: readonly Question[]): Set<TableSetting> {
  const byButtons = open.filter(hasEveryButton).flatMap(({ code }) => SETTINGS_OF[code]);
  const settings = [...open, ...asked].flatMap(({ code }) => SETTINGS_OF[code]);
  return new Set(settings.filter((setting) => !byButtons.includes(setting)));
}

function hasEveryButton(question: Question): boolean {
  if (question.code === "currency")
    return question.currencies.length <= CURRENCY_BUTTONS && !question.currencies.includes(UNNAMED_CURRENCY);
  return ["decimal", "mixedDecimals", "dateOrder", "negative"].includes(question.code);
}
