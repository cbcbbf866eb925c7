import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { RATE_DECIMALS } from "../../ledger/money";
import type { PageColumn, PageRow } from "../../worker/table/query";
import type { WhatIfApi } from "../../worker/whatIfApi";
import { DebtMenu } from "../corrections/DebtMenu";
import { DecimalField } from "../kit/DecimalField";
import { ask } from "../state/driver";
import { WhyButton } from "../why/WhyDialog";
import { addEdit } from "./addEdit";
import { EditDialog } from "./EditDialog";
import { useEditWords } from "./useEditWords";

/** "Why?" and the menu of a row of the offsets table. */
export function debtActions(
  { row, cells }: PageRow,
  stale: boolean,
  columns: readonly PageColumn[],
): ReactElement {
  const id = cells[0].text;
  const isOpen = Number(cells[columns.findIndex((column) => column.id === "remainder")].text) > 0;
  return (
    <>
      {isOpen && <WhyButton debt={row} id={id} stale={stale} />}
      <DebtActions row={row} id={id} stale={stale} />
    </>
  );
}

function DebtActions({ row, id, stale }: { row: number; id: string; stale: boolean }): ReactElement {
  const { t } = useTranslation("page");
  const words = useEditWords();
  const [editing, setEditing] = useState<ReturnType<WhatIfApi["debt"]>>(null);
  const [priority, setPriority] = useState<string | null>(null);
  const debt = (): Promise<ReturnType<WhatIfApi["debt"]>> => ask((api) => api.whatIf.debt(row));
  const actions = [
    {
      id: "leaveOut",
      label: t("whatIf.leaveOutDebt"),
      run: () => void debt().then((found) => found && addEdit({ kind: "leave-out-debt", debt: found.ref })),
    },
    {
      id: "priority",
      label: t("whatIf.priority.action"),
      run: () => void debt().then(setEditing),
    },
  ];
  return (
    <>
      <DebtMenu place={{ table: "offsets", row }} id={id} stale={stale} whatIfs={actions} />
      {editing && (
        <EditDialog
          title={t("whatIf.priority.title")}
          subject={words.debt(editing.ref)}
          onApply={() =>
            priority !== null && addEdit({ kind: "debt-priority", debt: editing.ref, value: priority })
          }
          onClose={() => {
            setEditing(null);
            setPriority(null);
          }}
        >
          <DecimalField
            label={t("columns.priority")}
            hint={t("whatIf.priority.hint")}
            autoFocus
            maxDecimals={RATE_DECIMALS}
            value={priority ?? editing.priority}
            onChange={setPriority}
          />
        </EditDialog>
      )}
    </>
  );
}
