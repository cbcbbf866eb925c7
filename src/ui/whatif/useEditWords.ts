import { useTranslation } from "react-i18next";
import type { DebtRef, Edit } from "../../analysis/whatIf/edit";
import { useFormat } from "../kit/useFormat";

export function useEditWords(): { debt: (debt: DebtRef) => string; edit: (edit: Edit) => string } {
  const { t } = useTranslation("page");
  const format = useFormat();
  const debt = ({ id, document, debtor, creditor, amount }: DebtRef): string =>
    t("whatIf.debt", {
      id: document ?? t("whatIf.number", { id }),
      debtor: debtor.name,
      creditor: creditor.name,
      amount: format.decimal(amount),
    });
  return {
    debt,
    edit: (edit) =>
      t(`whatIf.edits.${edit.kind}`, {
        subject: "debt" in edit ? debt(edit.debt) : edit.enterprise.name,
        seller: "seller" in edit ? edit.seller.name : "",
        value: "value" in edit && edit.value ? format.decimal(edit.value) : t("whatIf.edits.blank"),
      }),
  };
}
