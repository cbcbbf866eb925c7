import { CircleOff } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { StuckDebt } from "../../analysis/stuck";
import { type Model, settlesDebts } from "../../models/model";
import { useAnswer } from "../bridge/useAnswer";
import { FilterMark } from "../groups/FilterMark";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import card from "../kit/Card.module.css";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { Answered, Empty } from "../kit/Placeholder";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { LeaderList } from "../overview/LeaderCard";
import { Ranking, type Rank } from "../overview/Ranking";
import { openNetwork, useView } from "../state/view";

const VIEWS = ["starts", "ends", "largest"] as const;

/** Where the remaining debt starts, where it ends, and its largest parts. */
export function StuckCard({ model }: { model: Model }): ReactElement {
  const { t } = useTranslation(["why", "explore"]);
  const [chosen, setChosen] = useState<(typeof VIEWS)[number]>("starts");
  const hasChains = settlesDebts(model);
  const view = hasChains ? chosen : "largest";
  const note = t(view === "largest" ? "explore:leaders.stuck.note" : `stuck.${view}.note`);
  return (
    <Card title={t("stuck.title")} actions={<FilterMark follows />}>
      {hasChains && (
        <div>
          <Segmented
            label={t("stuck.title")}
            choices={VIEWS.map((id) => ({ id, label: t(`stuck.views.${id}`) }))}
            value={view}
            onChange={setChosen}
          />
        </div>
      )}
      <p className={card.note}>{note}</p>
      {view === "largest" ? <LeaderList list="stuck" /> : <ChainEnds side={view} />}
      {view === "ends" && (
        <div>
          <Button onPress={() => openNetwork("after")}>{t("stuck.layers")}</Button>
        </div>
      )}
    </Card>
  );
}

function ChainEnds({ side }: { side: keyof StuckDebt }): ReactElement {
  const { t } = useTranslation("why");
  const format = useFormat();
  const filter = useView((view) => view.filter);
  const answer = useAnswer((api) => api.why.stuck(filter), [filter]);
  return (
    <Answered answer={answer}>
      {(stuck) => {
        const ranks = stuck[side].map((each): Rank => {
          const starts = "lacks" in each;
          const units = starts ? each.holdsUp : each.waits;
          return {
            label: <EnterpriseLink {...each.who} />,
            figure: starts ? t("stuck.about", { amount: format.compact(units) }) : format.amount(units),
            note: starts ? t("stuck.starts.lacks", { amount: format.amount(each.lacks) }) : undefined,
            part: units,
            whole: units,
            tone: "debt",
          };
        });
        return ranks.length > 0 ? (
          <Ranking ranks={ranks} />
        ) : (
          <Empty icon={CircleOff} title={t("stuck.none")} />
        );
      }}
    </Answered>
  );
}
