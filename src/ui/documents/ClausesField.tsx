import { useState, type ReactElement } from "react";
import { Label, Text, TextArea, TextField } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { standardClauses } from "../../export/documents/clauses";
import type { DocumentKind } from "../../export/particulars";
import type { Totals } from "../../models/outcome";
import { CATALOGS } from "../../wording/catalogs";
import { Button } from "../kit/Button";
import field from "../kit/field.module.css";
import { useParticulars } from "../state/particulars";
import { useLanguage } from "../state/preferences";
import styles from "./Documents.module.css";

export function ClausesField({ kind, totals }: { kind: DocumentKind; totals: Totals }): ReactElement {
  const { t } = useTranslation("documents");
  const clauses = useParticulars((particulars) => particulars.clauses);
  const standard = standardClauses(CATALOGS[useLanguage()].documents, kind, totals).replaceAll("\n", "\n\n");
  // An emptied field must stay empty while the user starts afresh, though blank stands for the standard text.
  const [text, setText] = useState(clauses[kind] || standard);

  function change(typed: string): void {
    setText(typed);
    // The standard text is not saved, so that it follows the language.
    useParticulars.setState({ clauses: { ...clauses, [kind]: typed === standard ? "" : typed } });
  }

  return (
    <TextField className={styles.clauses} value={text} onChange={change}>
      <div>
        <Label className={field.label}>{t("dialog.clauses")}</Label>
        {text !== standard && (
          <Button variant="link" onPress={() => change(standard)}>
            {t("dialog.standardClauses")}
          </Button>
        )}
      </div>
      <TextArea className={field.area} placeholder={standard} />
      <Text slot="description" className={field.hint}>
        {t("dialog.aboutClauses")}
      </Text>
    </TextField>
  );
}
