import { Ellipsis } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { RATE_DECIMALS } from "../../ledger/money";
import type { PageRow } from "../../worker/table/query";
import type { WhatIfApi } from "../../worker/whatIfApi";
import { Button } from "../kit/Button";
import { Menu } from "../kit/Menu";
import { ask } from "../state/driver";
import { addEdit } from "../state/project";
import { useEditWords } from "./EditList";
import { ValueDialog } from "./ValueDialog";

/** The what-if menu of a row of the offsets table. */
export function debtActions({ row, cells }: PageRow, stale: boolean): ReactElement {
  return <DebtActions row={row} id={cells[0].text} stale={stale} />;
}

function DebtActions({ row, id, stale }: { row: number; id: string; stale: boolean }): ReactElement {
  const { t } = useTranslation("page");
  const words = useEditWords();
  const [editing, setEditing] = useState<ReturnType<WhatIfApi["debt"]> | null>(null);
  const debt = (): Promise<ReturnType<WhatIfApi["debt"]>> => ask((api) => api.whatIf.debt(row));
  const actions = [
    {
      id: "leaveOut",
      label: t("whatIf.leaveOutDebt"),
      disabled: stale,
      run: () => void debt().then(({ ref }) => addEdit({ kind: "leave-out-debt", debt: ref })),
    },
    {
      id: "priority",
      label: t("whatIf.priority.action"),
      disabled: stale,
      run: () => void debt().then(setEditing),
    },
  ];
  return (
    <>
      <Menu actions={actions}>
        <Button variant="quiet" icon={Ellipsis} aria-label={t("whatIf.debtMenu", { id })} />
      </Menu>
      {editing && (
        <ValueDialog
          title={t("whatIf.priority.title")}
          subject={words.debt(editing.ref)}
          label={t("columns.priority")}
          hint={t("whatIf.priority.hint")}
          initial={editing.priority}
          maxDecimals={RATE_DECIMALS}
          onApply={(value) => addEdit({ kind: "debt-priority", debt: editing.ref, value })}
          onClose={() => setEditing(null)}
        />
      )}
    </>
  );
}
