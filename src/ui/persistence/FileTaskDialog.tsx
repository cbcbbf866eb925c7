import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { describeProjectProblem } from "../../project/problems";
import type { OpenedFile } from "../../worker/persistenceApi";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Confirm } from "../kit/Confirm";
import { Dialog } from "../kit/Dialog";
import { FailureText } from "../kit/Failure";
import { Progress } from "../kit/Progress";
import { AskForNames } from "../present/HiddenNames";
import { useNamesHidden } from "../state/names";
import { wouldLoseWork } from "./autosave";
import { continueRound, dismissFileTask, enterOpenedFile, useFileTask, type UnderWay } from "./projectFiles";
import { Fingerprint, VerdictView } from "./Verdict";

export function FileTaskDialog(): ReactNode {
  const { t, i18n } = useTranslation(["persistence", "audit"]);
  const task = useFileTask();
  const isHidden = useNamesHidden();
  if (!task) return null;
  const name = isHidden ? "•••" : task.name;
  switch (task.kind) {
    case "busy":
      return <Waiting {...task} name={name} />;
    case "opened":
      return (
        <AskForNames onCancel={dismissFileTask}>
          <OpenQuestion name={name} opened={task.opened} hasTwin={task.hasTwin} />
        </AskForNames>
      );
    case "elsewhere":
      return (
        <Confirm
          title={t("file.elsewhere")}
          action={t("file.tryAgain")}
          onConfirm={() => continueRound(task.id, task.name)}
          onClose={dismissFileTask}
        >
          <p>{t("file.elsewhereText")}</p>
        </Confirm>
      );
    case "rejected":
      return (
        <AskForNames onCancel={dismissFileTask}>
          <Message title={t("file.rejected", { name })}>
            <Callout tone="danger">{describeProjectProblem(task.problem, i18n)}</Callout>
            <p>{t("file.untouched")}</p>
          </Message>
        </AskForNames>
      );
    case "failed":
      return (
        <Message title={t("file.failed", { name })}>
          <Callout tone="danger">
            <FailureText message={task.detail} />
          </Callout>
          <p>{t("file.untouched")}</p>
        </Message>
      );
    case "certified":
      return (
        <Message title={t("audit:certifiedTitle")}>
          <Fingerprint value={task.fingerprint} note={t("audit:certified", { name })} />
        </Message>
      );
  }
}

function Message({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <Dialog title={title} onClose={dismissFileTask}>
      {children}
    </Dialog>
  );
}

/** Nothing is shown for a task that ends almost at once. */
const BLINK_MS = 400;

function Waiting({ name, stage, done }: UnderWay & { name: string }): ReactNode {
  const { t } = useTranslation(["persistence", "page"]);
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), BLINK_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!shown) return null;
  const label = stage === "packing" || stage === "unpacking" ? t(`file.${stage}`) : t(`page:work.${stage}`);
  return (
    <Dialog
      title={t(stage === "packing" ? "file.writing" : "file.opening", { name })}
      onClose={dismissFileTask}
      footer={<Button onPress={dismissFileTask}>{t("page:common.cancel")}</Button>}
    >
      <Progress label={label} done={done} />
    </Dialog>
  );
}

function OpenQuestion({
  name,
  opened,
  hasTwin,
}: {
  name: string;
  hasTwin: boolean;
  opened: OpenedFile;
}): ReactElement {
  const { t } = useTranslation(["persistence", "audit"]);
  const { verdict } = opened;
  return (
    <Confirm
      title={verdict ? t("audit:title", { name }) : t("file.replaceTitle", { name })}
      action={t(verdict ? "audit:open" : "file.open")}
      wide={verdict !== null}
      onConfirm={() => enterOpenedFile(opened)}
      onClose={dismissFileTask}
    >
      {hasTwin && <Callout tone="warning">{t("file.twin")}</Callout>}
      {verdict && <VerdictView verdict={verdict} />}
      {wouldLoseWork() && <Callout tone="warning">{t("file.replaces")}</Callout>}
    </Confirm>
  );
}
