import { FilePen, Save } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { isoDate, monthLater, parseIsoDate } from "../../ledger/dates";
import type { InputFile } from "../../project/project";
import { listNames } from "../../wording/describeReading";
import { messageOf } from "../bridge/bridge";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Confirm } from "../kit/Confirm";
import { DateField } from "../kit/DateField";
import { FailureText } from "../kit/Failure";
import { LineField } from "../kit/LineField";
import { Answered } from "../kit/Placeholder";
import { Switch } from "../kit/Switch";
import { useFormat } from "../kit/useFormat";
import { saveProjectFile } from "../persistence/projectFiles";
import { useParticulars } from "../state/particulars";
import { useProject } from "../state/project";
import { useIsClosed, useRecord } from "../state/record";
import { closeRoundDialog, openRoundDialog } from "../state/roundDialog";
import { closeAndStartNext } from "./closing";
import styles from "./Issuing.module.css";

type Stage = "open" | "busy" | "unsaved" | "filed";

export function CloseDialog({ files }: { files: readonly InputFile[] }): ReactElement {
  const { t, i18n } = useTranslation(["rounds", "page"]);
  const format = useFormat();
  const lastCutOff = useProject(({ issued }) => issued?.settings.cutOff ?? "");
  const isClosed = useIsClosed();
  const answer = useAnswer(async (api) => ({
    ...(await api.record.leftOver()),
    ...(await api.record.progress()),
    refusers: await api.record.refusers(),
  }));
  const [cutOff, setCutOff] = useState(lastCutOff && isoDate(monthLater(parseIsoDate(lastCutOff))));
  const [isCutOffWrong, setIsCutOffWrong] = useState(false);
  const [isOverruled, setIsOverruled] = useState(isClosed);
  const [carriesLoans, setCarriesLoans] = useState(true);
  const [lender, setLender] = useState(useParticulars.getState().lender);
  const [stage, setStage] = useState<Stage>("open");
  const [failure, setFailure] = useState<string | null>(null);
  const needsLender = carriesLoans && (answer.value?.borrowed ?? 0) > 0;

  const refusers = answer.value?.refusers ?? [];
  const ofRefusers = { context: refusers.length === 1 ? ("sole" as const) : undefined };
  const isUnanswered =
    isCutOffWrong || (refusers.length > 0 && !isOverruled) || (needsLender && lender.trim() === "");

  async function close(): Promise<void> {
    setStage("busy");
    try {
      const choices = {
        lender: needsLender ? lender.trim() : undefined,
        cutOff,
        files,
        isFiled: stage === "filed",
      };
      if (!(await closeAndStartNext(choices))) setStage("unsaved");
    } catch (error) {
      setFailure(messageOf(error));
      setStage(stage);
    }
  }
  const save = (
    <Button
      icon={Save}
      onPress={() => void saveProjectFile().then((isSaved) => isSaved && setStage("filed"))}
    >
      {t("close.save")}
    </Button>
  );

  return (
    <Confirm
      title={t(isClosed ? "close.again" : "close.title")}
      action={t(isClosed ? "close.start" : "close.confirm")}
      isDisabled={answer.pending || stage === "busy" || stage === "unsaved" || isUnanswered}
      onConfirm={() => void close()}
      // Closing cannot be called off, and the user must see how it ends.
      onClose={() => stage !== "busy" && closeRoundDialog()}
    >
      <Answered answer={answer}>
        {({ remaining, outside, borrowed, pool, counts: { again, waiting } }) => (
          <>
            {refusers.length > 0 && (
              <Callout tone="danger" title={t("close.refused", { names: listNames(refusers, i18n) })}>
                <div className={styles.refusal}>
                  <p>{t("close.refusedText", ofRefusers)}</p>
                  {!isClosed && (
                    <Button
                      variant="primary"
                      icon={FilePen}
                      onPress={() => openRoundDialog({ kind: "amend" })}
                    >
                      {t("close.amend", ofRefusers)}
                    </Button>
                  )}
                  <Switch isSelected={isOverruled} onChange={setIsOverruled}>
                    {t("close.overrule", ofRefusers)}
                  </Switch>
                </div>
              </Callout>
            )}
            {again + waiting > 0 && !isClosed && (
              <Callout tone="warning">{t("close.unsigned", { total: again + waiting })}</Callout>
            )}
            <div>
              <p>{t("close.lead")}</p>
              <ul className={styles.points}>
                <li>{t("close.remaining", { amount: format.amount(remaining) })}</li>
                {outside > 0 && <li>{t("close.outside", { amount: format.amount(outside) })}</li>}
                {pool !== null && <li>{t("close.pool", { amount: format.decimal(pool) })}</li>}
                <li>{t("close.tables")}</li>
                {files.length > 0 && (
                  <li>{t("close.files", { names: files.map(({ name }) => name).join(", ") })}</li>
                )}
              </ul>
            </div>
            {borrowed > 0 && (
              <Switch isSelected={carriesLoans} onChange={setCarriesLoans}>
                {t("close.loans", { amount: format.amount(borrowed) })}
              </Switch>
            )}
          </>
        )}
      </Answered>
      {needsLender && (
        <LineField
          label={t("close.lender")}
          placeholder={t("close.lenderHint")}
          value={lender}
          onChange={setLender}
        />
      )}
      {lastCutOff && (
        <DateField label={t("close.cutOff")} value={cutOff} onChange={setCutOff} onWrong={setIsCutOffWrong} />
      )}
      {(stage === "unsaved" || stage === "filed") && (
        <Callout tone={stage === "filed" ? "info" : "danger"}>
          {t(`close.${stage}`)}
          {stage === "unsaved" && <div>{save}</div>}
        </Callout>
      )}
      {failure !== null && (
        <Callout tone="danger">
          <FailureText message={failure} />
        </Callout>
      )}
    </Confirm>
  );
}

export function ReopenDialog(): ReactElement {
  const { t } = useTranslation("rounds");
  function reopen(): void {
    useRecord.setState({ closed: "" });
    closeRoundDialog();
  }
  return (
    <Confirm
      title={t("close.reopenTitle")}
      action={t("close.reopen")}
      onConfirm={reopen}
      onClose={closeRoundDialog}
    >
      <p>{t("close.reopenText")}</p>
    </Confirm>
  );
}
