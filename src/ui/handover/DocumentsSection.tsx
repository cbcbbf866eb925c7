import { ChartColumn, FileDiff, FileSignature, Handshake, Scale, type LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { offeredDocuments, type OfferedDocument } from "../documents/offeredDocuments";
import { Section } from "./Section";

const ICONS: Record<OfferedDocument, LucideIcon> = {
  amendments: FileDiff,
  statements: FileSignature,
  agreement: Handshake,
  reconciliations: Scale,
  report: ChartColumn,
};

interface Props {
  readonly result: RunSummary;
  readonly onOpen: (kind: OfferedDocument) => void;
}

export function DocumentsSection({ result, onOpen }: Props): ReactElement {
  const { t } = useTranslation(["handover", "documents", "present"]);
  return (
    <Section
      title={t("documents:dialog.title")}
      actions={offeredDocuments(result).map((kind) => ({
        icon: ICONS[kind],
        label: t(`documents:dialog.kinds.${kind}`),
        description: t(`documents.${kind}`),
        run: () => onOpen(kind),
      }))}
      note={result.isAnonymous && t("present:names.documents")}
    />
  );
}
