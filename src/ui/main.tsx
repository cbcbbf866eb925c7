import "../worker/noEval";
import "./tokens.css";
import "./base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startAutosave } from "./persistence/autosave";
import { restoreTab } from "./persistence/restoreTab";
import { prepareOffline } from "./persistence/offline";
import { App } from "./shell/App";
import { startDriver } from "./state/driver";
import { applyPreferences } from "./state/preferences";
import { followHistory } from "./state/view";

// First, while the document is still as it was delivered.
prepareOffline();
applyPreferences();
followHistory();
startDriver();
startAutosave();
void restoreTab();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
