// What can be done with a selection. A what-if of it is one edit, and so one line of the side panel.
import { useTranslation } from "react-i18next";
import { type DebtRef, type Edit, FIRST_FACTOR, type GroupRef } from "../../analysis/whatIf/edit";
import { settlesDebts } from "../../models/model";
import { pin } from "../decisions/actions";
import type { Action } from "../kit/Menu";
import { ask } from "../state/driver";
import { useRound } from "../state/round";
import { navigate } from "../state/view";
import { addEdit } from "../whatif/addEdit";
import { endSelection } from "./selection";

/** `selected` gives the numbers of the enterprises. */
export function useEnterpriseActions(selected: () => Int32Array): Action[] {
  const { t } = useTranslation(["groups", "decisions"]);
  const hasPriorities = useHasPriorities();
  const trying = (edit: (group: GroupRef) => Edit) => (): void =>
    void ask((api) => api.selection.listRef(selected())).then((group) => {
      addEdit(edit(group));
      endSelection("enterprises");
    });
  return [
    {
      id: "leave-out",
      label: t("whatIf.leave-out-group.label"),
      description: t("whatIf.leave-out-group.description"),
      run: trying((group) => ({ kind: "leave-out-group", group })),
    },
    {
      id: "only",
      label: t("whatIf.only-group.label"),
      description: t("whatIf.only-group.description"),
      run: trying((group) => ({ kind: "only-group", group })),
    },
    {
      id: "first",
      label: t("whatIf.group-priority.label"),
      description: t("whatIf.group-priority.description", { factor: FIRST_FACTOR }),
      disabled: !hasPriorities,
      run: trying((group) => ({ kind: "group-priority", group, factor: FIRST_FACTOR })),
    },
    ...(["agreed", "barred"] as const).map((list) => ({
      id: list,
      label: t(`decisions:pins.mark.${list}`),
      description: t(`decisions:pins.hint.${list}`),
      disabled: !hasPriorities,
      run(): void {
        pin(selected(), list);
        endSelection("enterprises");
        navigate({ tab: "decisions", question: "invitations" });
      },
    })),
  ];
}

export function useDebtActions(selected: () => Int32Array): Action[] {
  const { t } = useTranslation(["groups", "selection"]);
  const hasPriorities = useHasPriorities();
  const trying = (edit: (debts: readonly DebtRef[]) => Edit) => (): void =>
    void ask((api) => api.selection.debtRefs(selected())).then((debts) => {
      addEdit(edit(debts));
      endSelection("debts");
    });
  return [
    {
      id: "leave-out",
      label: t("whatIf.leave-out-group.label"),
      description: t("whatIf.leave-out-group.description"),
      run: trying((debts) => ({ kind: "leave-out-debts", debts })),
    },
    {
      id: "first",
      label: t("selection:first.label"),
      description: t("selection:first.description", { factor: FIRST_FACTOR }),
      disabled: !hasPriorities,
      run: trying((debts) => ({ kind: "debts-priority", debts, factor: FIRST_FACTOR })),
    },
  ];
}

function useHasPriorities(): boolean {
  return useRound(({ result }) => result !== null && settlesDebts(result.model));
}
