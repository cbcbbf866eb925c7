import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Totals } from "../../models/outcome";
import type { ScenarioComparison } from "../../tables/scenarioComparison";
import { Card } from "../kit/Card";
import { Amount } from "../kit/Decimal";
import { FigureTable } from "../kit/FigureTable";
import { Switch } from "../kit/Switch";
import { useFormat } from "../kit/useFormat";
import styles from "./Decisions.module.css";

interface Props {
  readonly comparison: ScenarioComparison;
  readonly isBusy: boolean;
  /** Null where there are no groups to compare by. */
  readonly byEnterprise: { readonly value: boolean; readonly onChange: (isOn: boolean) => void } | null;
}

/** The scenarios in columns: their headlines and their cost in credit, and then what each clears by group. */
export function ScenarioTable({ comparison, isBusy, byEnterprise }: Props): ReactElement {
  const { t } = useTranslation(["decisions", "page"]);
  const format = useFormat();
  const { scenarios, base, parts, partsBy } = comparison;
  const own = scenarios[base].totals;
  const headers = scenarios.map(({ name }) => name);
  const row = (
    name: string,
    figure: (totals: Totals, isBase: boolean) => ReactNode,
  ): { name: string; figures: ReactNode[] } => ({
    name,
    figures: scenarios.map(({ totals }, place) => (totals && figure(totals, place === base)) ?? "—"),
  });
  const has = (id: "borrowed" | "ownFunds" | "barter"): boolean =>
    scenarios.some(({ totals }) => totals?.[id]);
  const figures = [
    row(t("page:headline.cleared"), ({ cleared }) => <Amount units={cleared} />),
    row(t("scenarios.against"), ({ cleared }, isBase) =>
      own && !isBase ? format.change(cleared - own.cleared) : null,
    ),
    row(t("page:headline.remaining"), ({ remaining }) => <Amount units={remaining} />),
    has("borrowed") && row(t("page:headline.borrowed"), ({ borrowed }) => <Amount units={borrowed} />),
    has("ownFunds") && row(t("page:headline.ownFunds"), ({ ownFunds }) => <Amount units={ownFunds} />),
    has("barter") && row(t("page:headline.bartered"), ({ barter }) => <Amount units={barter} />),
  ].filter((each) => each !== false);

  const byPart = parts.map(({ label, owes, cleared }) => ({
    name: (
      <>
        {label}
        <small>{t("scenarios.owing", { amount: format.compact(owes) })}</small>
      </>
    ),
    figures: cleared.map((units) => {
      if (units === null) return "—";
      const change = units - (cleared[base] ?? units);
      return (
        <span className={styles.part} title={format.amount(units)}>
          {format.compact(units)}
          <small>{owes > 0 && format.percent(units / owes)}</small>
          {change !== 0 && (
            <small data-rise={change > 0}>
              {(change > 0 ? "+" : "−") + format.compact(Math.abs(change))}
            </small>
          )}
        </span>
      );
    }),
  }));
  const title = t("scenarios.clearedBy", { part: partsBy });
  const toggle = byEnterprise && (
    <Switch isSelected={byEnterprise.value} onChange={byEnterprise.onChange}>
      {t("scenarios.byEnterprise")}
    </Switch>
  );
  return (
    <>
      <Card title={t("scenarios.figures")}>
        <div className={styles.scroller}>
          <FigureTable label={t("scenarios.figures")} isBusy={isBusy} headers={headers} rows={figures} />
        </div>
      </Card>
      <Card title={title} note={t("scenarios.partsNote")} actions={toggle}>
        <div className={styles.scroller}>
          <FigureTable label={title} isBusy={isBusy} corner={partsBy} headers={headers} rows={byPart} />
        </div>
      </Card>
    </>
  );
}
