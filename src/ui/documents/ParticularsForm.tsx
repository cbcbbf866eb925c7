import type { ReactElement } from "react";
import { Input, Label, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { Particulars } from "../../export/particulars";
import field from "../kit/field.module.css";
import styles from "./Documents.module.css";
import { useParticulars } from "./particulars";

const LONGEST = 200;

export function ParticularsForm(): ReactElement {
  const { t } = useTranslation("documents");
  return (
    <div className={styles.particulars}>
      <Field name="title" />
      <Field name="round" />
      <Field name="date" />
      <Field name="place" />
      <p className={field.hint}>{t("dialog.blanks")}</p>
    </div>
  );
}

function Field({ name }: { name: keyof Particulars }): ReactElement {
  const { t } = useTranslation("documents");
  const value = useParticulars((particulars) => particulars[name]);
  return (
    <TextField
      className={field.field}
      data-name={name}
      value={value}
      maxLength={LONGEST}
      onChange={(text) => useParticulars.setState({ [name]: text })}
    >
      <Label className={field.label}>{t(`particulars.${name}`)}</Label>
      <div className={field.box}>{name === "date" ? <Input type="date" max="9999-12-31" /> : <Input />}</div>
    </TextField>
  );
}
