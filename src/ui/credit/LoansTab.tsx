import { Ban } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Totals } from "../../models/outcome";
import { describeRisk, describeSplit } from "../../wording/describeCredit";
import type { RunSummary } from "../../worker/summary";
import type { PageRow } from "../../worker/table/query";
import { compares } from "../bridge/extraSolves";
import { useAnswer } from "../bridge/useAnswer";
import { IconButton } from "../kit/Button";
import { Card } from "../kit/Card";
import { Answered } from "../kit/Placeholder";
import { Segmented } from "../kit/Segmented";
import { useFormat } from "../kit/useFormat";
import { ask } from "../state/driver";
import { SelectionTable } from "../table/SelectionTable";
import styles from "./Credit.module.css";
import { LendingCard } from "./LendingCard";
import { refuseCredit } from "./refuseCredit";

const VIEWS = ["sources", "risk"] as const;

export function LoansTab({ result }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation(["page", "credit"]);
  const [chosen, setChosen] = useState<(typeof VIEWS)[number]>("sources");
  if (result.outcome.status !== "optimal") return null;
  const { totals } = result.outcome;
  const lends = totals.borrowed > 0;
  // Where no claims remain to lend against, the comparison shows the way back to open lending.
  const isCompared = (lends || result.lending === "secured") && compares(result);
  const labels = { sources: t("credit:sources"), risk: t("credit:risk.title") };
  const view = lends || isCompared ? chosen : "sources";
  return (
    <>
      {(lends || isCompared) && (
        <div>
          <Segmented
            label={t("tabs.loans")}
            choices={VIEWS.map((id) => ({ id, label: labels[id] }))}
            value={view}
            onChange={setChosen}
          />
        </div>
      )}
      {view === "sources" ? (
        <>
          <p className={styles.note}>{t("results.loans")}</p>
          <SelectionTable
            name="loans"
            label={t("tabs.loans")}
            empty={t("results.noLoans")}
            firstSort={{ column: "borrowed", descending: true }}
          />
        </>
      ) : (
        <div className={styles.cards}>
          {lends && <RiskCard totals={totals} />}
          {isCompared && <LendingCard result={result} totals={totals} />}
        </div>
      )}
      {view === "risk" && lends && (
        <section className={styles.table}>
          <h2>{t("credit:exposure")}</h2>
          <SelectionTable
            name="exposure"
            label={t("credit:exposure")}
            firstSort={{ column: "loan", descending: true }}
            actions={banButton}
          />
        </section>
      )}
    </>
  );
}

function RiskCard({ totals }: { totals: Totals }): ReactElement {
  const { t, i18n } = useTranslation("credit");
  const format = useFormat();
  return (
    <Card title={t("risk.title")} note={describeSplit(totals, format, i18n)}>
      <Answered answer={useAnswer((api) => api.why.concentration())}>
        {(concentration) => (
          <p className={styles.risk} data-testid="uncovered" data-value={totals.uncovered}>
            {describeRisk(totals, concentration, format, i18n).join(" ")}
          </p>
        )}
      </Answered>
    </Card>
  );
}

function banButton({ cells: [{ text, enterprise }] }: PageRow, stale: boolean): ReactNode {
  return enterprise !== undefined && <BanButton enterprise={enterprise} name={text} stale={stale} />;
}

function BanButton({
  enterprise,
  name,
  stale,
}: {
  enterprise: number;
  name: string;
  stale: boolean;
}): ReactElement {
  const { t } = useTranslation("credit");
  return (
    <IconButton
      icon={Ban}
      label={t("terms.banNamed", { name })}
      isDisabled={stale}
      onPress={() => void ask((api) => api.results.enterprise(enterprise)).then(refuseCredit)}
    />
  );
}
