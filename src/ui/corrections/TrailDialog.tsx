import { Pencil } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { describeCorrection } from "../../wording/describeCorrection";
import type { DebtPlace } from "../../worker/trail/debtAt";
import type { DebtTrail } from "../../worker/trailApi";
import { useAnswer } from "../bridge/useAnswer";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Decimal } from "../kit/Decimal";
import { Dialog } from "../kit/Dialog";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useLanguage } from "../state/preferences";
import { useProject } from "../state/project";
import { useSettlementCurrency } from "../state/round";
import styles from "./Corrections.module.css";
import { closeDebtDialog, openDebtForm } from "./debtDialog";
import { NoSingleDebt } from "./NoSingleDebt";

/** Where a debt comes from. */
export function TrailDialog({ place }: { place: DebtPlace }): ReactElement {
  const { t } = useTranslation("trail");
  const language = useLanguage();
  const answer = useAnswer(
    (api) => api.trail.debt(place, useProject.getState().sources, language),
    [place, language],
  );
  const correct = answer.value && (
    <Button icon={Pencil} onPress={() => openDebtForm({ place })}>
      {t("menu.correct")}
    </Button>
  );
  return (
    <Dialog wide="medium" title={t("debt.title")} onClose={closeDebtDialog} footer={correct}>
      <Answered answer={answer}>{(trail) => (trail ? <Trail trail={trail} /> : <NoSingleDebt />)}</Answered>
    </Dialog>
  );
}

function Trail({ trail }: { trail: DebtTrail }): ReactElement {
  const { t, i18n } = useTranslation(["trail", "page"]);
  const { debtor, creditor, name, amount, currency, entries, entryCount, correction } = trail;
  const settlement = useSettlementCurrency();
  return (
    <>
      <div className={styles.subject}>
        <p>
          <strong>
            {debtor} → {creditor}
          </strong>
          <span className={styles.note}>{t("debt.name", { name })}</span>
        </p>
        <p>
          <strong data-testid="trail-amount" data-value={amount}>
            <Decimal exact={amount} /> {currency}
          </strong>
          <span className={styles.note}>{t("debt.counted")}</span>
        </p>
      </div>
      {entries.length > 0 ? (
        <Entries entries={entries} />
      ) : (
        <p className={styles.note}>{t("debt.inNoFile")}</p>
      )}
      {entryCount > entries.length && (
        <p className={styles.note}>{t("debt.firstOnly", { shown: entries.length, total: entryCount })}</p>
      )}
      {trail.isCorrected && (
        <Callout tone="info" title={t("debt.corrected")}>
          {correction && <p>{describeCorrection(correction, settlement, i18n)}</p>}
          {correction?.reason && <p>{t("list.reason", { reason: correction.reason })}</p>}
        </Callout>
      )}
    </>
  );
}

function Entries({ entries }: Pick<DebtTrail, "entries">): ReactElement {
  const { t } = useTranslation(["trail", "page"]);
  const format = useFormat();
  return (
    <table className={styles.entries} aria-label={t("debt.entries")}>
      <thead>
        <tr>
          <th scope="col">{t("debt.source")}</th>
          <th scope="col">{t("debt.file")}</th>
          <th scope="col">{t("debt.line")}</th>
          <th scope="col">{t("page:columns.amount")}</th>
        </tr>
      </thead>
      <tbody>
        {entries.map(({ role, table, line, amount, isEnded }, i) => (
          <tr key={i}>
            <td>
              {t(`debt.roles.${role}`)}
              {isEnded && <Badge tone="debt">{t("debt.ended")}</Badge>}
            </td>
            <td>{table}</td>
            <td>{line > 0 && format.count(line)}</td>
            <td>{amount && <Decimal exact={amount} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
