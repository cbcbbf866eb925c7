import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { describeUnit } from "../../wording/describeSolving";
import type { BridgeStep, DebtBridge } from "../../worker/trail/debtBridge";
import { Button } from "../kit/Button";
import { Decimal } from "../kit/Decimal";
import { Dialog } from "../kit/Dialog";
import { openOutside } from "../results/openOutside";
import { openReview } from "../review/reviewState";
import { useRound } from "../state/round";
import { navigate, openNotices } from "../state/view";
import styles from "./BridgeDialog.module.css";

/** How the files' own total leads to "Debt before". */
export function BridgeDialog({ bridge, onClose }: { bridge: DebtBridge; onClose: () => void }): ReactElement {
  const { t, i18n } = useTranslation(["trail", "page", "invoices"]);
  const report = useRound((state) => state.report);
  const unit = report && describeUnit(report.unit, i18n);
  // Nobody was asked about the rows that are marked as paid, and the review can count them after all.
  const paidIn = report?.assumed.filter((doubt) => "column" in doubt).at(0)?.table;

  const isOutside = (currency: string): boolean =>
    currency !== report?.unit.currency && !report?.exchange.rates.some((rate) => rate.currency === currency);

  function linkOf({ kind, id }: BridgeStep): { label: string; go: () => void } | null {
    if (kind === "outside") return { label: t("invoices:excluded.list"), go: openOutside };
    if (id === "paid" && paidIn) return { label: t("invoices:review"), go: () => openReview(paidIn) };
    if (id === "disputed" || id === "netted")
      return { label: t("page:tabs.matching"), go: () => navigate({ tab: "matching", enterprise: null }) };
    return id === "corrected" || id === "rounding" ? null : { label: t("bridge.notices"), go: openNotices };
  }

  return (
    <Dialog wide="medium" title={t("bridge.title")} onClose={onClose}>
      <table className={styles.bridge} aria-label={t("bridge.title")}>
        <tbody>
          <tr>
            <th scope="row">{t(bridge.isSaved ? "bridge.startSaved" : "bridge.start")}</th>
            <td />
            <td>
              <Decimal exact={bridge.start} />
            </td>
          </tr>
          {bridge.steps.map((step) => {
            const link = linkOf(step);
            return (
              <tr key={step.id} data-step>
                <th scope="row">
                  {step.kind === "files"
                    ? t(`bridge.steps.${step.id}`)
                    : t("bridge.outside", { reason: t(`page:filters.${step.id}`).toLowerCase() })}
                </th>
                <td>
                  {link && (
                    <Button
                      variant="link"
                      onPress={() => {
                        onClose();
                        link.go();
                      }}
                    >
                      {link.label}
                    </Button>
                  )}
                </td>
                <td>
                  {step.amount.startsWith("-") ? "−" : "+"}
                  <Decimal exact={step.amount.replace("-", "")} />
                </td>
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{[t("page:headline.before"), unit].filter(Boolean).join(", ")}</th>
            <td />
            <td>
              <Decimal exact={bridge.total} />
            </td>
          </tr>
        </tfoot>
      </table>
      {report && report.currencies.some(isOutside) && (
        <p className={styles.note}>{t("bridge.otherCurrencies")}</p>
      )}
    </Dialog>
  );
}
