// Two ways to choose enterprises in a dialog: one by one, and by group.
import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { GroupFilter } from "../../analysis/groups/groupFilter";
import { describeGrouping } from "../../wording/describeGroups";
import { useAnswer } from "../bridge/useAnswer";
import { GroupList } from "../groups/GroupList";
import { useGroupingId } from "../groups/useGrouping";
import { IconButton } from "../kit/Button";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { Select } from "../kit/Select";
import styles from "./Selection.module.css";

interface Props<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function ByName({ value, onChange }: Props<readonly number[]>): ReactElement {
  const { t } = useTranslation("selection");
  const named = useAnswer(
    async (api) =>
      (await api.selection.names("enterprises", value)).map((name, i) => ({ name, enterprise: value[i] })),
    [value],
  );
  return (
    <div className={styles.byName}>
      <EnterprisePicker
        label={t("choose.find")}
        value={null}
        onChange={(found) => found !== null && onChange([...new Set([...value, found])])}
      />
      <ul>
        {named.value?.map(({ name, enterprise }) => (
          <li key={enterprise}>
            {name}
            <IconButton
              icon={X}
              label={t("choose.remove", { name })}
              onPress={() => onChange(value.filter((other) => other !== enterprise))}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}

export function ByGroup({
  groupings,
  value,
  onChange,
}: Props<GroupFilter | null> & { groupings: readonly string[] }): ReactNode {
  const { t, i18n } = useTranslation(["groups", "selection"]);
  const usual = useGroupingId();
  const by = value?.by ?? usual;
  if (by === undefined) return null;
  return (
    <div className={styles.byGroup}>
      <Select
        label={t("bar.groupBy")}
        hideLabel
        choices={groupings.map((id) => ({ id, label: describeGrouping(id, i18n) }))}
        value={by}
        onChange={(id) => onChange({ by: id, groups: [] })}
      />
      <GroupList
        key={by}
        by={by}
        label={t("selection:choose.group")}
        chosen={value?.groups ?? []}
        onChange={(groups) => onChange({ by, groups })}
      />
    </div>
  );
}
