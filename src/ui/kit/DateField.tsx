import { X } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button, FieldError, Input, Label, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { readDate } from "../../import/values/dates";
import { isoDate, UNCLEAR_DAY } from "../../ledger/dates";
import { localDate, today } from "../../wording/dates";
import field from "./field.module.css";
import { Help } from "./Help";

interface Props {
  readonly label: string;
  /** `YYYY-MM-DD`, or empty. */
  readonly value: string;
  readonly onChange: (date: string) => void;
  /** Told whether the field shows a text that is no date, while `value` is still the one before. */
  readonly onWrong?: (isWrong: boolean) => void;
  /** An explanation that is shown on request. */
  readonly help?: string;
  /** Names a button that empties the field. */
  readonly clearLabel?: string;
}

/**
 * Takes a date in any form that files may use, and reports it on Enter or on leaving the field. The browser's own
 * date field would follow the browser's language, and so could show the month first on a Russian page.
 */
export function DateField({ label, value, onChange, onWrong, help, clearLabel }: Props): ReactElement {
  const { t, i18n } = useTranslation("page");
  const [draft, setDraft] = useState<{ text: string; over: string; isWrong?: true } | null>(null);
  // A value set from elsewhere replaces whatever was being typed.
  const typed = draft?.over === value ? draft : null;
  const example = localDate(today(), i18n.language);

  function commit(text: string): void {
    const { dmy, mdy } = readDate(text);
    const day = Math.max(dmy, mdy);
    const isWrong = day === UNCLEAR_DAY || (dmy !== mdy && Math.min(dmy, mdy) > 0);
    setDraft(isWrong ? { text, over: value, isWrong } : null);
    onWrong?.(isWrong);
    if (!isWrong && isoDate(day) !== value) onChange(isoDate(day));
  }

  return (
    <TextField
      className={field.field}
      value={typed?.text ?? localDate(value, i18n.language)}
      onChange={(text) => {
        setDraft({ text, over: value });
        onWrong?.(false);
      }}
      onBlur={() => typed && commit(typed.text)}
      onKeyDown={(event) =>
        event.key === "Enter" && typed ? commit(typed.text) : event.continuePropagation()
      }
      isInvalid={typed?.isWrong === true}
    >
      <Help topic={label} text={help}>
        <Label className={field.label}>{label}</Label>
      </Help>
      <div className={field.box}>
        <Input autoComplete="off" placeholder={t("field.datePattern")} />
        {clearLabel && value && (
          <Button className={field.clear} aria-label={clearLabel} onPress={() => commit("")}>
            <X aria-hidden />
          </Button>
        )}
      </div>
      <FieldError className={field.error}>{t("field.notDate", { example })}</FieldError>
    </TextField>
  );
}
