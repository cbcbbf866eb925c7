import type { ReactNode } from "react";
import { CodeDialog } from "../signing/CodeDialog";
import { PastedListDialog } from "../signing/PastedListDialog";
import { useRoundDialog } from "../state/roundDialog";
import { AmendDialog } from "./AmendDialog";
import { CloseDialog, ReopenDialog } from "./CloseDialog";
import { FrozenDialog } from "./FrozenDialog";
import { IssueDialog } from "./IssueDialog";

export function RoundDialogs(): ReactNode {
  const dialog = useRoundDialog();
  switch (dialog?.kind) {
    case undefined:
      return null;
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
