import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { wouldLoseWork } from "../persistence/autosave";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { AskForNames } from "../present/HiddenNames";
import { useIncomingFiles } from "../state/waitingFiles";
import { dismissIncomingFiles, placeIncomingFiles } from "./incomingFiles";

/** Asks what to do with files that may not belong beside the loaded ones. Either guess could misstate the debt. */
export function IncomingFilesDialog(): ReactNode {
  const { t } = useTranslation("review");
  const incomingFiles = useIncomingFiles();
  if (!incomingFiles) return null;
  const { reason, name } = incomingFiles.conflict;
  const instead = reason === "namesake" ? "replace" : "newRound";
  const choices = (
    <>
      <Button onPress={() => placeIncomingFiles("add")}>
        {t(reason === "namesake" ? "incomingFiles.keepBoth" : "incomingFiles.add")}
      </Button>
      <Button variant="primary" onPress={() => placeIncomingFiles(instead)}>
        {t(`incomingFiles.${instead}`)}
      </Button>
    </>
  );
  return (
    <AskForNames onCancel={dismissIncomingFiles}>
      <Dialog title={t(`incomingFiles.${reason}.title`)} onClose={dismissIncomingFiles} footer={choices}>
        <p>{t(`incomingFiles.${reason}.text`, { name })}</p>
        {instead === "newRound" && wouldLoseWork() && (
          <Callout tone="warning">{t("file.replaces", { ns: "persistence" })}</Callout>
        )}
      </Dialog>
    </AskForNames>
  );
}
