import { useState, type ReactElement, type ReactNode } from "react";
import { FieldError, Input, Label, Text, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { parseUnits } from "../../ledger/money";
import { localDecimal, plainDecimal } from "../../wording/numbers";
import field from "./field.module.css";
import { Help } from "./Help";

interface Props {
  readonly label: string;
  /** Exact decimal text with a point; blank where the field is optional and empty. */
  readonly value: string;
  readonly onChange: (decimal: string) => void;
  /** Where it is given, a number may also be typed with a percent sign. */
  readonly percent?: { readonly maxDecimals: number; readonly onChange: (decimal: string) => void };
  readonly maxDecimals?: number;
  readonly optional?: boolean;
  /** Zero is refused. */
  readonly positive?: boolean;
  /** The value is one that Scontra proposes. It may arrive at any time, so it gives way to what is being typed. */
  readonly suggested?: boolean;
  readonly autoFocus?: boolean;
  /** Puts a short box beside the label. */
  readonly inline?: boolean;
  readonly hint?: string;
  /** An explanation that is shown on request. */
  readonly help?: string;
  /** Shown after the number, inside the box. */
  readonly children?: ReactNode;
}

/** Takes a non-negative number in the reader's own notation, and reports it on Enter or on leaving the field. */
export function DecimalField({
  label,
  value,
  onChange,
  percent,
  maxDecimals = 12,
  optional,
  positive,
  suggested,
  autoFocus,
  inline,
  hint,
  help,
  children,
}: Props): ReactElement {
  const { t, i18n } = useTranslation("page");
  const [draft, setDraft] = useState<{ text: string; over: string; error?: string } | null>(null);
  // A value set from elsewhere replaces whatever was being typed.
  const typed = suggested || draft?.over === value ? draft : null;

  function commit(): void {
    if (!typed) return;
    const text = percent ? typed.text.replace(/%\s*$/, "") : typed.text;
    const asPercent = text === typed.text ? undefined : percent;
    const decimals = asPercent?.maxDecimals ?? maxDecimals;
    const decimal = optional && !text.trim() ? "" : plainDecimal(text, i18n.language);
    if (decimal === null) setDraft({ ...typed, error: t(positive ? "field.zero" : "field.notNumber") });
    else if (positive && /^[0.]+$/.test(decimal)) setDraft({ ...typed, error: t("field.zero") });
    else if (parseUnits(decimal, decimals)?.exact === false)
      setDraft({ ...typed, error: t("field.tooPrecise", { count: decimals }) });
    else {
      setDraft(null);
      if (asPercent) asPercent.onChange(decimal);
      else if (suggested || decimal !== value) onChange(decimal);
    }
  }

  return (
    <TextField
      className={inline ? field.inline : field.field}
      value={typed?.text ?? (value && localDecimal(value, i18n.language))}
      onChange={(text) => setDraft({ text, over: value })}
      onBlur={commit}
      onKeyDown={(event) => (event.key === "Enter" ? commit() : event.continuePropagation())}
      isInvalid={typed?.error !== undefined}
      autoFocus={autoFocus}
    >
      <Help topic={label} text={help}>
        <Label className={field.label}>{label}</Label>
      </Help>
      <div className={field.box}>
        <Input inputMode="decimal" autoComplete="off" />
        {children}
      </div>
      <FieldError className={field.error}>{typed?.error}</FieldError>
      {hint && (
        <Text slot="description" className={field.hint}>
          {hint}
        </Text>
      )}
    </TextField>
  );
}
