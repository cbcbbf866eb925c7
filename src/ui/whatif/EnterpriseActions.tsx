import { Landmark, Undo2, UserMinus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { formatTrimmed } from "../../ledger/money";
import { MODELS, settlesDebts } from "../../models/model";
import type { EnterpriseProfile } from "../../worker/resultsApi";
import type { RunSummary } from "../../worker/summary";
import { Button } from "../kit/Button";
import { addEdit, undoEdits, useProject } from "../state/project";
import { ValueDialog } from "./ValueDialog";

export function EnterpriseActions({
  profile: { ref, creditLimit },
  result,
}: {
  profile: EnterpriseProfile;
  result: RunSummary;
}): ReactElement {
  const { t } = useTranslation("page");
  const { edits, settings } = useProject();
  const [editing, setEditing] = useState(false);
  const exclusions = edits.filter(
    (edit) =>
      edit.kind === "leave-out-enterprise" &&
      edit.enterprise.key === ref.key &&
      edit.enterprise.taxId === ref.taxId,
  );
  if (exclusions.length > 0)
    return (
      <Button icon={Undo2} onPress={() => undoEdits(exclusions)}>
        {t("whatIf.bringBack")}
      </Button>
    );

  // The automatic choice of model uses credit as soon as there is any.
  const canBorrow = MODELS[result.model].loans || (settlesDebts(result.model) && settings.model === null);
  return (
    <>
      <Button icon={UserMinus} onPress={() => addEdit({ kind: "leave-out-enterprise", enterprise: ref })}>
        {t("whatIf.leaveOutEnterprise")}
      </Button>
      {canBorrow && (
        <Button icon={Landmark} onPress={() => setEditing(true)}>
          {t("whatIf.credit.action")}
        </Button>
      )}
      {editing && (
        <ValueDialog
          title={t("whatIf.credit.title")}
          subject={ref.name}
          label={t("columns.creditLimit")}
          hint={t("whatIf.credit.hint")}
          initial={formatTrimmed(creditLimit, result.decimals)}
          maxDecimals={result.decimals}
          onApply={(value) => addEdit({ kind: "credit-limit", enterprise: ref, value })}
          onClose={() => setEditing(false)}
        />
      )}
    </>
  );
}
