import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Question } from "../../import/messages";
import { describeProblem } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { discardPendingFiles } from "../state/files";
import { leaveOut } from "./reviewState";

const FILES_SHOWN = 6;

interface Props {
  readonly files: readonly Extract<Question, { code: "badFile" }>[];
  readonly stale: boolean;
}

/** A folder often holds a scan or a letter beside its tables. */
export function BadFilesDialog({ files, stale }: Props): ReactElement {
  const { t, i18n } = useTranslation("review");
  const count = files.length;
  const footer = (
    <>
      <Button onPress={discardPendingFiles}>{t("common.cancel", { ns: "page" })}</Button>
      <Button variant="primary" isDisabled={stale} onPress={() => leaveOut(files.map(({ table }) => table))}>
        {t("skipBadRows", { count })}
      </Button>
    </>
  );
  return (
    <Dialog title={t("badFiles.title", { count })} onClose={discardPendingFiles} footer={footer}>
      {files.slice(0, FILES_SHOWN).map(({ table, problem }) => (
        <Callout key={table} tone="warning">
          {describeProblem(problem, i18n)}
        </Callout>
      ))}
      {count > FILES_SHOWN && <p>{t("badFiles.more", { count: count - FILES_SHOWN })}</p>}
      <p>{t("badFiles.others")}</p>
    </Dialog>
  );
}
