import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { describeProblem, describeQuestion } from "../../wording/describeReading";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { discardDraft } from "../state/files";
import { useRound } from "../state/round";

/** Opens by itself when the files on offer raise a question or are refused. */
export function Review(): ReactNode {
  const { t, i18n } = useTranslation("page");
  const reading = useRound((state) => state.draft?.reading);
  if (!reading || reading.status === "read") return null;
  const messages =
    reading.status === "refused"
      ? [describeProblem(reading.problem, i18n)]
      : reading.questions.map((question) => describeQuestion(question, i18n));
  return (
    <Dialog title={t("files.title")} onClose={discardDraft}>
      {messages.map((message) => (
        <Callout key={message} tone="danger">
          {message}
        </Callout>
      ))}
    </Dialog>
  );
}
