import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import type { Versions } from "../../import/trail";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { discardPendingFiles } from "../state/files";
import { versionsOf, type PendingFiles } from "../state/round";
import { KeepBoth } from "./KeepBoth";
import review from "./Review.module.css";
import { keepBothVersions, keepOneVersion } from "./versionAnswers";
import { VersionChanges } from "./VersionChanges";
import styles from "./Versions.module.css";

/** The next ones follow as these are answered. */
const MOST_SHOWN = 20;

interface Props {
  readonly pendingFiles: PendingFiles;
  readonly report: ReadingReport;
}

/** It comes before the other doubts, since a table that is replaced takes its own away. */
export function VersionsDialog({ pendingFiles, report }: Props): ReactElement {
  const { t } = useTranslation(["identity", "review", "page"]);
  const { sources, stale } = pendingFiles;
  const pairs = versionsOf(pendingFiles);
  const whole = pairs.filter(({ areWhole }) => areWhole);
  const footer = (
    <>
      <div className={review.outcome} role="status" aria-busy={stale}>
        {stale ? t("review:reading") : pairs.length > 1 && t("review:doubts.left", { number: pairs.length })}
      </div>
      <Button onPress={discardPendingFiles}>{t("page:common.cancel")}</Button>
      {whole.length > 1 && (
        <Button
          variant="primary"
          isDisabled={stale}
          onPress={() => keepOneVersion(sources, report, whole, "later")}
        >
          {t("versions.replaceAll", { number: whole.length })}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={t("versions.title")} onClose={discardPendingFiles} wide footer={footer}>
      <ul className={styles.cards}>
        {pairs.slice(0, MOST_SHOWN).map((pair) => (
          <VersionsCard
            key={`${pair.earlier}\n${pair.later}`}
            pair={pair}
            pendingFiles={pendingFiles}
            report={report}
          />
        ))}
      </ul>
    </Dialog>
  );
}

function VersionsCard({
  pair,
  pendingFiles: { sources, stale },
  report,
}: Props & { pair: Versions }): ReactElement {
  const { t } = useTranslation("identity");
  const { earlier, later, areWhole } = pair;
  return (
    <li className={styles.card} data-testid="versions">
      <div className={styles.account}>
        <h3>{t(areWhole ? "versions.whole" : "versions.partial", { earlier, later })}</h3>
        <VersionChanges versions={pair} names={[earlier, later]} />
      </div>
      <div className={styles.choices}>
        <div className={styles.group} role="group" aria-label={t("versions.keepOne")}>
          <p>{t("versions.keepOne")}</p>
          <Button
            variant={areWhole ? "primary" : "plain"}
            isDisabled={stale}
            onPress={() => keepOneVersion(sources, report, [pair], "later")}
          >
            {t("versions.replace", { gone: earlier, kept: later })}
          </Button>
          <Button isDisabled={stale} onPress={() => keepOneVersion(sources, report, [pair], "earlier")}>
            {t("versions.keepEarlier", { gone: later, kept: earlier })}
          </Button>
        </div>
        <KeepBoth
          pairs={[pair]}
          names={[t("versions.quoted", { name: earlier }), t("versions.quoted", { name: later })]}
          isDisabled={stale}
          onChoose={(choice) => keepBothVersions(sources, [pair], choice)}
        />
      </div>
    </li>
  );
}
