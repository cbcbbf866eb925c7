import { ArrowRight, CircleOff } from "lucide-react";
import type { ReactElement } from "react";
import { VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { Leader, Leaders } from "../../analysis/overview";
import type { Model } from "../../models/model";
import { useAnswer } from "../bridge/useAnswer";
import { FilterMark } from "../groups/FilterMark";
import { Card } from "../kit/Card";
import { Amount } from "../kit/Decimal";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { Answered, Empty } from "../kit/Placeholder";
import { useView } from "../state/view";
import { Ranking } from "./Ranking";
import styles from "./Ranking.module.css";

const TONES = { gainers: "setoff", stuck: "debt", sellers: "barter" } as const;

export function LeaderCard({ model }: { model: Model }): ReactElement {
  const { t } = useTranslation("explore");
  const list = model === "barter" ? "sellers" : "gainers";
  return (
    <Card
      title={t(`leaders.${list}.title`)}
      note={t(`leaders.${list}.note`)}
      actions={<FilterMark follows />}
    >
      <LeaderList list={list} />
    </Card>
  );
}

export function LeaderList({ list }: { list: keyof Leaders }): ReactElement {
  const { t } = useTranslation("explore");
  const filter = useView((view) => view.filter);
  const answer = useAnswer((api) => api.results.leaders(filter), [filter]);
  return (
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
  );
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
