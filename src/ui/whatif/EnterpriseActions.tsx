import { Ban, Landmark, Undo2, UserMinus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Edit, EnterpriseRef } from "../../analysis/whatIf/edit";
import { isList } from "../../analysis/whatIf/groupRef";
import { MODELS, settlesDebts } from "../../models/model";
import { whatIfEdits } from "../../project/issued";
import type { EnterpriseProfile } from "../../worker/resultsApi";
import type { RunSummary } from "../../worker/summary";
import { CreditTermsDialog } from "../credit/CreditTermsDialog";
import { refuseCredit } from "../credit/refuseCredit";
import { Button } from "../kit/Button";
import { useShownEdit } from "../state/names";
import { useProject } from "../state/project";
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
  const project = useProject();
  const { edits, settings } = project;
  const [editing, setEditing] = useState(false);
  const asShown = useShownEdit();
  const tried = whatIfEdits(project);
  const isThis = ({ key, taxId }: EnterpriseRef): boolean => key === ref.key && taxId === ref.taxId;
  /** What is left of an edit once it no longer leaves this enterprise out. */
  const sparing = (edit: Edit): Edit[] => {
    const shown = asShown(edit);
    if (shown?.kind === "leave-out-enterprise") return isThis(shown.enterprise) ? [] : [edit];
    if (edit.kind !== "leave-out-group" || !isList(edit.group) || !tried.includes(edit)) return [edit];
    const place = shown?.kind === edit.kind ? (shown.group.members?.findIndex(isThis) ?? -1) : -1;
    if (place < 0) return [edit];
    const members = edit.group.members.filter((_, i) => i !== place);
    return members.length > 0 ? [{ ...edit, group: { ...edit.group, members } }] : [];
  };
  const spared = edits.flatMap(sparing);
  if (edits.some((edit, i) => edit !== spared[i]))
    return (
      <Button icon={Undo2} onPress={() => useProject.setState({ edits: spared })}>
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
