import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { curveChart, type CurveData } from "../../tables/curveChart";
import { Chart } from "../kit/Chart";
import { useFormat } from "../kit/useFormat";

interface Props extends CurveData {
  readonly onChoose: (pool: number) => void;
}

export function CurveChart({ onChoose, ...data }: Props): ReactElement {
  const { t, i18n } = useTranslation("explore");
  const format = useFormat();
  return (
    <Chart
      label={t("curve.chart")}
      draw={(frame) => curveChart(data, frame, format, i18n)}
      button={({ pool, cleared }) => ({
        name: t("curve.choose", { pool: format.amount(pool), cleared: format.amount(cleared) }),
        tip: t("curve.point", { pool: format.compact(pool), cleared: format.compact(cleared) }),
        onPress: () => onChoose(pool),
      })}
    />
  );
}
