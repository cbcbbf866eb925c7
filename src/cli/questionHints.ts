import { UNNAMED_CURRENCY } from "../import/values/currencies";
import type { i18n, TFunction } from "i18next";
import { choicesFor, type Doubt } from "../import/doubts";
import type { Question } from "../import/messages";
import type { ReadingReport } from "../import/reading";
import { describeDoubt } from "../wording/describeDoubt";
import { describeBadRow, describeQuestion } from "../wording/describeReading";
import { describeUnit } from "../wording/describeSolving";
import { flagOf } from "./options";

/**
 * A question, followed by the flags that answer it. Among several tables they are narrowed to the one in
 * question: `--column debtor=1` would otherwise overrule the headers of all the others too.
 */
export function describeQuestionWithFlags(question: Question, tableCount: number, translator: i18n): string {
  const t = translator.getFixedT(null, "terminal");
  const scope = "table" in question && tableCount > 1 ? `--for "${question.table}" ` : "";
  const [first, second] = flagsFor(question, t).map((flags) => scope + flags);
  const flags = second ? t("hint.either", { first, second }) : first;
  const badRows =
    question.code === "badRows" ? question.first.map((note) => describeBadRow(note, translator)) : [];
  return [describeQuestion(question, translator), ...badRows, t("hint.answer", { flags })].join("\n  ");
}

export function describeDoubtWithFlags(
  doubt: Doubt,
  { tables, unit }: ReadingReport,
  translator: i18n,
): string {
  const scope = "table" in doubt && tables.length > 1 ? `--for "${doubt.table}" ` : "";
  const choices = choicesFor(doubt).map((choice) => `${scope}${flagOf(doubt.code)} ${choice}`);
  const flags = new Intl.ListFormat(translator.language, { type: "disjunction" }).format(choices);
  const text = describeDoubt(doubt, describeUnit(unit, translator), translator);
  return `${text}\n  ${translator.t("terminal:hint.answer", { flags })}`;
}

function flagsFor(question: Question, t: TFunction<"terminal">): string[] {
  const headerRow = `--header-row ${t("hint.line")}`;
  switch (question.code) {
    case "columns":
      return [
        question.missing.map((field) => `--column ${field}=${t("hint.header")}`).join(" "),
        `--table ${t("hint.kind")}, ${headerRow}, --encoding ${t("hint.name")}`,
      ];
    case "rivalColumns":
      return [t("hint.header"), t("hint.number")].map((column) => `--column ${question.field}=${column}`);
    case "noHeader":
      return ["--column debtor=1 --column creditor=2 --column amount=3", headerRow];
    case "unknownEncoding":
    case "mixedEncodings":
      return [`--encoding ${t("hint.name")}`];
    case "badFile":
      return ["--leave-out"];
    case "owner":
      return [`--owner ${question.suggested ? JSON.stringify(question.suggested) : t("hint.name")}`];
    case "decimal":
    case "mixedDecimals":
      return ["--decimal .", "--decimal ,"];
    case "dateOrder":
      return ["--dates dmy", "--dates mdy"];
    case "negative":
      return ["--negative reverse", "--negative skip"];
    case "badRows":
      return ["--skip-bad-rows"];
    case "homeCurrency":
      return [`--home-currency ${t("hint.code")}`];
    case "quotedIn":
      return [`--quoted-in ${t("hint.code")}`];
    case "currency": {
      const isPair = question.currencies.length === 2 && !question.currencies.includes(UNNAMED_CURRENCY);
      const codes = isPair ? question.currencies : [t("hint.code")];
      return codes.map((code) => `--currency ${code}`);
    }
  }
}
