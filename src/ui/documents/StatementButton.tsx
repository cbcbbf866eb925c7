import { FileSignature } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Button } from "../kit/Button";
import { DocumentsDialog } from "./DocumentsDialog";

/** Opens the round's documents at one enterprise's statement. */
export function StatementButton({
  result,
  enterprise,
}: {
  result: RunSummary;
  enterprise: number;
}): ReactElement {
  const { t } = useTranslation("documents");
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={FileSignature} onPress={() => setOpen(true)}>
        {t("dialog.statement")}
      </Button>
      {open && <DocumentsDialog result={result} enterprise={enterprise} onClose={() => setOpen(false)} />}
    </>
  );
}
