import { ArrowLeftRight, CalendarClock, CircleSlash } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { lackingRates } from "../../analysis/participation";
import { groupBy } from "../../ledger/grouping";
import { otherCurrenciesIn } from "../../project/currencies";
import { today } from "../../wording/dates";
import { describeExcluded } from "../../wording/describeSolving";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { openRatesDialog } from "../currencies/ratesDialog";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import { openOutside } from "../results/openOutside";
import { changeSettings } from "../state/project";
import { useRound } from "../state/round";
import styles from "./Headline.module.css";
import { LeftOut } from "./PlanChange";

/** What the figures above leave out. */
export function Outside({
  result: { excluded, undated, standing, effects },
}: {
  result: RunSummary;
}): ReactNode {
  const { t, i18n } = useTranslation("invoices");
  const listed = excluded.filter(({ reason }) => reason !== "left-out");
  // Until the round is issued, the line about what-ifs tells of these.
  const hasWithdrawn = standing !== null && effects.debtsLeftOut > 0;
  if (listed.length === 0 && undated === 0 && !hasWithdrawn) return null;
  return (
    <p className={styles.remark} data-testid="excluded">
      <CircleSlash aria-hidden />
      {hasWithdrawn && <LeftOut effects={effects} />}
      {listed.length > 0 && <strong>{t("excluded.title")}</strong>}
      {groupBy(listed, ({ reason, isWorthless }) => isWorthless ?? reason).map((alike, place) => (
        <span key={place}>{describeExcluded(alike, i18n)}.</span>
      ))}
      {(listed.length > 0 || hasWithdrawn) && (
        <Button variant="link" onPress={openOutside}>
          {t("excluded.list")}
        </Button>
      )}
      {undated > 0 && <span>{t("undated", { count: undated })}</span>}
    </p>
  );
}

/** For a round that leaves a currency outside. */
export function RatesOffer({ result: { excluded, standing } }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation("exchange");
  const report = useRound((state) => state.report);
  const lacking = lackingRates(excluded).map(({ currency }) => currency);
  const canEnter = report && otherCurrenciesIn(report).some(({ currency }) => lacking.includes(currency));
  if (!canEnter || standing) return null;
  return (
    <p className={styles.sentence}>
      <ArrowLeftRight aria-hidden />
      <span>
        {t("offer")}{" "}
        <Button variant="link" onPress={openRatesDialog}>
          {t("enter")}
        </Button>
      </span>
    </p>
  );
}

/** For a round that has due dates and no cut-off. */
export function CutOffOffer(): ReactNode {
  const { t } = useTranslation("invoices");
  const format = useFormat();
  const cutOff = today();
  const { value: notDue } = useAnswer((api) => api.results.notDue(cutOff), [cutOff]);
  if (!notDue) return null;
  return (
    <p className={styles.sentence} data-testid="not-due" data-value={notDue.amount}>
      <CalendarClock aria-hidden />
      <span>
        {notDue.count > 0
          ? t("scope.offer", { count: notDue.count, amount: format.amount(notDue.amount) })
          : t("scope.allDue")}{" "}
        <Button variant="link" onPress={() => changeSettings({ cutOff })}>
          {t(notDue.count > 0 ? "scope.useToday" : "scope.setToday")}
        </Button>
      </span>
    </p>
  );
}
