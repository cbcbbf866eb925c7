// The parts that every dialog with a pasted list has.
import type { ReactElement, ReactNode } from "react";
import { Label, Text, TextArea, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { Recognised } from "../../round/pasted/lines";
import type { Subject } from "../../worker/table/selectable";
import { useAnswer } from "../bridge/useAnswer";
import { Callout } from "../kit/Callout";
import field from "../kit/field.module.css";
import styles from "./Selection.module.css";

interface FieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

export function PasteField({ label, hint, value, onChange }: FieldProps): ReactElement {
  return (
    <TextField className={field.field} value={value} onChange={onChange} autoFocus>
      <Label className={field.label}>{label}</Label>
      <TextArea className={field.area} rows={5} wrap="off" spellCheck={false} />
      {hint && (
        <Text slot="description" className={field.hint}>
          {hint}
        </Text>
      )}
    </TextField>
  );
}

interface NamedProps {
  readonly title: string;
  readonly names: readonly string[];
  /** How many there are, if `names` are only the first. */
  readonly total?: number;
  readonly tone?: "info" | "warning";
}

const MOST_NAMED = 200;

/** A box that names some lines or enterprises, if there are any. */
export function Named({ title, names, total = names.length, tone = "warning" }: NamedProps): ReactNode {
  if (total === 0) return null;
  const shown = names.slice(0, MOST_NAMED);
  return (
    <Callout tone={tone} title={title}>
      <div className={styles.names} role="group" aria-label={title} tabIndex={0}>
        {[...shown, ...(total > shown.length ? ["…"] : [])].join("; ").replace(/\t+/g, " | ")}
      </div>
    </Callout>
  );
}

export function Chosen({ subject, items }: { subject: Subject; items: readonly number[] }): ReactElement {
  const { t } = useTranslation("page");
  const first = items.slice(0, MOST_NAMED);
  const names = useAnswer((api) => api.selection.names(subject, first), [first]).value ?? [];
  return (
    <Named
      tone="info"
      title={t(`counts.${subject}`, { count: items.length })}
      names={names}
      total={items.length}
    />
  );
}

export function Unrecognised({ subject, list }: { subject: Subject; list: Recognised }): ReactElement {
  const { t } = useTranslation("selection");
  const { unknown, ambiguous } = list;
  return (
    <>
      <Named title={t("paste.unknown", { total: unknown.length })} names={unknown} />
      <Named title={t(`paste.${subject}.ambiguous`, { total: ambiguous.length })} names={ambiguous} />
    </>
  );
}
