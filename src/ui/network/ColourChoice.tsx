import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { describeGrouping } from "../../wording/describeGroups";

import { Select } from "../kit/Select";
import { useRound } from "../state/round";
import type { ColourBy } from "./usePicture";

export function ColourChoice({
  value,
  onChange,
}: {
  value: ColourBy;
  onChange: (by: ColourBy) => void;
}): ReactElement {
  const { t, i18n } = useTranslation("network");
  const groupings = useRound(({ result }) => result?.holds.groupings) ?? [];
  const offered: ColourBy[] = ["cleared", "net", ...groupings.map((grouping) => ({ grouping }))];
  const nameOf = (by: ColourBy): string =>
    typeof by === "string" ? t(`colour.${by}`) : describeGrouping(by.grouping, i18n);
  return (
    <Select
      label={t("colour.label")}
      choices={offered.map((by) => ({ id: JSON.stringify(by), label: nameOf(by) }))}
      value={JSON.stringify(value)}
      onChange={(id) => onChange(JSON.parse(id) as ColourBy)}
    />
  );
}
