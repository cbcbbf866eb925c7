import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { DocumentsDialog } from "../documents/DocumentsDialog";
import type { OfferedDocument } from "../documents/offeredDocuments";
import { Button } from "../kit/Button";
import { useProject } from "../state/project";
import { useRound } from "../state/round";
import { ArchiveSection } from "./ArchiveSection";
import { DocumentsSection } from "./DocumentsSection";
import styles from "./HandOver.module.css";
import { PlanSection } from "./PlanSection";
import { TablesSection } from "./TablesSection";

/** All that leaves the page, in the order of a round. `hasParties`: someone can sign the plan. */
export function HandOver({ hasParties }: { hasParties: boolean }): ReactNode {
  const { t } = useTranslation("handover");
  const hasFiles = useProject(({ sources }) => sources.files.length > 0);
  const plan = useRound(({ result }) => (result?.outcome.status === "optimal" ? result : null));
  const isBusy = useRound(({ activity }) => activity !== null);
  const [document, setDocument] = useState<OfferedDocument | null>(null);
  // Otherwise the documents would open again with the next plan.
  if (document && !plan) setDocument(null);
  if (!hasFiles) return null;
  return (
    <>
      <DialogTrigger>
        <Button variant={plan ? "primary" : "plain"} icon={Download}>
          {t("title")}
        </Button>
        <Popover
          className={styles.popover}
          data-brief={!plan || !hasParties || undefined}
          offset={6}
          placement="bottom end"
          containerPadding={8}
        >
          <div className={styles.sections}>
            {!plan && !isBusy && <p className={styles.remark}>{t("noPlan")}</p>}
            {plan && hasParties && <PlanSection result={plan} />}
            {plan && hasParties && <DocumentsSection result={plan} onOpen={setDocument} />}
            {plan && <TablesSection result={plan} />}
            <ArchiveSection plan={plan} />
            {/* Last, so that no button moves when it goes. */}
            {isBusy && (
              <p className={styles.remark} role="status">
                {t("busy")}
              </p>
            )}
          </div>
        </Popover>
      </DialogTrigger>
      {document && plan && (
        <DocumentsDialog result={plan} enterprise={null} first={document} onClose={() => setDocument(null)} />
      )}
    </>
  );
}
