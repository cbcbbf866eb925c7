import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODEL_NAMES, type Model } from "../../models/model";
import type { RunSummary } from "../../worker/summary";
import type { Choice } from "../kit/choice";
import { Select } from "../kit/Select";
import { changeSettings } from "../state/project";

export function ModelChoice({
  chosen,
  result,
}: {
  chosen: Model | null;
  result: RunSummary | null;
}): ReactElement {
  const { t } = useTranslation("page");

  function choiceOf(model: Model): Choice<Model> {
    const needs = result?.missing[model].map((table) => t(`models.needs.${table}`)) ?? [];
    return {
      id: model,
      label: t(`models.${model}.title`),
      description: [t(`models.${model}.text`), ...needs].join(" "),
      disabled: needs.length > 0 && model !== chosen,
    };
  }

  // A bare network has one model, and no other file has that one.
  const isBare = result?.suggestedModel === "circulation";
  const models = MODEL_NAMES.filter((model) => model === chosen || (model === "circulation") === isBare);
  const suggested = result && t("models.auto.now", { model: t(`models.${result.suggestedModel}.title`) });
  return (
    <Select
      sideways
      label={t("settings.model")}
      choices={[
        {
          id: "auto" as const,
          label: t("models.auto.title"),
          description: [!isBare && t("models.auto.text"), suggested].filter(Boolean).join(" "),
        },
        ...models.map(choiceOf),
      ]}
      value={chosen ?? "auto"}
      onChange={(id) => changeSettings({ model: id === "auto" ? null : id })}
    />
  );
}
