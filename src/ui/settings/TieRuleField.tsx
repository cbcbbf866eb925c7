import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { MODELS, settlesDebts } from "../../models/model";
import { sharesUnder } from "../../models/settings";
import { CATALOGS } from "../../wording/catalogs";
import { describeTieRule } from "../../wording/describeSolving";
import type { RunSummary } from "../../worker/summary";
import field from "../kit/field.module.css";
import { Help } from "../kit/Help";
import { Switch } from "../kit/Switch";
import { useLanguage } from "../state/preferences";
import { changeSettings, useProject } from "../state/project";

/** Says how the plan was chosen among equally good ones, and switches even shares on and off. */
export function TieRuleField({
  result: { model, debts, tieRule, holds },
}: {
  result: RunSummary;
}): ReactNode {
  const { t } = useTranslation("page");
  const words = CATALOGS[useLanguage()];
  const shares = useProject(({ settings }) => sharesUnder(settings, debts));
  if (!tieRule) return null;
  function choose(isEven: boolean): void {
    const chosen = isEven ? "even" : "any";
    // Switching twice must lead back to the settings of an issued plan.
    changeSettings({ shares: sharesUnder({ shares: "auto" }, debts) === chosen ? "auto" : chosen });
  }
  const label = t("settings.shares.even.title");
  const rule = describeTieRule(tieRule, holds.lots && MODELS[model].barter, words);
  return (
    <div className={field.field} data-testid="tie-rule" data-value={tieRule}>
      {settlesDebts(model) && (tieRule === "even" || tieRule === "any") ? (
        <Help topic={label} text={rule}>
          <Switch isSelected={shares === "even"} onChange={choose}>
            {label}
          </Switch>
        </Help>
      ) : (
        <p className={field.hint}>{rule}</p>
      )}
    </div>
  );
}
