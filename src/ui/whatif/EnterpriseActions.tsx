import { Ban, Landmark, Undo2, UserMinus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { MODELS, settlesDebts } from "../../models/model";
import type { EnterpriseProfile } from "../../worker/resultsApi";
import type { RunSummary } from "../../worker/summary";
import { CreditTermsDialog } from "../credit/CreditTermsDialog";
import { refuseCredit } from "../credit/refuseCredit";
import { Button } from "../kit/Button";
import { useShownEdit } from "../state/names";
import { undoEdits, useProject } from "../state/project";
import { addEdit } from "./addEdit";

export function EnterpriseActions({
  profile,
  result,
}: {
  profile: EnterpriseProfile;
  result: RunSummary;
}): ReactElement {
  const { t } = useTranslation(["page", "credit"]);
  const { ref, figures } = profile;
  const { edits, settings } = useProject();
  const [editing, setEditing] = useState(false);
  const asShown = useShownEdit();
  const exclusions = edits.filter((edit) => {
    const shown = asShown(edit);
    return (
      shown?.kind === "leave-out-enterprise" &&
      shown.enterprise.key === ref.key &&
      shown.enterprise.taxId === ref.taxId
    );
  });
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
      {figures.borrowed > 0 && (
        <Button icon={Ban} onPress={() => refuseCredit(profile)}>
          {t("credit:terms.ban")}
        </Button>
      )}
      {canBorrow && (
        <Button icon={Landmark} onPress={() => setEditing(true)}>
          {t("credit:terms.action")}
        </Button>
      )}
      {editing && (
        <CreditTermsDialog profile={profile} decimals={result.decimals} onClose={() => setEditing(false)} />
      )}
    </>
  );
}
