import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { describeNotice } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { useFormat } from "../kit/useFormat";
import { WarningWithNames } from "../present/HiddenNames";
import { offerSources } from "../state/files";
import { useProject } from "../state/project";
import { useRound } from "../state/round";
import { openNotices } from "../state/view";

/** A plan is verified against the debts as they were read, so a doubt about those stands beside its figures. */
export function TotalInDoubt(): ReactNode {
  const { t, i18n } = useTranslation(["page", "review", "doubts"]);
  const format = useFormat();
  const notice = useRound(({ report }) => report?.notices.find(({ code }) => code === "totalsDiffer"));
  // Only saved work has a plan while doubts are open.
  const doubt = useRound(({ report }) => report?.doubts.at(0));
  if (doubt) {
    const answer = (
      <Button onPress={() => offerSources(useProject.getState().sources)}>{t("review:doubts.answer")}</Button>
    );
    return (
      <Callout tone="warning" title={t("review:doubts.saved")} actions={answer}>
        {t("review:doubts.largest", {
          title: t(`doubts:${doubt.code}.title`),
          amount: format.decimal(doubt.amount),
        })}
      </Callout>
    );
  }
  if (!notice) return null;
  const seeAll = (
    <Button variant="link" onPress={openNotices}>
      {t("headline.allNotices")}
    </Button>
  );
  return (
    <WarningWithNames>
      <Callout tone="warning" actions={seeAll}>
        {describeNotice(notice, i18n)}
      </Callout>
    </WarningWithNames>
  );
}
