import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Goal } from "../../models/amendment";
import { MODELS } from "../../models/model";
import type { Totals } from "../../models/outcome";
import type { Proposal } from "../../worker/editionsApi";
import { MEASURES } from "../headline/measures";
import { ObstacleText } from "../headline/NoPlan";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import { useRound } from "../state/round";
import { addEdition } from "./editions";
import styles from "./Issuing.module.css";

interface Props {
  readonly goal: Goal;
  readonly proposal: Proposal;
  readonly issued: Totals;
}

export function GoalCard({ goal, proposal, issued }: Props): ReactElement {
  const { t } = useTranslation(["rounds", "page", "lots"]);
  const words = `${issued.lots ? "lots" : "rounds"}:goals.${goal}` as const;
  return (
    <section className={styles.goal} aria-label={t(`${words}.title`)} data-testid={`goal-${goal}`}>
      <h3>{t(`${words}.title`)}</h3>
      <p>{t(`${words}.text`)}</p>
      {"edition" in proposal ? (
        <>
          <Figures proposal={proposal} issued={issued} />
          <Button variant="primary" onPress={() => addEdition(proposal.edition)}>
            {t("amend.choose")}
          </Button>
        </>
      ) : (
        <div className={styles.obstacle} role="alert">
          {"shortfall" in proposal && <strong>{t("page:noPlan.infeasible")}</strong>}
          <ObstacleText obstacle={proposal} />
        </div>
      )}
    </section>
  );
}

function Figures({
  proposal,
  issued,
}: {
  proposal: Extract<Proposal, { totals: Totals }>;
  issued: Totals;
}): ReactElement {
  const { t } = useTranslation(["rounds", "page"]);
  const format = useFormat();
  const clears = useRound(({ result }) => !result || MODELS[result.model].debts);
  const { totals } = proposal;
  const measures = MEASURES.filter(({ id }) => (id === "cleared" ? clears : totals[id] + issued[id] > 0));
  return (
    <dl data-dense={(totals.lots && clears) || undefined}>
      {measures.map(({ id, label }) => (
        <Measure key={id} id={id} label={t(`page:headline.${label}`)} now={totals[id]} was={issued[id]} />
      ))}
      {totals.lots && issued.lots && totals.lots.balancing + issued.lots.balancing > 0 && (
        <Measure
          id="balancing"
          label={t("page:headline.balancing")}
          now={totals.lots.balancing}
          was={issued.lots.balancing}
        />
      )}
      {(["raised", "reduced", "unchanged"] as const).map((id) => (
        <div key={id}>
          <dt>{t(`amend.${id}`)}</dt>
          <dd data-testid={id}>{format.count(proposal[id])}</dd>
        </div>
      ))}
    </dl>
  );
}

function Measure({
  id,
  label,
  now,
  was,
}: {
  id: string;
  label: string;
  now: number;
  was: number;
}): ReactElement {
  const { t } = useTranslation("rounds");
  const format = useFormat();
  return (
    <div>
      <dt>{label}</dt>
      <dd data-testid={`${id}-amended`} data-value={now}>
        {format.amount(now)}
        <small>{now === was ? t("amend.same") : format.change(now - was)}</small>
      </dd>
    </div>
  );
}
