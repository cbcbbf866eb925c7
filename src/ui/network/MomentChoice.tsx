import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS } from "../../models/model";
import { Segmented } from "../kit/Segmented";
import { useRound } from "../state/round";
import { MOMENTS, type Moment } from "../../analysis/network/arrows";

export function MomentChoice({
  value,
  onChange,
}: {
  value: Moment;
  onChange: (moment: Moment) => void;
}): ReactElement {
  const { t } = useTranslation("network");
  const barters = useRound(({ result }) => result !== null && MODELS[result.model].barter);
  const moments = MOMENTS.filter((id) => barters || id !== "barter");
  return (
    <Segmented
      label={t("moment.label")}
      choices={moments.map((id) => ({ id, label: t(`moment.${id}`) }))}
      value={value}
      onChange={onChange}
    />
  );
}
