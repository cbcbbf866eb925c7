import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button, IconButton } from "../kit/Button";
import type { CutColumns } from "./useCutColumns";

/** Says that a table is wider than its window, and moves along it. */
export function MoreColumns({
  cut: { hasMoreBefore, hasMoreAfter },
  onScroll,
}: {
  cut: CutColumns;
  onScroll: (direction: 1 | -1) => void;
}): ReactNode {
  const { t } = useTranslation("screen");
  if (!hasMoreBefore && !hasMoreAfter) return null;
  return (
    <>
      <IconButton
        icon={ArrowLeft}
        label={t("columns.left")}
        isDisabled={!hasMoreBefore}
        onPress={() => onScroll(-1)}
      />
      <Button variant="link" isDisabled={!hasMoreAfter} onPress={() => onScroll(1)}>
        {t("columns.more")}
        <ArrowRight aria-hidden />
      </Button>
    </>
  );
}
