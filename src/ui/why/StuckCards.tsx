import { CircleOff } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useAnswer } from "../bridge/useAnswer";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { Answered, Empty } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { Ranking, type Rank } from "../overview/Ranking";
import { openNetwork } from "../state/view";

/** Where the remaining debt starts, and where it ends. */
export function StuckCards(): ReactElement[] {
  const { t } = useTranslation("why");
  const format = useFormat();
  const answer = useAnswer((api) => api.why.stuck());
  return (["starts", "ends"] as const).map((side) => (
    <Card key={side} title={t(`stuck.${side}.title`)} note={t(`stuck.${side}.note`)}>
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
      {side === "ends" && (
        <div>
          <Button onPress={() => openNetwork("after")}>{t("stuck.layers")}</Button>
        </div>
      )}
    </Card>
  ));
}
