import { Check } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { CODE_DIGITS } from "../../analysis/amending/statementCode";
import type { StatementFound } from "../../round/signing";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { LineField } from "../kit/LineField";
import { Answered, Busy } from "../kit/Placeholder";
import { useIsClosed } from "../state/record";
import { closeRoundDialog } from "../state/roundDialog";
import { recordReplies } from "./replies";

/** Tells whose statement a code is, of which edition, and whether it still holds. */
export function CodeDialog(): ReactElement {
  const { t } = useTranslation("rounds");
  const [typed, setTyped] = useState("");
  const [marked, setMarked] = useState<string | null>(null);
  const digits = typed.replace(/\D/g, "");
  const isWhole = digits.length >= CODE_DIGITS;
  const answer = useAnswer(
    async (api) => (isWhole ? api.record.findStatement(digits) : null),
    [isWhole && digits],
  );

  // The field is emptied for the next statement of the pile.
  function mark({ enterprise, name }: StatementFound): void {
    recordReplies([enterprise], "signed");
    setMarked(name);
    setTyped("");
  }
  return (
    <Dialog title={t("code.title")} onClose={closeRoundDialog}>
      <LineField
        autoFocus
        label={t("code.label")}
        placeholder="0000-0000-0000"
        value={typed}
        onChange={setTyped}
      />
      <div role="status" data-testid="statement-found" data-value={answer.value?.state}>
        {!isWhole ? (
          <p>{marked === null || typed ? t("code.hint") : t("code.marked", { name: marked })}</p>
        ) : answer.pending ? (
          <Busy />
        ) : (
          <Answered answer={answer}>
            {(found) =>
              found ? (
                <Finding found={found} onMark={() => mark(found)} />
              ) : (
                <Callout tone="danger">{t("code.unknown")}</Callout>
              )
            }
          </Answered>
        )}
      </div>
    </Dialog>
  );
}

function Finding({
  found: { name, editions, state },
  onMark,
}: {
  found: StatementFound;
  onMark: () => void;
}): ReactElement {
  const { t } = useTranslation("rounds");
  const isClosed = useIsClosed();
  const holds = state === "current" || state === "reduced";
  return (
    <Callout tone={holds ? "info" : "warning"} title={name}>
      <p>
        {t(editions.length === 1 ? "code.edition" : "code.editions", { list: editions.join(", ") })}{" "}
        {t(`code.${state}`)}
      </p>
      {holds && !isClosed && (
        <div>
          <Button icon={Check} onPress={onMark}>
            {t("code.mark")}
          </Button>
        </div>
      )}
    </Callout>
  );
}
