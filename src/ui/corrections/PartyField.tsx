import { useState, type ReactElement } from "react";
import { ComboBox, Group, Input, Label, ListBox, ListBoxItem, Popover, Text } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { DraftParty } from "../../worker/trail/applyDraft";
import type { KnownParty } from "../../worker/trail/statedDebt";
import { useAnswer } from "../bridge/useAnswer";
import { Badge } from "../kit/Badge";
import { type Choice, ChoiceText } from "../kit/choice";
import field from "../kit/field.module.css";
import { LineField } from "../kit/LineField";
import popup from "../kit/popup.module.css";
import styles from "./Corrections.module.css";

interface Props {
  readonly role: "debtor" | "creditor";
  readonly value: DraftParty;
  readonly onChange: (party: DraftParty) => void;
  readonly hasTaxIds: boolean;
  readonly autoFocus: boolean;
}

interface Suggestion extends Choice<string> {
  /** Null for the name as it is typed. */
  readonly known: KnownParty | null;
}

const NEW = "new";

/** Completes the name of an enterprise as it is typed, and takes a new one too. */
export function PartyField({ role, value, onChange, hasTaxIds, autoFocus }: Props): ReactElement {
  const { t } = useTranslation(["trail", "page", "explore"]);
  // The list closes only when its choice changes.
  const [isTakenAsNew, setIsTakenAsNew] = useState(false);
  const typed = value.known ? "" : value.text.trim();
  const found = useAnswer(async (api) => (typed ? api.corrections.names(typed) : null), [typed]);
  const { suggestions = [], isNew = false } = (typed && found.value) || {};
  const items: Suggestion[] = [
    ...suggestions.map((known, i) => ({
      id: String(i),
      label: known.label,
      description: known.taxId,
      known,
    })),
    ...(isNew ? [{ id: NEW, label: typed, description: t("form.newName"), known: null }] : []),
  ];
  return (
    <>
      <ComboBox<Suggestion>
        className={styles.party}
        data-beside-tax-id={hasTaxIds || undefined}
        items={items}
        inputValue={value.text}
        onInputChange={(text) => {
          if (text === value.text) return;
          setIsTakenAsNew(false);
          onChange({ ...value, text, known: null });
        }}
        value={isTakenAsNew ? NEW : null}
        onChange={(id) => {
          setIsTakenAsNew(id === NEW);
          const known = items.find((item) => item.id === id)?.known;
          if (known) onChange({ text: known.label, known, taxId: "" });
        }}
        allowsCustomValue
        allowsEmptyCollection={typed !== ""}
        autoFocus={autoFocus}
      >
        <Label className={field.label}>{t(`page:columns.${role}`)}</Label>
        <Group className={field.box}>
          <Input placeholder={t(hasTaxIds ? "form.nameOrTaxId" : "form.name")} />
          {isNew && (
            <Text slot="description">
              <Badge tone="warning">{t("form.newName")}</Badge>
            </Text>
          )}
        </Group>
        <Popover className={popup.popover} offset={4}>
          <ListBox<Suggestion>
            className={popup.list}
            renderEmptyState={() => (
              <p className={popup.item}>{found.error ?? t("explore:picker.looking")}</p>
            )}
          >
            {(item) => (
              <ListBoxItem id={item.id} textValue={item.label} className={popup.item}>
                <ChoiceText {...item} />
              </ListBoxItem>
            )}
          </ListBox>
        </Popover>
      </ComboBox>
      {hasTaxIds && (
        <LineField
          label={t(`form.taxId.${role}`)}
          value={isNew ? value.taxId : ((value.known ?? suggestions.at(0))?.taxId ?? "")}
          isDisabled={!isNew}
          onChange={(taxId) => onChange({ ...value, taxId })}
        />
      )}
    </>
  );
}
