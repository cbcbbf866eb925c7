import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { NOBODY_CRITICAL } from "../../analysis/studies/refusals/critical";
import { issuedChoices } from "../../project/issued";
import type { RunSummary } from "../../worker/summary";
import { isStudiedUnasked } from "../bridge/extraSolves";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { EnterpriseLink } from "../kit/EnterpriseLink";
import { useFormat } from "../kit/useFormat";
import { useProject } from "../state/project";
import { navigate } from "../state/view";
import styles from "./Decisions.module.css";
import { useCritical } from "./findings";
import { useNames } from "./useNames";

const NAMED = 3;

/** Above the signatures: whose missing answer matters most. It is of the last edition, as they are. */
export function AwaitedAnswers({ result }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation("decisions");
  const format = useFormat();
  const issued = useProject((project) => project.issued);
  const isStudied = isStudiedUnasked(result);
  const study = useCritical(issued && isStudied ? issuedChoices(issued) : null);
  const critical = (study.done === 1 && study.found) || NOBODY_CRITICAL;
  const refusals = critical.refusals.slice(0, NAMED);
  const nameOf = useNames(refusals.map(({ enterprise }) => enterprise));

  if (isStudied && study.done === 1 && refusals.length === 0) return null;
  const more = (
    <Button variant="link" onPress={() => navigate({ tab: "decisions", question: "refusals" })}>
      {t("critical.all")}
    </Button>
  );
  return (
    <Callout tone="info" actions={more}>
      <p className={styles.awaited} aria-busy={study.done < 1 && !study.error} data-testid="awaited">
        <strong>{t("critical.unanswered")}</strong>
        {study.error ?? (study.done < 1 && `${t("run.critical")}…`)}
        {refusals.map(({ enterprise, uncleared }, place) => (
          <span key={enterprise}>
            <EnterpriseLink enterprise={enterprise} name={nameOf(enterprise)} /> {format.change(-uncleared)}
            {place === 0 && ` ${t("critical.ofCleared")}`}
          </span>
        ))}
      </p>
    </Callout>
  );
}
