import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { describeCorrection } from "../../wording/describeCorrection";
import { Badge } from "../kit/Badge";
import { IconButton } from "../kit/Button";
import { useNamesHidden } from "../state/names";
import { useProject } from "../state/project";
import { useRound, useSettlementCurrency } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import side from "../workspace/SideSection.module.css";
import { undoCorrection } from "./corrections";
import styles from "./Corrections.module.css";

/** The round's corrections, each of which can be undone. */
export function CorrectionList(): ReactNode {
  const { t, i18n } = useTranslation(["trail", "page"]);
  const corrections = useProject(({ sources }) => sources.answers.corrections);
  const results = useRound(({ report }) => report?.trail?.corrections);
  const settlement = useSettlementCurrency();
  const isHidden = useNamesHidden();
  if (!corrections?.length) return null;
  if (isHidden)
    return (
      <SideSection title={t("list.title")}>
        <p className={side.note}>{t("list.hidden", { total: corrections.length })}</p>
      </SideSection>
    );
  return (
    <SideSection title={t("list.title")}>
      <ul className={styles.list} aria-label={t("list.title")} data-spaced>
        {corrections.map((correction, index) => {
          const text = describeCorrection(correction, settlement, i18n);
          return (
            <li key={index}>
              <span>
                {text}{" "}
                {results?.at(index)?.isApplied === false && (
                  <Badge tone="warning">{t("page:whatIf.notFound")}</Badge>
                )}
                {correction.reason && <small>{t("list.reason", { reason: correction.reason })}</small>}
              </span>
              <IconButton
                icon={Undo2}
                label={t("page:whatIf.undo", { edit: text })}
                onPress={() => undoCorrection(correction)}
              />
            </li>
          );
        })}
      </ul>
      <p className={side.note}>{t("list.note")}</p>
    </SideSection>
  );
}
