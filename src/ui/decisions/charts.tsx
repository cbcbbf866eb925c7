// The charts of the studies, as the tab and the slides show them.
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { InvitationCurve } from "../../analysis/studies/invitations/curve";
import type { InvitationList } from "../../analysis/studies/invitations/list";
import type { Range } from "../../analysis/studies/refusals/range";
import { invitationChart } from "../../tables/invitationChart";
import { rangeChart } from "../../tables/rangeChart";
import { Chart } from "../kit/Chart";
import { useFormat } from "../kit/useFormat";
import styles from "./Decisions.module.css";

interface InvitationProps {
  readonly curve: InvitationCurve;
  readonly list: InvitationList | null;
  readonly onChoose?: (size: number) => void;
}

export function InvitationChart({ curve, list, onChoose }: InvitationProps): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  return (
    <>
      <Chart
        label={t("invite.chart")}
        draw={(frame) => invitationChart(curve, list, frame, format, i18n)}
        button={
          onChoose &&
          (({ size, cleared }) => ({
            name: t("invite.choose", { total: size, amount: format.amount(cleared) }),
            tip: t("invite.point", { total: size, amount: format.compact(cleared) }),
            onPress: () => onChoose(size),
          }))
        }
      />
      <p className={styles.axis}>{t("invite.axis")}</p>
    </>
  );
}

export function RangeChart({ range }: { range: Range }): ReactElement {
  const { t, i18n } = useTranslation("decisions");
  const format = useFormat();
  return (
    <>
      <Chart label={t("refusals.chart")} draw={(frame) => rangeChart(range, frame, format, i18n)} />
      <p className={styles.axis}>{t("refusals.chart")}</p>
    </>
  );
}
