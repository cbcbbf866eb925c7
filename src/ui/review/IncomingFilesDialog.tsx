import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { wouldLoseWork } from "../persistence/autosave";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { AskForNames } from "../present/HiddenNames";
import { useIncomingFiles } from "../state/waitingFiles";
import { dismissIncomingFiles, placeIncomingFiles } from "./incomingFiles";
import { NamesakeDialog } from "./NamesakeDialog";

/** Asks what to do with files that may not belong beside the loaded ones. Either guess could misstate the debt. */
export function IncomingFilesDialog(): ReactNode {
  const incomingFiles = useIncomingFiles();
  if (!incomingFiles) return null;
  const { reason, name } = incomingFiles.conflict;
  return (
    <AskForNames onCancel={dismissIncomingFiles}>
      {reason === "namesake" ? (
        <NamesakeDialog name={name} files={incomingFiles.files} />
      ) : (
        <NewRoundDialog reason={reason} name={name} />
      )}
    </AskForNames>
  );
}

function NewRoundDialog({ reason, name }: { reason: "sample" | "results"; name: string }): ReactNode {
  const { t } = useTranslation("review");
  const choices = (
    <>
      <Button onPress={() => placeIncomingFiles("add")}>{t("incomingFiles.add")}</Button>
      <Button variant="primary" onPress={() => placeIncomingFiles("newRound")}>
        {t("incomingFiles.newRound")}
      </Button>
    </>
  );
  return (
    <Dialog title={t(`incomingFiles.${reason}.title`)} onClose={dismissIncomingFiles} footer={choices}>
      <p>{t(`incomingFiles.${reason}.text`, { name })}</p>
      {wouldLoseWork() && <Callout tone="warning">{t("file.replaces", { ns: "persistence" })}</Callout>}
    </Dialog>
  );
}
