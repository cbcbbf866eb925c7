import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Card } from "../kit/Card";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useProject } from "../state/project";
import { Ranking } from "./Ranking";
import { today } from "../../wording/dates";

/** Each bar is the debt before, with the part cleared filled in. */
export function AgeCard(): ReactElement {
  const { t } = useTranslation("invoices");
  const format = useFormat();
  const on = useProject(({ settings }) => settings.cutOff) || today();
  const answer = useAnswer((api) => api.results.debtByAge(on), [on]);
  return (
    <Card title={t("age.title")} note={t("age.note", { date: format.date(on) })}>
      <Answered answer={answer}>
        {(bands) => (
          <Ranking
            ranks={bands.map(({ id, before, after }) => ({
              label: t(`age.bands.${id}`),
              figure: t("age.fromTo", { before: format.compact(before), after: format.compact(after) }),
              part: before - after,
              whole: before,
              tone: "setoff",
            }))}
          />
        )}
      </Answered>
    </Card>
  );
}
