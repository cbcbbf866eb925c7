import type { TFunction } from "i18next";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { DECIMAL_MARKS, NEGATIVE_RULES } from "../../import/answers";
import type { Question } from "../../import/messages";
import { describeBadRow, describeQuestion } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { answerFor, changeAnswers } from "./reviewState";

const BAD_ROWS_SHOWN = 5;
/** More currencies than this are chosen from the list among the settings. */
const CURRENCY_BUTTONS = 5;

export const MARK_NAMES = { ".": "point", ",": "comma" } as const;

export function QuestionCard({ question }: { question: Question }): ReactElement {
  const { t, i18n } = useTranslation("review");
  const replies = repliesTo(question, t).map(([label, reply]) => (
    <Button key={label} onPress={reply}>
      {label}
    </Button>
  ));
  const byColumns =
    question.code === "columns" || question.code === "rivalColumns" || question.code === "noHeader";
  return (
    <Callout tone="warning" title={describeQuestion(question, i18n)} actions={replies.length > 0 && replies}>
      {byColumns && t("chooseColumns")}
      {question.code === "badRows" && (
        <ul>
          {question.first.slice(0, BAD_ROWS_SHOWN).map((note) => (
            <li key={note.line}>{describeBadRow(note, i18n)}</li>
          ))}
          {question.count > BAD_ROWS_SHOWN && <li>{t("moreBadRows")}</li>}
        </ul>
      )}
    </Callout>
  );
}

function repliesTo(question: Question, t: TFunction<"review">): [label: string, reply: () => void][] {
  switch (question.code) {
    case "decimal":
    case "mixedDecimals":
      return DECIMAL_MARKS.map((decimal) => [
        t(`decimal.${MARK_NAMES[decimal]}`),
        () => answerFor(question.table, { decimal }),
      ]);
    case "negative":
      return NEGATIVE_RULES.map((negative) => [
        t(`negative.${negative}`),
        () => answerFor(question.table, { negative }),
      ]);
    case "badRows":
      return [[t("skipBadRows"), () => answerFor(question.table, { skipBadRows: true })]];
    case "currency":
      if (question.currencies.length > CURRENCY_BUTTONS) return [];
      return question.currencies.map((currency) => [currency, () => changeAnswers(() => ({ currency }))]);
    default:
      return [];
  }
}
