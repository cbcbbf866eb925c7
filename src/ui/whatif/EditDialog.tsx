import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import styles from "./EditDialog.module.css";

interface Props {
  readonly title: string;
  readonly subject: string;
  readonly onApply: () => void;
  readonly onClose: () => void;
  /** The fields. */
  readonly children: ReactNode;
}

/** Asks for the numbers of an edit. */
export function EditDialog({ title, subject, onApply, onClose, children }: Props): ReactElement {
  const { t } = useTranslation("page");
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
        className={styles.fields}
        onSubmit={(event) => {
          event.preventDefault();
          onApply();
          onClose();
        }}
      >
        {children}
      </form>
    </Dialog>
  );
}
