import type { DebtListEdit, Edit, GroupEdit } from "../../analysis/whatIf/edit";
import { openOutside } from "../results/openOutside";
import { ask } from "../state/driver";
import { navigate } from "../state/view";
import { clearSearch } from "../table/tableState";
import { listOnlySelected, startSelection } from "./selection";

export function holdsList(edit: Edit): edit is GroupEdit | DebtListEdit {
  return "debts" in edit || ("group" in edit && edit.group.members !== undefined);
}

/** Selects what an edit lists, and opens the table of just those. */
export async function showList(edit: GroupEdit | DebtListEdit): Promise<void> {
  const subject = "debts" in edit ? "debts" : "enterprises";
  startSelection(subject, await ask((api) => api.selection.itemsIn(edit)));
  listOnlySelected(subject, true);
  const table = edit.kind === "leave-out-debts" ? "excluded" : "debts" in edit ? "offsets" : "enterprises";
  clearSearch(table);
  if (table === "excluded") openOutside();
  else navigate({ tab: table, showsOutside: false, enterprise: null });
  navigate({ filter: null }, { replace: true });
}
