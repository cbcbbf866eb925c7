import type { ReactNode } from "react";
import { AskForNames } from "../present/HiddenNames";
import { CorrectionDialog } from "./CorrectionDialog";
import { closeDebtDialog, useDebtDialog } from "./debtDialog";
import { TrailDialog } from "./TrailDialog";

export function DebtDialogs(): ReactNode {
  const dialog = useDebtDialog();
  if (!dialog) return null;
  if (dialog.kind === "trail") return <TrailDialog place={dialog.place} />;
  return (
    <AskForNames onCancel={closeDebtDialog}>
      <CorrectionDialog key={JSON.stringify(dialog.subject)} subject={dialog.subject} />
    </AskForNames>
  );
}
