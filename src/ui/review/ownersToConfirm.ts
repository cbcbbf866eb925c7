import type { Question } from "../../import/messages";
import type { LoadSummary } from "../../worker/roundApi";

export type OwnerQuestion = Extract<Question, { code: "owner" }>;

/** The questions for the screen of owners. A single one among other questions is asked with its table. */
export function ownersToConfirm(reading: LoadSummary | null): OwnerQuestion[] {
  if (reading?.status !== "question") return [];
  const owners = reading.questions.filter((question) => question.code === "owner");
  return owners.length > 1 || reading.questions.length === 1 ? owners : [];
}
