import { SearchX } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Empty } from "../kit/Placeholder";

export function NoSingleDebt(): ReactElement {
  const { t } = useTranslation("trail");
  return (
    <Empty icon={SearchX} title={t("noDebt.title")}>
      {t("noDebt.text")}
    </Empty>
  );
}
