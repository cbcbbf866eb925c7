import { X } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { editKey, withEdit, type Edit } from "../../analysis/whatIf/edit";
import { GOALS } from "../../models/amendment";
import { isWithdrawal, whatIfEdits } from "../../project/issued";
import type { Withdrawal } from "../../project/project";
import { useAnswer } from "../bridge/useAnswer";
import { Button, IconButton } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { Picker } from "../kit/Picker";
import { Answered, Busy } from "../kit/Placeholder";
import { ask } from "../state/driver";
import { useProject } from "../state/project";
import { useRecord } from "../state/record";
import { closeRoundDialog } from "../state/roundDialog";
import { useEditWords } from "../whatif/useEditWords";
import { GoalCard } from "./GoalCard";
import styles from "./Issuing.module.css";

/** Who or what drops out, and what each goal makes of that. It starts with those who refused, and with the what-if. */
export function AmendDialog(): ReactElement {
  const { t } = useTranslation(["rounds", "page"]);
  const words = useEditWords();
  const project = useProject();
  const { issued } = project;
  const [withdrawn, setWithdrawn] = useState<readonly Withdrawal[]>(() =>
    whatIfEdits(project).filter(isWithdrawal),
  );
  useEffect(() => {
    withdraw(useRecord.getState().signatures.refused, setWithdrawn);
  }, []);
  const answer = useAnswer(
    async (api) =>
      withdrawn.length > 0
        ? { issued: await api.editions.issuedTotals(), ...(await api.editions.propose(withdrawn)) }
        : null,
    [withdrawn],
  );
  const edition = (issued?.editions.length ?? 0) + 1;

  return (
    <Dialog
      wide="medium"
      title={t("amend.title", { edition })}
      onClose={closeRoundDialog}
      footer={<Button onPress={closeRoundDialog}>{t("page:common.cancel")}</Button>}
    >
      <section className={styles.withdrawals} aria-label={t("amend.who")}>
        <h3>{t("amend.who")}</h3>
        <div className={styles.pickers}>
          <EnterprisePicker
            label={t("amend.enterprise")}
            value={null}
            onChange={(enterprise) => enterprise !== null && withdraw([enterprise], setWithdrawn)}
          />
          <Picker
            label={t("amend.debt")}
            none={t("amend.noDebt")}
            find={async (api, typed) =>
              (await api.editions.findDebts(typed)).map((ref) => ({
                id: ref.row,
                label: words.debt(ref),
                ref,
              }))
            }
            chosen={null}
            onChange={(found) => found && setWithdrawn(adding([{ kind: "leave-out-debt", debt: found.ref }]))}
          />
        </div>
        <ul>
          {withdrawn.map((edit) => (
            <li key={editKey(edit)}>
              <span>{words.edit(edit)}</span>
              <IconButton
                icon={X}
                label={t("page:whatIf.undo", { edit: words.edit(edit) })}
                onPress={() => setWithdrawn(withdrawn.filter((other) => other !== edit))}
              />
            </li>
          ))}
        </ul>
      </section>
      <div className={styles.proposals}>
        {withdrawn.length === 0 ? (
          <p className={styles.prompt}>{t("amend.prompt")}</p>
        ) : answer.pending ? (
          <Busy />
        ) : (
          <Answered answer={answer}>
            {(found) =>
              found &&
              GOALS.map((goal) => (
                <GoalCard key={goal} goal={goal} proposal={found[goal]} issued={found.issued} />
              ))
            }
          </Answered>
        )}
      </div>
    </Dialog>
  );
}

type Change = (withdrawn: readonly Withdrawal[]) => Withdrawal[];

function adding(added: readonly Withdrawal[]): Change {
  return (withdrawn) => added.reduce<readonly Edit[]>(withEdit, withdrawn).filter(isWithdrawal);
}

function withdraw(enterprises: readonly number[], apply: (change: Change) => void): void {
  // A worker that has stopped is reported by the workspace.
  ask((api) => api.editions.withdrawalsOf(enterprises)).then(
    (added) => apply(adding(added)),
    () => undefined,
  );
}
