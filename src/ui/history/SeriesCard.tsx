import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Unit } from "../../ledger/money";
import type { SeriesFigures } from "../../round/series";
import { describeUnit } from "../../wording/describeSolving";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { useParticulars } from "../documents/particulars";
import { Card } from "../kit/Card";
import { Decimal } from "../kit/Decimal";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import styles from "../kit/figures.module.css";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useRecord } from "../state/record";
import { navigate, useView } from "../state/view";

interface ListedRound extends Unit {
  readonly name: string;
  readonly state: string;
}

/** Debt, cleared and borrowed for each round of the series, in all or for one enterprise. */
export function SeriesCard({ result }: { result: RunSummary }): ReactElement {
  const { t, i18n } = useTranslation(["rounds", "page"]);
  const format = useFormat();
  const { series, closed } = useRecord();
  const name = useParticulars(({ round }) => round.trim()) || String(series.length + 1);
  const enterprise = useView((view) => view.enterprise);
  const answer = useAnswer((api) => api.record.series(enterprise), [enterprise]);
  const closedOn = (date: string): string =>
    date ? t("history.closedOn", { date: format.date(date) }) : t("history.closed");
  const rounds: ListedRound[] = [
    ...series.map((past) => ({ ...past, state: closedOn(past.closed) })),
    {
      ...result,
      name,
      state: closed ? closedOn(closed) : t(result.standing ? "history.issued" : "history.open"),
    },
  ];
  const hasUnits = rounds.some((round) => describeUnit(round, i18n) !== describeUnit(result, i18n));
  const picker = (
    <EnterprisePicker
      label={t("history.whose")}
      value={enterprise}
      onChange={(chosen) => navigate({ enterprise: chosen })}
    />
  );
  return (
    <Card
      title={t("history.series")}
      note={t(enterprise === null ? "history.seriesNote" : "history.ownNote")}
      actions={picker}
    >
      <Answered answer={answer}>
        {(figures) => (
          <table className={styles.table} aria-label={t("history.series")} aria-busy={answer.pending}>
            <thead>
              <tr>
                <th scope="col">{t("history.name")}</th>
                {(["before", "cleared"] as const).map((id) => (
                  <th key={id} scope="col">
                    {t(`page:headline.${id}`)}
                  </th>
                ))}
                <th scope="col">{t("page:columns.share")}</th>
                <th scope="col">{t("page:headline.borrowed")}</th>
              </tr>
            </thead>
            <tbody>
              {rounds.map((round, i) => (
                <tr key={i}>
                  <th scope="row">
                    {t("history.round", { name: result.isAnonymous ? i + 1 : round.name })}
                    <small>
                      {[round.state, hasUnits && describeUnit(round, i18n)].filter(Boolean).join(" · ")}
                    </small>
                  </th>
                  <FigureCells figures={figures.at(i) ?? null} />
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Answered>
    </Card>
  );
}

function FigureCells({ figures }: { figures: SeriesFigures | null }): ReactElement {
  const { t } = useTranslation("rounds");
  const format = useFormat();
  if (!figures) return <td colSpan={4}>{t("history.absent")}</td>;
  const { total, cleared, borrowed } = figures;
  return (
    <>
      <td>
        <Decimal exact={total} />
      </td>
      <td>
        <Decimal exact={cleared} />
      </td>
      <td>{Number(total) > 0 ? format.percent(Number(cleared) / Number(total)) : "—"}</td>
      <td>
        <Decimal exact={borrowed} />
      </td>
    </>
  );
}
