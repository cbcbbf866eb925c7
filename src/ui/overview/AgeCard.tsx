import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { FilterMark } from "../groups/FilterMark";
import { NothingInGroups } from "../groups/NothingInGroups";
import { Card } from "../kit/Card";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useProject } from "../state/project";
import { useView } from "../state/view";
import { Ranking } from "./Ranking";
import { today } from "../../wording/dates";

/** Each bar is the debt before, with the part cleared filled in. */
export function AgeCard(): ReactElement {
  const { t } = useTranslation("invoices");
  const format = useFormat();
  const on = useProject(({ settings }) => settings.cutOff) || today();
  const filter = useView((view) => view.filter);
  const answer = useAnswer((api) => api.results.debtByAge(on, filter), [on, filter]);
  return (
    <Card
      title={t("age.title")}
      note={[t("age.note", { date: format.date(on) }), filter && t("age.bothSides")]
        .filter(Boolean)
        .join(" ")}
      actions={<FilterMark follows />}
    >
      <Answered answer={answer}>
        {(bands) =>
          bands.length === 0 && filter ? (
            <NothingInGroups />
          ) : (
            <Ranking
              ranks={bands.map(({ id, before, after }) => ({
                label: t(`age.bands.${id}`),
                figure: t("age.fromTo", { before: format.compact(before), after: format.compact(after) }),
                part: before - after,
                whole: before,
                tone: "setoff",
              }))}
            />
          )
        }
      </Answered>
    </Card>
  );
}
