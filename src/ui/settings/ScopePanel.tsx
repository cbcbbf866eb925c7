import { type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import { DateField } from "../kit/DateField";
import { DecimalField } from "../kit/DecimalField";
import { changeSettings, useProject } from "../state/project";
import { useRound } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import { SwitchSetting } from "./SwitchSetting";

/** Who takes part. Dates bring the cut-off, and books bring the choice of confirmed debts. */
export function ScopePanel(): ReactNode {
  const { t } = useTranslation(["page", "invoices"]);
  const { cutOff, maxAge, confirmedOnly } = useProject((project) => project.settings);
  const holds = useRound(({ result }) => (result && MODELS[result.model].debts ? result.holds : null));
  const showsDates = cutOff !== "" || holds?.dates === true;
  const showsBooks = confirmedOnly === "yes" || (holds !== null && holds.silent !== null);
  if (!showsDates && !showsBooks) return null;
  return (
    <SideSection title={t("invoices:scope.title")}>
      {showsDates && (
        <DateField
          label={t("settings.cutOff.label")}
          hint={t("settings.cutOff.hint")}
          clearLabel={t("invoices:scope.noCutOff")}
          value={cutOff}
          onChange={(date) => changeSettings(date ? { cutOff: date } : { cutOff: "", maxAge: "" })}
        />
      )}
      {cutOff && (
        <DecimalField
          label={t("settings.maxAge.label")}
          hint={t("settings.maxAge.hint")}
          inline
          optional
          maxDecimals={2}
          value={maxAge}
          onChange={(years) => changeSettings({ maxAge: years })}
        />
      )}
      {showsBooks && <SwitchSetting name="confirmedOnly" />}
    </SideSection>
  );
}
