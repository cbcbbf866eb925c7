import { useEffect, useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import type { PaperOrder } from "../../export/papers";
import type { RunSummary } from "../../worker/summary";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { Segmented } from "../kit/Segmented";
import { Select } from "../kit/Select";
import { DocumentPane } from "./DocumentPane";
import styles from "./Documents.module.css";
import { offeredDocuments, type OfferedDocument } from "./offeredDocuments";
import { ParticularsForm, type FormPart } from "./ParticularsForm";
import { ReportPane } from "./ReportPane";

/** Each kind of document, with the parts of the form that bear on it. */
const KINDS = {
  amendments: ["details"],
  statements: ["details", "clauses", "accounts"],
  agreement: ["details", "clauses"],
  reconciliations: ["details"],
  report: ["details"],
} as const satisfies Record<OfferedDocument, readonly FormPart[]>;

const ONE_OF = {
  amendments: "amendment",
  statements: "statement",
  reconciliations: "reconciliation",
} as const;

interface Props {
  readonly result: RunSummary;
  /** Whose statement to start with. */
  readonly enterprise: number | null;
  readonly first?: OfferedDocument;
  readonly onClose: () => void;
}

export const useDocumentsOpen = create(() => false);

/** The form on the left, and on the right the document just as it will print. */
export function DocumentsDialog({
  result,
  enterprise: opened,
  first = "statements",
  onClose,
}: Props): ReactElement {
  const { t } = useTranslation(["documents", "present"]);
  const [chosen, setKind] = useState(first);
  const kinds = offeredDocuments(result);
  const kind = kinds.includes(chosen) ? chosen : kinds[0];
  const [enterprise, setEnterprise] = useState(opened);
  const lastEdition = result.standing?.edition ?? 1;
  const [edition, setEdition] = useState(lastEdition);
  useEffect(() => {
    useDocumentsOpen.setState(true, true);
    return () => useDocumentsOpen.setState(false, true);
  }, []);
  return (
    <Dialog wide title={t("dialog.title")} onClose={onClose}>
      <div className={styles.dialog}>
        <div className={styles.choices}>
          <Segmented
            label={t("dialog.which")}
            choices={kinds.map((id) => ({ id, label: t(`dialog.kinds.${id}`) }))}
            value={kind}
            onChange={setKind}
          />
          <p className={styles.about}>{t(`dialog.about.${kind}`)}</p>
          {kind in ONE_OF && (
            <EnterprisePicker label={t("dialog.whose")} value={enterprise} onChange={setEnterprise} />
          )}
        </div>
        {result.isAnonymous ? (
          <div className={styles.form}>
            <Callout tone="info">{t("present:names.documents")}</Callout>
          </div>
        ) : (
          <ParticularsForm result={result} parts={KINDS[kind]} document={kind}>
            {kind === "amendments" && lastEdition > 2 && (
              <Select
                label={t("dialog.edition")}
                choices={Array.from({ length: lastEdition - 1 }, (_, i) => ({
                  id: String(i + 2),
                  label: `${t("editions.edition")} ${i + 2}`,
                }))}
                value={String(edition)}
                onChange={(id) => setEdition(Number(id))}
              />
            )}
          </ParticularsForm>
        )}
        {kind === "report" ? (
          <ReportPane result={result} />
        ) : (
          <DocumentPane order={{ ...orderOf(kind, enterprise), ...(kind === "amendments" && { edition }) }} />
        )}
      </div>
    </Dialog>
  );
}

function orderOf(kind: Exclude<OfferedDocument, "report">, enterprise: number | null): PaperOrder {
  if (kind === "agreement" || enterprise === null) return { kind };
  return { kind: ONE_OF[kind], enterprise };
}
