// What-if edits of a list of enterprises or debts.
import type { i18n } from "i18next";
import type { DebtListEdit, DebtRef, EnterpriseRef, GroupEdit } from "../analysis/whatIf/edit";
import { BY_INVITATION } from "../analysis/whatIf/groupRef";

/** A longer list is whole in the table of debts outside the round, and in the verdict as JSON. */
export const MOST_IN_DOCUMENTS = 50;

export interface Naming {
  /** How many of a list are named. The others are counted. */
  readonly most: number;
  readonly enterprise: (ref: EnterpriseRef) => string;
  readonly debt: (ref: DebtRef) => string;
}

/** `what` is such as "Without 40 enterprises", and `names` such as "Farm; Mill and 38 more". */
export function describeList(
  edit: GroupEdit | DebtListEdit,
  { most, enterprise, debt }: Naming,
  translator: i18n,
): { what: string; names: string } {
  const t = translator.getFixedT(null, "selection");
  const members = "group" in edit ? (edit.group.members ?? []) : [];
  const count = "debts" in edit ? edit.debts.length : members.length;
  const first = count > most ? most - 1 : most;
  const named =
    "debts" in edit ? edit.debts.slice(0, first).map(debt) : members.slice(0, first).map(enterprise);
  const list = named.join("; ");
  const kind = edit.kind === "only-group" && edit.group.by === BY_INVITATION ? "invited" : edit.kind;
  return {
    what: count === 0 && edit.kind === "only-group" ? t("edits.nobody") : t(`edits.${kind}`, { count }),
    names: count > most ? t("andMore", { list, count: count - first }) : list,
  };
}
