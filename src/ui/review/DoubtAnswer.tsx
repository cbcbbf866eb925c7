import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { describeDoubtChoice } from "../../wording/describeDoubt";
import { Select } from "../kit/Select";
import type { SettledDoubt } from "./settledDoubts";

const ASK_AGAIN = "askAgain";

interface Props {
  readonly doubt: SettledDoubt;
  readonly hideLabel?: boolean;
  readonly onChange: (choice: string | undefined) => void;
}

/** The answer to one doubt, open to change. A safe answer was never asked for, so it cannot be taken back. */
export function DoubtAnswer({
  doubt: { code, answer, choices, assumed },
  hideLabel,
  onChange,
}: Props): ReactElement {
  const { t, i18n } = useTranslation(["review", "doubts"]);
  return (
    <Select
      label={t(`doubts:${code}.title`)}
      hideLabel={hideLabel}
      choices={[
        ...choices.map((id) => ({ id, label: describeDoubtChoice(code, id, i18n) })),
        ...(assumed.length === 0 ? [{ id: ASK_AGAIN, label: t("doubts.askAgain") }] : []),
      ]}
      value={answer}
      onChange={(choice) => onChange(choice === ASK_AGAIN ? undefined : choice)}
    />
  );
}
