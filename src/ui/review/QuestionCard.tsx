import type { TFunction } from "i18next";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { DECIMAL_MARKS, NEGATIVE_RULES } from "../../import/answers";
import { LIKELY_HOME_CURRENCY, UNNAMED_CURRENCY } from "../../import/values/currencies";
import type { Question } from "../../import/messages";
import type { TableReport } from "../../import/reading";
import { describeBadRow, describeQuestion, ENCODING_NAMES } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { CURRENCY_BUTTONS } from "./answeringSettings";
import { likelyOwners } from "./likelyOwners";
import { answerFor, chooseCurrency } from "./reviewState";
import { DATE_ORDERS } from "../../import/values/dates";

const BAD_ROWS_SHOWN = 5;

export const MARK_NAMES = { ".": "point", ",": "comma" } as const;

interface Props {
  readonly question: Question;
  /** The table on the screen, and all of them. */
  readonly table: TableReport;
  readonly tables: readonly TableReport[];
}

export function QuestionCard(props: Props): ReactElement {
  const { question } = props;
  const { t, i18n } = useTranslation("review");
  const replies = repliesTo(props, t).map(([label, reply]) => (
    <Button key={label} onPress={reply}>
      {label}
    </Button>
  ));
  const byColumns =
    question.code === "columns" || question.code === "rivalColumns" || question.code === "noHeader";
  return (
    <Callout tone="warning" title={describeQuestion(question, i18n)} actions={replies.length > 0 && replies}>
      {byColumns && t("chooseColumns")}
      {(question.code === "mixedEncodings" || question.code === "unknownEncoding") && t("chooseEncoding")}
      {question.code === "owner" && t("chooseOwner")}
      {(question.code === "homeCurrency" || question.code === "quotedIn") &&
        t("question.otherHomeCurrency", { ns: "reading" })}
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

function repliesTo(
  { question, table, tables }: Props,
  t: TFunction<"review">,
): [label: string, reply: () => void][] {
  switch (question.code) {
    case "decimal":
    case "mixedDecimals":
      return DECIMAL_MARKS.map((decimal) => [
        t(`decimal.${MARK_NAMES[decimal]}`),
        () => answerFor(question.table, { decimal }),
      ]);
    case "dateOrder":
      return DATE_ORDERS.map((dates) => [t(`dates.${dates}`), () => answerFor(question.table, { dates })]);
    case "negative":
      return NEGATIVE_RULES.map((negative) => [
        t(`negative.${negative}`),
        () => answerFor(question.table, { negative }),
      ]);
    case "owner":
      return likelyOwners(table, tables).map((owner) => [owner, () => answerFor(question.table, { owner })]);
    case "badRows":
      return [
        [
          t("skipBadRows", { count: question.count }),
          () => answerFor(question.table, { skipBadRows: question.digest }),
        ],
      ];
    case "badFile":
      return [[t("leaveOut"), () => answerFor(question.table, { skipBadFile: true })]];
    case "mixedEncodings":
    case "unknownEncoding": {
      // Choosing the encoding that is shown already would be no change, and so no answer.
      const likely = new Set(["utf-8", "windows-1251", "windows-1252", table.encoding ?? "utf-8"] as const);
      return [...likely].map((encoding) => [
        ENCODING_NAMES[encoding],
        () => answerFor(question.table, { encoding }),
      ]);
    }
    case "homeCurrency":
      return [...new Set([LIKELY_HOME_CURRENCY, ...question.currencies])]
        .slice(0, CURRENCY_BUTTONS)
        .map((homeCurrency) => [homeCurrency, () => answerFor(question.table, { homeCurrency })]);
    case "quotedIn":
      return question.currencies
        .slice(0, CURRENCY_BUTTONS)
        .map((quotedIn) => [quotedIn, () => answerFor(question.table, { quotedIn })]);
    case "currency":
      if (question.currencies.length > CURRENCY_BUTTONS) return [];
      return question.currencies
        .filter((currency) => currency !== UNNAMED_CURRENCY)
        .map((currency) => [currency, () => chooseCurrency(currency)]);
    default:
      return [];
  }
}
