import { Undo2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { PartyPair } from "../../import/party";
import { Button, IconButton } from "../kit/Button";
import { offerSources } from "../state/files";
import { useProject } from "../state/project";
import styles from "./DataTab.module.css";

const DECISIONS = ["merges", "dismissed"] as const;
type Decision = (typeof DECISIONS)[number];

function decide(decision: Decision, change: (pairs: PartyPair[]) => PartyPair[]): void {
  const { files, answers } = useProject.getState().sources;
  offerSources({ files, answers: { ...answers, [decision]: change(answers[decision]) } });
}

export function DuplicateActions({ pair, disabled }: { pair: PartyPair; disabled: boolean }): ReactElement {
  const { t } = useTranslation("review");
  return (
    <span className={styles.buttons}>
      {DECISIONS.map((decision) => (
        <Button
          key={decision}
          isDisabled={disabled}
          onPress={() => decide(decision, (pairs) => [...pairs, pair])}
        >
          {t(`data.decide.${decision}`)}
        </Button>
      ))}
    </span>
  );
}

/** The pairs that were merged or kept apart, each of which can be undone. */
export function Decisions(): ReactNode {
  const { t } = useTranslation("review");
  const answers = useProject(({ sources }) => sources.answers);
  const decided = DECISIONS.flatMap((decision) => answers[decision].map((pair) => ({ decision, pair })));
  if (decided.length === 0) return null;
  return (
    <ul className={styles.decisions} aria-label={t("data.decisions")}>
      {decided.map(({ decision, pair }) => {
        const text = t(`data.decided.${decision}`, { first: pair[0].name, second: pair[1].name });
        const undo = (): void => decide(decision, (pairs) => pairs.filter((other) => other !== pair));
        return (
          <li key={JSON.stringify(pair)}>
            {text}
            <IconButton icon={Undo2} label={t("data.undo", { text })} onPress={undo} />
          </li>
        );
      })}
    </ul>
  );
}
