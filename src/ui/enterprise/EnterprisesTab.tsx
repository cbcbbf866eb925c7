import { ArrowLeft } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { settlesDebts } from "../../models/model";
import type { EnterpriseProfile } from "../../worker/resultsApi";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { StatementButton } from "../documents/StatementButton";
import { IconButton } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Answered } from "../kit/Placeholder";
import { useLostFocus } from "../kit/useLostFocus";
import { navigate, useView } from "../state/view";
import { DataTable } from "../table/DataTable";
import type { RowOptions } from "../table/Row";
import { EnterpriseActions } from "../whatif/EnterpriseActions";
import { EnterpriseWhyButton } from "../why/WhyDialog";
import styles from "./EnterprisesTab.module.css";
import { MergeEnterprise } from "./MergeEnterprise";
import { Position } from "./Position";
import { TransactionTabs } from "./TransactionTabs";

export function EnterprisesTab({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("page");
  const enterprise = useView((view) => view.enterprise);
  if (enterprise !== null) return <EnterpriseView key={enterprise} enterprise={enterprise} result={result} />;
  const column = result.model === "barter" ? "sold" : "paid";
  return (
    <DataTable
      name="enterprises"
      label={t("tabs.enterprises")}
      firstSort={{ column, descending: true }}
      actions={result.isAnonymous ? undefined : rowActions}
    />
  );
}

const rowActions: RowOptions["actions"] = ({ cells: [{ enterprise, text }] }, stale) =>
  enterprise !== undefined && <MergeEnterprise enterprise={enterprise} name={text} isDisabled={stale} />;

function EnterpriseView({ enterprise, result }: { enterprise: number; result: RunSummary }): ReactElement {
  const { t } = useTranslation("page");
  const answer = useAnswer((api) => api.results.enterprise(enterprise), [enterprise]);
  const leftOut = result.effects.enterprisesLeftOut.includes(enterprise);
  return (
    <Answered answer={answer}>
      {(profile) => (
        <>
          <div className={styles.header}>
            <IconButton
              icon={ArrowLeft}
              label={t("enterprise.back")}
              onPress={() => navigate({ enterprise: null })}
            />
            <Identity profile={profile} />
            {settlesDebts(result.model) && !leftOut && profile.figures.owesAfter > 0 && (
              <EnterpriseWhyButton enterprise={enterprise} />
            )}
            {!leftOut && !result.isAnonymous && <StatementButton result={result} enterprise={enterprise} />}
            <EnterpriseActions profile={profile} result={result} />
            {!result.isAnonymous && <MergeEnterprise enterprise={enterprise} name={profile.ref.name} />}
          </div>
          {leftOut ? (
            <Callout tone="info">{t("enterprise.leftOut")}</Callout>
          ) : (
            <div className={styles.body}>
              <Position figures={profile.figures} model={result.model} />
              <TransactionTabs enterprise={enterprise} model={result.model} />
            </div>
          )}
        </>
      )}
    </Answered>
  );
}

function Identity({ profile: { ref, location } }: { profile: EnterpriseProfile }): ReactElement {
  const { t } = useTranslation("page");
  const heading = useLostFocus<HTMLHeadingElement>();
  const facts = [
    ref.key !== ref.name && ref.key,
    ref.taxId && `${t("columns.taxId")} ${ref.taxId}`,
    location,
  ];
  return (
    <div className={styles.identity}>
      <h2 ref={heading} tabIndex={-1}>
        {ref.name}
      </h2>
      <p>{facts.filter(Boolean).join(" · ")}</p>
    </div>
  );
}
