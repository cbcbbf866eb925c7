import { Search, X } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button, ComboBox, Group, Input, ListBox, ListBoxItem, Popover } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { Named } from "../../analysis/overview";
import { useAnswer } from "../bridge/useAnswer";
import field from "./field.module.css";
import popup from "./popup.module.css";

interface Props {
  readonly label: string;
  readonly value: number | null;
  readonly onChange: (enterprise: number | null) => void;
}

/** Finds one enterprise among any number, by part of its name or by its tax id. */
export function EnterprisePicker({ label, value, onChange }: Props): ReactElement {
  const { t } = useTranslation("explore");
  const [typed, setTyped] = useState<string | null>(null);
  const name =
    useAnswer(async (api) => (value === null ? "" : api.explore.enterpriseName(value)), [value]).value ?? "";
  const found = useAnswer(async (api) => (typed ? api.explore.findEnterprises(typed) : []), [typed]);

  function choose(enterprise: number | null): void {
    setTyped(null);
    if (enterprise !== value) onChange(enterprise);
  }

  return (
    <ComboBox<Named>
      className={field.picker}
      aria-label={label}
      items={(typed && found.value) || []}
      inputValue={typed ?? name}
      onInputChange={setTyped}
      value={value}
      onChange={(id) => choose(id === null ? null : Number(id))}
      allowsEmptyCollection={Boolean(typed)}
    >
      <Group className={field.box}>
        <Search aria-hidden />
        <Input placeholder={label} />
        {value !== null && (
          <Button
            slot={null}
            className={field.clear}
            aria-label={t("picker.clear")}
            onPress={() => choose(null)}
          >
            <X aria-hidden />
          </Button>
        )}
      </Group>
      <Popover className={popup.popover} offset={4}>
        <ListBox<Named>
          className={popup.list}
          renderEmptyState={() => (
            <p className={popup.item}>{t(found.pending ? "picker.looking" : "picker.none")}</p>
          )}
        >
          {({ enterprise, name }) => (
            <ListBoxItem id={enterprise} className={popup.item}>
              {name}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
