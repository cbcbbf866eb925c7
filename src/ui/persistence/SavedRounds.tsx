import { Download, Trash2 } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button, IconButton } from "../kit/Button";
import { Card } from "../kit/Card";
import { Confirm } from "../kit/Confirm";
import { useNamesHidden } from "../state/names";
import styles from "./Persistence.module.css";
import { continueRound, saveRoundAsFile } from "./projectFiles";
import { removeRound, useSavedRounds, type ListedRound } from "./roundList";

/** The start screen's offer to continue saved work. */
export function RecentRounds({ otherwise }: { otherwise: ReactNode }): ReactNode {
  const { t } = useTranslation("persistence");
  const rounds = useSavedRounds();
  if (!rounds?.length) return otherwise;
  return (
    <Card title={t("rounds.title")}>
      <RoundList rounds={rounds} canOpen />
    </Card>
  );
}

export function RoundList({
  rounds,
  canOpen,
}: {
  rounds: readonly ListedRound[];
  canOpen: boolean;
}): ReactElement {
  return (
    <ul className={styles.rounds}>
      {rounds.map((round) => (
        <Round key={round.id} round={round} canOpen={canOpen} />
      ))}
    </ul>
  );
}

function Round({ round, canOpen }: { round: ListedRound; canOpen: boolean }): ReactElement {
  const { t, i18n } = useTranslation(["persistence", "rounds", "present"]);
  const [asking, setAsking] = useState(false);
  const { id, savedAt, open, number, editions, signatures, isClosed, isCopy } = round;
  const isHidden = useNamesHidden();
  const name = round.name ? (isHidden ? t("present:labels.round") : round.name) : t("rounds.unnamed");
  const time = new Date(savedAt).toLocaleString(i18n.language, { dateStyle: "medium", timeStyle: "short" });
  const facts = [
    number && !isHidden && t("rounds:history.round", { name: number }),
    editions > 0 && t(`rounds:standing.${isClosed ? "closed" : "issued"}`, { edition: editions }),
    signatures > 0 && t("rounds.signatures", { total: signatures }),
    isCopy && t("rounds.copy"),
    time,
    open && t("rounds.inUse"),
  ];
  return (
    <li>
      <div>
        {canOpen ? (
          <Button variant="link" onPress={() => continueRound(id, name)}>
            <span>{name}</span>
          </Button>
        ) : (
          <span>{name}</span>
        )}
        <small>{facts.filter(Boolean).join(" · ")}</small>
      </div>
      <IconButton
        icon={Download}
        label={t("rounds.download", { name })}
        onPress={() => saveRoundAsFile(id, name)}
      />
      <IconButton
        icon={Trash2}
        label={t("rounds.remove", { name })}
        isDisabled={open}
        onPress={() => setAsking(true)}
      />
      {asking && (
        <Confirm
          title={t("rounds.removeTitle")}
          action={t("rounds.confirm")}
          onConfirm={() => void removeRound(id).catch(() => setAsking(false))}
          onClose={() => setAsking(false)}
        >
          <p>{t("rounds.removeText", { name })}</p>
        </Confirm>
      )}
    </li>
  );
}
