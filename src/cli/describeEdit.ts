import type { i18n } from "i18next";
import type { DebtRef, Edit, EnterpriseRef } from "../analysis/whatIf/edit";
import { localDecimal } from "../wording/numbers";

/** A what-if edit, for an auditor. */
export function describeEdit(edit: Edit, translator: i18n): string {
  const t = translator.getFixedT(null, "terminal");
  const figure = (decimal: string): string => localDecimal(decimal, translator.language);
  const debtOf = ({ id, debtor, creditor, amount }: DebtRef): string =>
    `${id} (${nameOf(debtor)} → ${nameOf(creditor)}, ${figure(amount)})`;
  return t(`edit.${edit.kind}`, {
    subject: "debt" in edit ? debtOf(edit.debt) : nameOf(edit.enterprise),
    value: "value" in edit ? figure(edit.value) : "",
  });
}

/** An edit finds its subject by tax id or key. Its `name` is only a caption, and no check vouches for that. */
function nameOf({ key, taxId }: EnterpriseRef): string {
  return taxId && taxId !== key ? `${key} [${taxId}]` : key;
}
