import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../kit/Button";
import { isCurrent, useRound } from "../state/round";
import { openDebtForm } from "./debtDialog";

/** Under an enterprise's own debts or claims, that side is filled in. */
export function AddDebtButton(parties: { debtor?: number; creditor?: number }): ReactElement {
  const { t } = useTranslation("trail");
  const current = useRound(isCurrent);
  return (
    <Button
      variant="quiet"
      icon={Plus}
      isDisabled={!current}
      onPress={() => openDebtForm({ place: null, ...parties })}
    >
      {t("form.add")}
    </Button>
  );
}
