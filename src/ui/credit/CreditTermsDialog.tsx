import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { TERM_EDIT_KINDS, TERM_EDITS } from "../../analysis/whatIf/edit";
import { RATE_DECIMALS } from "../../ledger/money";
import type { EnterpriseProfile } from "../../worker/resultsApi";
import { DecimalField } from "../kit/DecimalField";
import { addEdit } from "../whatif/addEdit";
import { EditDialog } from "../whatif/EditDialog";

interface Props {
  readonly profile: EnterpriseProfile;
  readonly decimals: number;
  readonly onClose: () => void;
}

/** Each term that is changed becomes a what-if edit. */
export function CreditTermsDialog({ profile: { ref, terms }, decimals, onClose }: Props): ReactElement {
  const { t } = useTranslation(["credit", "page"]);
  const [values, setValues] = useState(terms);
  function apply(): void {
    const changed = TERM_EDIT_KINDS.filter((kind) => values[kind] !== terms[kind]);
    if (changed.length > 0)
      addEdit(...changed.map((kind) => ({ kind, enterprise: ref, value: values[kind] })));
  }
  return (
    <EditDialog title={t("terms.title")} subject={ref.name} onApply={apply} onClose={onClose}>
      {TERM_EDIT_KINDS.map((kind) => (
        <DecimalField
          key={kind}
          label={t(`page:columns.${TERM_EDITS[kind]}`)}
          hint={t(`terms.${kind}`)}
          optional
          autoFocus={kind === "credit-limit"}
          maxDecimals={kind === "loan-cost" ? RATE_DECIMALS : decimals}
          value={values[kind]}
          onChange={(value) => setValues((others) => ({ ...others, [kind]: value }))}
        />
      ))}
    </EditDialog>
  );
}
