import type { ReactNode } from "react";
import type { Answers, TableAnswers } from "../../import/answers";
import type { Doubt } from "../../import/doubts";
import { DoubtAnswer } from "./DoubtAnswer";
import { changeAnswers, useReviewedTable } from "./reviewState";
import { settledInRound, settledInTable, withChoice } from "./settledDoubts";

interface Props {
  readonly table: string;
  readonly ofTable: TableAnswers;
  readonly ofRound: Answers;
  readonly assumed: readonly Doubt[];
}

/** Among a table's settings: the answers to the doubts about it and about the round. */
export function AnsweredDoubts({ table, ofTable, ofRound, assumed }: Props): ReactNode {
  return [...settledInTable(table, ofTable, assumed), ...settledInRound(ofRound, assumed)].map((doubt) => (
    <DoubtAnswer
      key={doubt.code}
      doubt={doubt}
      onChange={(choice) => {
        useReviewedTable.setState(table, true);
        changeAnswers((answers) => withChoice(answers, doubt, choice));
      }}
    />
  ));
}
