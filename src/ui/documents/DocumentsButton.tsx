import { FileSignature } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Button } from "../kit/Button";
import { DocumentsDialog } from "./DocumentsDialog";

/** Opens the round's documents, or one enterprise's statement among them. */
export function DocumentsButton({
  result,
  enterprise = null,
}: {
  result: RunSummary;
  enterprise?: number | null;
}): ReactElement {
  const { t } = useTranslation("documents");
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={FileSignature} onPress={() => setOpen(true)}>
        {t(enterprise === null ? "dialog.title" : "dialog.statement")}
      </Button>
      {open && <DocumentsDialog result={result} enterprise={enterprise} onClose={() => setOpen(false)} />}
    </>
  );
}
