import type { ReactNode } from "react";
import { AskForNames } from "../present/HiddenNames";
import { CodeDialog } from "../signing/CodeDialog";
import { PastedListDialog } from "../signing/PastedListDialog";
import { closeRoundDialog, useRoundDialog, type RoundDialog } from "../state/roundDialog";
import { AmendDialog } from "./AmendDialog";
import { CloseDialog, ReopenDialog } from "./CloseDialog";
import { FrozenDialog } from "./FrozenDialog";
import { IssueDialog } from "./IssueDialog";

export function RoundDialogs(): ReactNode {
  const dialog = useRoundDialog();
  return dialog && <AskForNames onCancel={closeRoundDialog}>{dialogOf(dialog)}</AskForNames>;
}

function dialogOf(dialog: RoundDialog): ReactNode {
  switch (dialog.kind) {
    case "issue":
      return <IssueDialog />;
    case "amend":
      return <AmendDialog />;
    case "paste":
      return <PastedListDialog />;
    case "code":
      return <CodeDialog />;
    case "reopen":
      return <ReopenDialog />;
    case "frozen":
      return <FrozenDialog sources={dialog.sources} />;
    case "close":
      return <CloseDialog files={dialog.files} />;
  }
}
