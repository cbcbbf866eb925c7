import { X } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button, Input, Label, Text, TextField } from "react-aria-components";
import { dayOf, isoDate, parseIsoDate } from "../../ledger/dates";
import field from "./field.module.css";

interface Props {
  readonly label: string;
  /** `YYYY-MM-DD`, or empty. */
  readonly value: string;
  readonly onChange: (date: string) => void;
  readonly hint?: string;
  /** Names a button that empties the field. */
  readonly clearLabel?: string;
}

/** The browser's own date field. It reports a date once that is whole, and an empty field only when it is left. */
export function DateField({ label, value, onChange, hint, clearLabel }: Props): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  function type(text: string): void {
    const isWhole = parseIsoDate(text) > 0;
    setDraft(isWhole ? null : text);
    if (isWhole) onChange(text);
  }
  function leave(): void {
    if (draft === "") onChange("");
    setDraft(null);
  }
  return (
    <TextField className={field.field} type="date" value={draft ?? value} onChange={type} onBlur={leave}>
      <Label className={field.label}>{label}</Label>
      <div className={field.box}>
        <Input max="9999-12-31" />
        {clearLabel && value && (
          <Button className={field.clear} aria-label={clearLabel} onPress={() => onChange("")}>
            <X aria-hidden />
          </Button>
        )}
      </div>
      {hint && (
        <Text slot="description" className={field.hint}>
          {hint}
        </Text>
      )}
    </TextField>
  );
}

/** By the user's own clock and time zone. */
export function today(): string {
  const now = new Date();
  return isoDate(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}
