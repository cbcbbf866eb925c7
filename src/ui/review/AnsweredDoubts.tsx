import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Answers, TableAnswers } from "../../import/answers";
import { SAFE_ANSWERS, TABLE_DOUBTS, type Doubt, type TableDoubtCode } from "../../import/doubts";
import { ROUND_DOUBTS, type RoundDoubtCode } from "../../import/roundDoubts";
import { describeDoubtChoice } from "../../wording/describeDoubt";
import { Select } from "../kit/Select";
import { answerFor, changeAnswers } from "./reviewState";

const ASK_AGAIN = "askAgain";

/** The answers that were given to the doubts about a table and about the round, each open to change. */
export function AnsweredDoubts({
  table,
  ofTable,
  ofRound,
  assumed,
}: {
  table: string;
  ofTable: TableAnswers;
  ofRound: Answers;
  assumed: readonly Doubt[];
}): ReactElement {
  return (
    <>
      {(Object.keys(TABLE_DOUBTS) as TableDoubtCode[]).map((code) => {
        const taken = assumed
          .filter((doubt) => "column" in doubt)
          .find((doubt) => doubt.table === table && doubt.code === code);
        const answer = ofTable[code] ?? (taken && SAFE_ANSWERS[taken.code]);
        return (
          answer && (
            <DoubtAnswer
              key={code}
              code={code}
              answer={answer}
              onChange={(choice) => answerFor(table, { [code]: choice })}
            />
          )
        );
      })}
      {(Object.keys(ROUND_DOUBTS) as RoundDoubtCode[]).map((code) => {
        const answer = ofRound[code];
        return (
          answer && (
            <DoubtAnswer
              key={code}
              code={code}
              answer={answer}
              onChange={(choice) => changeAnswers(() => ({ [code]: choice }))}
            />
          )
        );
      })}
    </>
  );
}

function DoubtAnswer({
  code,
  answer,
  onChange,
}: {
  code: Doubt["code"];
  answer: string;
  onChange: (choice: string | undefined) => void;
}): ReactElement {
  const { t, i18n } = useTranslation(["review", "doubts"]);
  const choices: readonly string[] = { ...TABLE_DOUBTS, ...ROUND_DOUBTS }[code];
  return (
    <Select
      label={t(`doubts:${code}.title`)}
      choices={[
        ...choices.map((id) => ({ id, label: describeDoubtChoice(code, id, i18n) })),
        { id: ASK_AGAIN, label: t("doubts.askAgain") },
      ]}
      value={answer}
      onChange={(choice) => onChange(choice === ASK_AGAIN ? undefined : choice)}
    />
  );
}
