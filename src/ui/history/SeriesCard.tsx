import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Unit } from "../../ledger/money";
import type { SeriesFigures } from "../../round/series";
import { describeUnit } from "../../wording/describeSolving";
import type { Format } from "../../wording/format";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { Card } from "../kit/Card";
import { Decimal } from "../kit/Decimal";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { FigureTable } from "../kit/FigureTable";
import { Answered } from "../kit/Placeholder";
import { useFormat } from "../kit/useFormat";
import { useParticulars } from "../state/particulars";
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
          <FigureTable
            label={t("history.series")}
            isBusy={answer.pending}
            corner={t("history.name")}
            headers={[
              t("page:headline.before"),
              t("page:headline.cleared"),
              t("page:columns.share"),
              t("page:headline.borrowed"),
            ]}
            rows={rounds.map((round, i) => ({
              name: (
                <>
                  {t("history.round", { name: result.isAnonymous ? i + 1 : round.name })}
                  <small>
                    {[round.state, hasUnits && describeUnit(round, i18n)].filter(Boolean).join(" · ")}
                  </small>
                </>
              ),
              figures: cellsOf(figures.at(i) ?? null, format) ?? t("history.absent"),
            }))}
          />
        )}
      </Answered>
    </Card>
  );
}

function cellsOf(figures: SeriesFigures | null, format: Format): ReactNode[] | null {
  if (!figures) return null;
  const { total, cleared, borrowed } = figures;
  return [
    <Decimal exact={total} />,
    <Decimal exact={cleared} />,
    Number(total) > 0 ? format.percent(Number(cleared) / Number(total)) : "—",
    <Decimal exact={borrowed} />,
  ];
}
