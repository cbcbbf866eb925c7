import { Calculator } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import { Empty } from "../kit/Placeholder";
import type { PlanProps } from "../state/round";
import { StuckCards } from "../why/StuckCards";
import { UnlockCard } from "../why/UnlockCard";
import { ComparisonCard } from "./ComparisonCard";
import { CreditCurveCard } from "./CreditCurveCard";
import { LeaderCards } from "./LeaderCards";
import styles from "./Overview.module.css";
import { BarterCard, DebtCard, SplitDebtCard } from "./OutcomeCards";
import { settlesDebts } from "../../models/model";
import { AgeCard } from "./AgeCard";

/** Past this many debts, a second solver beside the first may not fit in memory: the user decides. */
const MOST_DEBTS_UNASKED = 3_000_000;

export function OverviewTab({ result }: { result: RunSummary }): ReactNode {
  const { model, outcome } = result;
  if (outcome.status !== "optimal") return null;
  const { totals } = outcome;
  return (
    <div className={styles.overview}>
      {model === "barter" ? (
        <BarterCard result={result} totals={totals} />
      ) : model === "redistribution" ? (
        <DebtCard totals={totals} steps={[{ id: "netted", amount: totals.cleared }]} />
      ) : result.tieRule === "reduce" ? (
        // The other cards compare plans that no issued amounts hold back.
        <DebtCard totals={totals} steps={[{ id: "cleared", amount: totals.cleared }]} />
      ) : (
        <Settlement result={result} totals={totals} />
      )}
      {result.holds.dates && result.debts > 0 && settlesDebts(model) && <AgeCard />}
      <LeaderCards model={model} />
      {settlesDebts(model) && totals.remaining > 0 && (
        <>
          <StuckCards />
          {result.tieRule !== "reduce" && <UnlockCard result={result} />}
        </>
      )}
    </div>
  );
}

function Settlement({ result, totals }: PlanProps): ReactElement {
  const { t } = useTranslation("explore");
  const [asked, setAsked] = useState(false);
  if (asked || result.debts <= MOST_DEBTS_UNASKED) {
    return (
      <>
        <SplitDebtCard result={result} totals={totals} />
        <CreditCurveCard result={result} totals={totals} />
        <ComparisonCard result={result} totals={totals} />
      </>
    );
  }
  return (
    <>
      <DebtCard totals={totals} steps={[{ id: "cleared", amount: totals.cleared }]} />
      <Card title={t("curve.title")}>
        <Empty icon={Calculator} title={t("curve.onRequest")}>
          <Button onPress={() => setAsked(true)}>{t("curve.compute")}</Button>
        </Empty>
      </Card>
    </>
  );
}
