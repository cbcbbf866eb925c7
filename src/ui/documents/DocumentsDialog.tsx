import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Dialog } from "../kit/Dialog";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { Segmented } from "../kit/Segmented";
import styles from "./Documents.module.css";
import { ParticularsForm } from "./ParticularsForm";
import { ReportPane } from "./ReportPane";
import { DocumentPane } from "./DocumentPane";

const KINDS = ["statements", "agreement", "report"] as const;

interface Props {
  readonly result: RunSummary;
  /** Whose statement to start with. */
  readonly enterprise: number | null;
  readonly onClose: () => void;
}

/** Choices on the left, and on the right the document just as it will print. */
export function DocumentsDialog({ result, enterprise: first, onClose }: Props): ReactElement {
  const { t } = useTranslation("documents");
  const [kind, setKind] = useState<(typeof KINDS)[number]>("statements");
  const [enterprise, setEnterprise] = useState(first);
  return (
    <Dialog wide title={t("dialog.title")} onClose={onClose}>
      <div className={styles.dialog}>
        <div className={styles.choices}>
          <Segmented
            label={t("dialog.which")}
            choices={KINDS.map((id) => ({ id, label: t(`dialog.kinds.${id}`) }))}
            value={kind}
            onChange={setKind}
          />
          <p className={styles.about}>{t(`dialog.about.${kind}`)}</p>
          {kind === "statements" && (
            <EnterprisePicker label={t("dialog.whose")} value={enterprise} onChange={setEnterprise} />
          )}
          <ParticularsForm />
        </div>
        {kind === "report" ? (
          <ReportPane result={result} />
        ) : (
          <DocumentPane
            order={
              kind === "statements" && enterprise !== null ? { kind: "statement", enterprise } : { kind }
            }
          />
        )}
      </div>
    </Dialog>
  );
}
