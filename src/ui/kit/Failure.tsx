import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isOutOfMemory } from "../../base/outOfMemory";
import { Callout } from "./Callout";

/** An error's own message, except for out of memory, where the user gets advice. */
export function FailureText({ message }: { message: string }): string {
  const { t } = useTranslation("solving");
  return isOutOfMemory(message) ? t("problem.outOfMemory") : message;
}

/** Replaces a view that could not be computed or rendered. */
export function ViewFailure({ message, actions }: { message: string; actions?: ReactNode }): ReactElement {
  const { t } = useTranslation("page");
  return (
    <Callout tone="danger" title={t("common.viewFailed")} actions={actions}>
      <FailureText message={message} />
    </Callout>
  );
}
