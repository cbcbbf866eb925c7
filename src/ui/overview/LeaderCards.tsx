import { ArrowRight, CircleOff } from "lucide-react";
import type { ReactElement } from "react";
import { VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { Leader } from "../../analysis/overview";
import type { Model } from "../../models/model";
import { useAnswer } from "../bridge/useAnswer";
import { Card } from "../kit/Card";
import { Amount } from "../kit/Decimal";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { Answered, Empty } from "../kit/Placeholder";
import { Ranking } from "./Ranking";
import styles from "./Ranking.module.css";

const TONES = { gainers: "setoff", stuck: "debt", sellers: "barter" } as const;

export function LeaderCards({ model }: { model: Model }): ReactElement[] {
  const { t } = useTranslation("explore");
  const answer = useAnswer((api) => api.explore.leaders());
  const lists = model === "barter" ? (["sellers"] as const) : (["gainers", "stuck"] as const);
  return lists.map((list) => (
    <Card key={list} title={t(`leaders.${list}.title`)} note={t(`leaders.${list}.note`)}>
      <Answered answer={answer}>
        {({ [list]: leaders }) =>
          leaders.length === 0 ? (
            <Empty icon={CircleOff} title={t(`leaders.${list}.none`)} />
          ) : (
            <Ranking
              ranks={leaders.map((leader) => ({
                ...leader,
                label: <Parties {...leader} />,
                figure: <Amount units={leader.part} />,
                tone: TONES[list],
              }))}
            />
          )
        }
      </Answered>
    </Card>
  ));
}

function Parties({ who, to }: Leader): ReactElement {
  const { t } = useTranslation("explore");
  return (
    <>
      <EnterpriseLink {...who} />
      {to && (
        <span className={styles.creditor}>
          <ArrowRight aria-hidden />
          <VisuallyHidden elementType="span">{t("leaders.owes")}</VisuallyHidden>
          <EnterpriseLink {...to} />
        </span>
      )}
    </>
  );
}
