import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Callout } from "../kit/Callout";
import { useProject } from "../state/project";
import { useRound } from "../state/round";

/** It stays until the user changes a setting. */
export function UnitChange(): ReactNode {
  const { t } = useTranslation("rounds");
  const settings = useProject((project) => project.settings);
  const isBare = useRound(({ bareSettings }) => bareSettings === settings);
  return isBare && <Callout tone="warning">{t("otherUnit")}</Callout>;
}
