import { ArrowLeft } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { EnterpriseProfile } from "../../worker/resultsApi";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { DocumentsButton } from "../documents/DocumentsButton";
import { IconButton } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Answered } from "../kit/Placeholder";
import { useLostFocus } from "../kit/useLostFocus";
import { navigate } from "../state/view";
import { EnterpriseActions } from "../whatif/EnterpriseActions";
import { TransactionTabs } from "./TransactionTabs";
import styles from "./EnterpriseView.module.css";
import { Position } from "./Position";

export function EnterpriseView({
  enterprise,
  result,
}: {
  enterprise: number;
  result: RunSummary;
}): ReactElement {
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
            {!leftOut && <DocumentsButton result={result} enterprise={enterprise} />}
            <EnterpriseActions profile={profile} result={result} />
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
