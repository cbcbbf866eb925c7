import { useState, type ReactElement } from "react";
import { Label, TextArea, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import field from "../kit/field.module.css";
import { addPastedCells } from "../review/pasting";

export function PasteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useTranslation("review");
  const [text, setText] = useState("");
  function add(): void {
    addPastedCells(text);
    onClose();
  }
  const footer = (
    <>
      <Button onPress={onClose}>{t("common.cancel", { ns: "page" })}</Button>
      <Button variant="primary" isDisabled={text.trim() === ""} onPress={add}>
        {t("paste.add")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("paste.title")} onClose={onClose} footer={footer}>
      <TextField className={field.field} value={text} onChange={setText} autoFocus>
        <Label className={field.label}>{t("paste.label")}</Label>
        <TextArea className={field.area} rows={10} wrap="off" spellCheck={false} />
      </TextField>
    </Dialog>
  );
}
