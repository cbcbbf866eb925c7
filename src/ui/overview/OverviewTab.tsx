import { Calculator } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { compares, comparesUnasked } from "../bridge/extraSolves";
import { GroupsCard } from "../groups/GroupsCard";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import { Empty } from "../kit/Placeholder";
import { StuckCard } from "../why/StuckCard";
import { UnlockCard } from "../why/UnlockCard";
import { CreditCurveCard } from "./CreditCurveCard";
import { LeaderCard } from "./LeaderCard";
import { OutcomeCard } from "./OutcomeCard";
import styles from "./Overview.module.css";
import { settlesDebts } from "../../models/model";
import { AgeCard } from "./AgeCard";

export function OverviewTab({ result }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation("explore");
  const [asked, setAsked] = useState(false);
  const { model, outcome } = result;
  if (outcome.status !== "optimal") return null;
  const { totals } = outcome;
  const isCompared = comparesUnasked(result) || (asked && compares(result));
  return (
    <div className={styles.overview}>
      {result.holds.groupings.length > 0 && (
        <div className={styles.wide}>
          <GroupsCard result={result} />
        </div>
      )}
      {isCompared && totals.borrowed + totals.ownFunds + totals.barter > 0 && (
        <div className={styles.chart}>
          <OutcomeCard result={result} totals={totals} />
        </div>
      )}
      {isCompared && (
        <div className={styles.chart}>
          <CreditCurveCard result={result} totals={totals} />
        </div>
      )}
      {!isCompared && compares(result) && (
        <Card title={t("curve.title")}>
          <Empty icon={Calculator} title={t("curve.onRequest")}>
            <Button onPress={() => setAsked(true)}>{t("curve.compute")}</Button>
          </Empty>
        </Card>
      )}
      {result.holds.dates && result.debts > 0 && settlesDebts(model) && <AgeCard />}
      <LeaderCard model={model} />
      {model !== "barter" && totals.remaining > 0 && <StuckCard model={model} />}
      {totals.remaining > 0 && compares(result) && <UnlockCard result={result} />}
    </div>
  );
}
