import { Search, X } from "lucide-react";
import { useState, type KeyboardEvent, type ReactElement } from "react";
import { Button, ComboBox, Group, Input, ListBox, ListBoxItem, Popover } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { RemoteApi } from "../bridge/bridge";
import { useAnswer } from "../bridge/useAnswer";
import { ask } from "../state/driver";
import field from "./field.module.css";
import popup from "./popup.module.css";

export interface Found {
  readonly id: number;
  readonly label: string;
}

interface Props<Item extends Found> {
  readonly label: string;
  /** Says that nothing fits what was typed. */
  readonly none: string;
  readonly find: (api: RemoteApi, typed: string) => Promise<Item[]>;
  readonly chosen: Found | null;
  readonly onChange: (item: Item | null) => void;
}

/** Finds one thing among any number, by asking the worker as the user types. */
export function Picker<Item extends Found>({
  label,
  none,
  find,
  chosen,
  onChange,
}: Props<Item>): ReactElement {
  const { t } = useTranslation("explore");
  const [typed, setTyped] = useState<string | null>(null);
  const found = useAnswer(async (api) => (typed ? find(api, typed) : []), [typed]);
  const value = chosen?.id ?? null;

  function choose(id: number | null): void {
    setTyped(null);
    if (id !== value) onChange(found.value?.find((item) => item.id === id) ?? null);
  }

  /** Enter takes the best match, unless the arrow keys have picked another. The list may still be an older one. */
  function chooseBest(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !typed || (event.target as Element).hasAttribute("aria-activedescendant"))
      return;
    event.preventDefault();
    event.stopPropagation();
    ask((api) => find(api, typed)).then(
      (items) => {
        if (items.length === 0) return;
        setTyped(null);
        onChange(items[0]);
      },
      // The list asks the same, and shows how that went.
      () => undefined,
    );
  }

  return (
    <ComboBox<Item>
      className={field.picker}
      aria-label={label}
      items={(typed && found.value) || []}
      inputValue={typed ?? chosen?.label ?? ""}
      onInputChange={setTyped}
      value={value}
      onChange={(id) => choose(id === null ? null : Number(id))}
      allowsEmptyCollection={Boolean(typed)}
    >
      <Group className={field.box} onKeyDownCapture={chooseBest}>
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
        <ListBox<Item>
          className={popup.list}
          renderEmptyState={() => <p className={popup.item}>{found.pending ? t("picker.looking") : none}</p>}
        >
          {(item) => (
            <ListBoxItem id={item.id} className={popup.item}>
              {item.label}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
