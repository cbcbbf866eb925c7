import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { RATE_DECIMALS } from "../../ledger/money";
import { NEW_DEBT_RULES } from "../../models/settings";
import { partsOf } from "../../worker/summary";
import { DecimalField } from "../kit/DecimalField";
import { Select } from "../kit/Select";
import { changeSettings, useProject } from "../state/project";
import { useRound } from "../state/round";
import { SideSection } from "../workspace/SideSection";
import { ModelChoice } from "./ModelChoice";
import { PoolField } from "./PoolField";

export function SettingsPanel(): ReactNode {
  const { t } = useTranslation("page");
  const settings = useProject((project) => project.settings);
  const result = useRound((state) => state.result);
  const model = settings.model ?? result?.suggestedModel;
  const parts = model && partsOf(model);
  // Under the automatic choice, a pool is how credit is switched on.
  const offersPool = parts?.loans || (settings.model === null && (parts?.debts ?? true));
  const rate = (name: "alpha" | "beta" | "loanCost", hint?: string): ReactNode => (
    <DecimalField
      label={t(`settings.${name}.label`)}
      hint={hint}
      inline
      maxDecimals={RATE_DECIMALS}
      value={settings[name]}
      onChange={(value) => changeSettings({ [name]: value })}
    />
  );
  return (
    <SideSection title={t("settings.title")}>
      <ModelChoice chosen={settings.model} result={result} />
      {offersPool && <PoolField pool={settings.pool} result={result} />}
      {parts?.loans && rate("loanCost", t("settings.loanCost.hint"))}
      {parts?.debts && parts.barter && (
        <>
          {rate("beta")}
          {rate("alpha", t("settings.priorities"))}
        </>
      )}
      {model === "redistribution" && (
        <Select
          label={t("settings.newDebts.label")}
          hint={t(`settings.newDebts.${settings.newDebts}.text`)}
          choices={NEW_DEBT_RULES.map((id) => ({
            id,
            label: t(`settings.newDebts.${id}.title`),
            description: t(`settings.newDebts.${id}.text`),
          }))}
          value={settings.newDebts}
          onChange={(newDebts) => changeSettings({ newDebts })}
        />
      )}
    </SideSection>
  );
}
