import { Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { PurchaseEdit } from "../../analysis/whatIf/edit";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { useFormat } from "../kit/useFormat";
import { undoEdits, useProject } from "../state/project";

/** By the number of its parties that take no part. */
const VOID_REASONS = ["same", "one", "both"] as const;

export function TrialPurchase({
  purchase: { enterprise, seller, value },
  isApplied,
  absent,
}: {
  purchase: PurchaseEdit;
  isApplied: boolean;
  absent: readonly string[];
}): ReactElement {
  const { t } = useTranslation("why");
  const format = useFormat();
  const undo = (
    <Button
      icon={Undo2}
      onPress={() => undoEdits(useProject.getState().edits.filter(({ kind }) => kind === "purchase"))}
    >
      {t("trial.undo")}
    </Button>
  );
  return (
    <div data-testid="trial-purchase">
      <Callout tone="warning" title={t(isApplied ? "trial.title" : "trial.void")} actions={undo}>
        {t(isApplied ? "trial.text" : `trial.voidText.${VOID_REASONS[absent.length]}`, {
          name: absent[0],
          buyer: enterprise.name,
          seller: seller.name,
          amount: format.decimal(value),
        })}
      </Callout>
    </div>
  );
}
