import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { DecimalField } from "../kit/DecimalField";
import { Dialog } from "../kit/Dialog";

interface Props {
  readonly title: string;
  readonly subject: string;
  readonly label: string;
  readonly hint: string;
  readonly initial: string;
  readonly maxDecimals: number;
  readonly onApply: (value: string) => void;
  readonly onClose: () => void;
}

/** Asks for the one number of an edit. */
export function ValueDialog({ title, subject, initial, onApply, onClose, ...field }: Props): ReactElement {
  const { t } = useTranslation("page");
  const [value, setValue] = useState(initial);
  const buttons = (
    <>
      <Button onPress={onClose}>{t("common.cancel")}</Button>
      <Button variant="primary" type="submit" form="edit-value">
        {t("whatIf.apply")}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={buttons}>
      <p>{subject}</p>
      <form
        id="edit-value"
        onSubmit={(event) => {
          event.preventDefault();
          if (value !== initial) onApply(value);
          onClose();
        }}
      >
        <DecimalField {...field} autoFocus value={value} onChange={setValue} />
      </form>
    </Dialog>
  );
}
