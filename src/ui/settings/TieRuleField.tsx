import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { settlesDebts } from "../../models/model";
import { sharesUnder } from "../../models/settings";
import { CATALOGS } from "../../wording/catalogs";
import { describeTieRule } from "../../wording/describeSolving";
import type { RunSummary } from "../../worker/summary";
import field from "../kit/field.module.css";
import { Switch } from "../kit/Switch";
import { useLanguage } from "../state/preferences";
import { changeSettings, useProject } from "../state/project";

/** Says how the plan was chosen among equally good ones, and switches even shares on and off. */
export function TieRuleField({ result: { model, debts, tieRule } }: { result: RunSummary }): ReactNode {
  const { t } = useTranslation("page");
  const words = CATALOGS[useLanguage()];
  const shares = useProject(({ settings }) => sharesUnder(settings, debts));
  if (!tieRule) return null;
  function choose(isEven: boolean): void {
    const chosen = isEven ? "even" : "any";
    // Switching twice must lead back to the settings of an issued plan.
    changeSettings({ shares: sharesUnder({ shares: "auto" }, debts) === chosen ? "auto" : chosen });
  }
  return (
    <div className={field.field}>
      {settlesDebts(model) && (tieRule === "even" || tieRule === "any") && (
        <Switch isSelected={shares === "even"} onChange={choose}>
          {t("settings.shares.even.title")}
        </Switch>
      )}
      <p className={field.hint} data-testid="tie-rule" data-value={tieRule}>
        {describeTieRule(tieRule, words)}
      </p>
    </div>
  );
}
