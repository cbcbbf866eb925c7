import type { ReactElement } from "react";
import { FieldError, Input, Label, TextField } from "react-aria-components";
import field from "./field.module.css";

const LONGEST = 200;

export interface LineFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly placeholder?: string;
  readonly error?: string;
  readonly autoFocus?: boolean;
  readonly isDisabled?: boolean;
  /** Takes both columns of the form. */
  readonly wide?: boolean;
}

export function LineField({
  label,
  value,
  onChange,
  placeholder,
  error,
  autoFocus,
  isDisabled,
  wide,
}: LineFieldProps): ReactElement {
  return (
    <TextField
      className={field.field}
      data-wide={wide || undefined}
      value={value}
      maxLength={LONGEST}
      isInvalid={Boolean(error)}
      autoFocus={autoFocus}
      isDisabled={isDisabled}
      onChange={onChange}
    >
      <Label className={field.label}>{label}</Label>
      <div className={field.box}>
        <Input placeholder={placeholder} />
      </div>
      <FieldError className={field.error}>{error}</FieldError>
    </TextField>
  );
}
