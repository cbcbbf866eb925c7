import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { describeProblem } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { discardPendingFiles, offerSources } from "../state/files";
import type { PendingFiles } from "../state/round";
import { type BadFile, withoutBadFiles } from "./badFiles";

const FILES_SHOWN = 6;

interface Props {
  readonly files: readonly BadFile[];
  readonly pendingFiles: PendingFiles;
}

/** A folder often holds a scan or a letter beside its tables. */
export function BadFilesDialog({ files, pendingFiles: { sources, stale } }: Props): ReactElement {
  const { t, i18n } = useTranslation("review");
  const count = files.length;
  const footer = (
    <>
      <Button onPress={discardPendingFiles}>{t("common.cancel", { ns: "page" })}</Button>
      <Button
        variant="primary"
        isDisabled={stale}
        onPress={() => offerSources(withoutBadFiles(sources, files))}
      >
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
