import { useTranslation } from "react-i18next";
import type { DebtRef, Edit } from "../../analysis/whatIf/edit";
import { describeDebt, describeWhatIf } from "../../wording/describeSolving";
import { useFormat } from "../kit/useFormat";

/** Of a list. The side panel is narrow. */
const MOST_NAMED = 2;

export function useEditWords(): { debt: (debt: DebtRef) => string; edit: (edit: Edit) => string } {
  const { t, i18n } = useTranslation("page");
  const format = useFormat();
  return {
    debt: (debt) => describeDebt(debt, format, t),
    edit: (edit) => describeWhatIf(edit, format, i18n, MOST_NAMED),
  };
}
