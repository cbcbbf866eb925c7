import { useState } from "react";
import type { Question } from "../../import/messages";

export function tableOf(question: Question): string | null {
  return "table" in question ? question.table : null;
}

/** Every question that has been `open` while the review has been, answered or not. */
export function useAskedQuestions(open: readonly Question[]): readonly Question[] {
  const [asked, setAsked] = useState(open);
  const added = open.filter(
    (question) =>
      !asked.some((known) => known.code === question.code && tableOf(known) === tableOf(question)),
  );
  if (added.length > 0) setAsked([...asked, ...added]);
  return asked;
}
