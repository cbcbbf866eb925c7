import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { editKey } from "../../analysis/whatIf/edit";
import { useAnswer } from "../bridge/useAnswer";
import { Callout } from "../kit/Callout";
import { Confirm } from "../kit/Confirm";
import { Answered } from "../kit/Placeholder";
import { wouldLoseWork } from "../persistence/autosave";
import { useParticulars } from "../state/particulars";
import { useProject } from "../state/project";
import { closeRoundDialog } from "../state/roundDialog";
import { useEditWords } from "../whatif/useEditWords";
import { issuePlan } from "./editions";
import styles from "./Issuing.module.css";

export function IssueDialog(): ReactElement {
  const { t } = useTranslation(["rounds", "solving"]);
  const words = useEditWords();
  const edits = useProject((project) => project.edits);
  const signers = useAnswer((api) => api.editions.signerCount());
  const isUndated = useParticulars(({ date }) => date === "");
  const [failed, setFailed] = useState(false);
  return (
    <Confirm
      title={t("issue.title")}
      action={t("issue.confirm")}
      isDisabled={signers.pending}
      onConfirm={() => setFailed(!issuePlan())}
      onClose={closeRoundDialog}
    >
      <Answered answer={signers}>{(total) => <p>{t("issue.lead", { total })}</p>}</Answered>
      <ul className={styles.points}>
        <li>{t("issue.frozen")}</li>
        <li>{t("issue.codes")}</li>
        <li>{t("issue.later")}</li>
      </ul>
      {edits.length > 0 && (
        <Callout tone="warning" title={t("issue.edits")}>
          <ul>
            {edits.map((edit) => (
              <li key={editKey(edit)}>{words.edit(edit)}</li>
            ))}
          </ul>
        </Callout>
      )}
      {isUndated && <Callout tone="info">{t("issue.undated")}</Callout>}
      {wouldLoseWork() && <Callout tone="warning">{t("issue.unsaved")}</Callout>}
      {failed && <Callout tone="danger">{t("solving:problem.outOfMemory")}</Callout>}
    </Confirm>
  );
}
