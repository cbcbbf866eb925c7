import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { settlesDebts, type Model } from "../../models/model";
import type { EnterpriseProfile } from "../../worker/resultsApi";
import { Swatch } from "../kit/Badge";
import { Amount } from "../kit/Decimal";
import styles from "./Position.module.css";

type PositionFigures = EnterpriseProfile["figures"];

const EXTRAS = [
  { id: "borrowed", tone: "loan" },
  { id: "ownFunds", tone: "loan" },
  { id: "cash", tone: "loan" },
  { id: "sold", tone: "barter" },
  { id: "bought", tone: "barter" },
  { id: "balancingPaid", tone: "barter" },
  { id: "balancingReceived", tone: "barter" },
] as const;

/** An enterprise before and after the plan, and why it ends where it does. */
export function Position({ figures, model }: { figures: PositionFigures; model: Model }): ReactElement {
  const { t } = useTranslation("page");
  const scale = Math.max(figures.owesBefore, figures.owedBefore, figures.owesAfter, figures.owedAfter, 1);
  const extras = EXTRAS.filter(
    ({ id }) => figures[id] > 0 || (model === "barter" && (id === "sold" || id === "bought")),
  );
  return (
    <section className={styles.position} aria-label={t("enterprise.position")} tabIndex={0}>
      {model !== "barter" && (
        <>
          <Side id="owes" before={figures.owesBefore} after={figures.owesAfter} scale={scale} />
          <Side id="owed" before={figures.owedBefore} after={figures.owedAfter} scale={scale} />
        </>
      )}
      {extras.length > 0 && (
        <dl>
          {extras.map(({ id, tone }) => (
            <div key={id}>
              <dt>
                <Swatch tone={tone} />
                {t(`columns.${id}`)}
              </dt>
              <dd data-testid={`own-${id}`}>
                <Amount units={figures[id]} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      {settlesDebts(model) && <Reason figures={figures} />}
    </section>
  );
}

function Side({
  id,
  before,
  after,
  scale,
}: {
  id: "owes" | "owed";
  before: number;
  after: number;
  scale: number;
}): ReactElement {
  const { t } = useTranslation("page");
  const width = (units: number): { width: string } => ({ width: `${(100 * Math.max(0, units)) / scale}%` });
  return (
    <div>
      <h3>{t(`enterprise.${id}`)}</h3>
      <div className={styles.bar} aria-hidden>
        <span data-tone="setoff" style={width(before - after)} />
        <span data-tone="debt" style={width(after)} />
      </div>
      <dl>
        <div>
          <dt>{t("columns.before")}</dt>
          <dd data-testid={`${id}-before`}>
            <Amount units={before} />
          </dd>
        </div>
        <div>
          <dt>
            <Swatch tone="setoff" />
            {t("columns.cleared")}
          </dt>
          <dd>
            <Amount units={before - after} />
          </dd>
        </div>
        <div>
          <dt>
            <Swatch tone="debt" />
            {t("columns.after")}
          </dt>
          <dd data-testid={`${id}-after`}>
            <strong>
              <Amount units={after} />
            </strong>
          </dd>
        </div>
      </dl>
    </div>
  );
}

function Reason({
  figures: { owesBefore, owesAfter, owedAfter },
}: {
  figures: PositionFigures;
}): ReactElement {
  const { t } = useTranslation("page");
  let reason: "noDebts" | "freed" | "nothingLeftToSet" | "owesAndIsOwed" = "owesAndIsOwed";
  if (owesAfter === 0) reason = owesBefore === 0 ? "noDebts" : "freed";
  else if (owedAfter === 0) reason = "nothingLeftToSet";
  return <p>{t(`enterprise.reasons.${reason}`)}</p>;
}
