import { Calculator, CircleOff, FlaskConical } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isQuick } from "../../analysis/variants/variant";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { FilterMark } from "../groups/FilterMark";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import { Answered, Busy, Empty } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { addEdit } from "../whatif/addEdit";
import styles from "./Why.module.css";

/** The purchases that would free the most debt. In a large round they are looked for on request, plan by plan. */
export function UnlockCard({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("why");
  const [askedFor, setAskedFor] = useState<number | null>(null);
  return (
    <Card title={t("unlock.title")} note={t("unlock.note")} actions={<FilterMark />}>
      {result.purchase ? (
        <Empty icon={FlaskConical} title={t("unlock.trying")}>
          <TrialGain result={result} />
        </Empty>
      ) : isQuick(result) || askedFor === result.id ? (
        <Suggestions />
      ) : (
        <Empty icon={Calculator} title={t("unlock.onRequest")}>
          <Button onPress={() => setAskedFor(result.id)}>{t("unlock.find")}</Button>
        </Empty>
      )}
    </Card>
  );
}

/** The headline says the same, but is out of sight from here. */
function TrialGain({ result: { outcome, baseline, standing } }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation(["page", "rounds"]);
  const format = useFormat();
  const gain = outcome.status === "optimal" && baseline ? outcome.totals.cleared - baseline.cleared : 0;
  const key = standing ? "rounds:standing.moved.cleared.more" : "whatIf.moved.cleared.more";
  return gain > 0 && <p>{t(key, { change: format.amount(gain) })}</p>;
}

function Suggestions(): ReactNode {
  const { t } = useTranslation("why");
  const format = useFormat();
  const answer = useAnswer((api) => api.why.suggestions());
  if (answer.pending) return <Busy />;
  return (
    <Answered answer={answer}>
      {(suggestions) =>
        suggestions.length === 0 ? (
          <Empty icon={CircleOff} title={t("unlock.none")} />
        ) : (
          <ol className={styles.suggestions}>
            {suggestions.map(({ edit, amount, freed, gain, goods }, place) => {
              const parties = { buyer: edit.enterprise.name, seller: edit.seller.name };
              const figures = {
                amount: format.amount(amount),
                freed: format.amount(freed),
                gain: format.decimal(gain),
              };
              return (
                <li key={place}>
                  <p>
                    {t(freed > 0 ? "unlock.sentence" : "unlock.gain", { ...parties, ...figures })}
                    {goods.length > 0 && <small>{t("unlock.offers", { goods: goods.join(", ") })}</small>}
                  </p>
                  <Button aria-label={t("unlock.tryNamed", parties)} onPress={() => addEdit(edit)}>
                    {t("unlock.try")}
                  </Button>
                </li>
              );
            })}
          </ol>
        )
      }
    </Answered>
  );
}
