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

// A browser that cannot run the app has been given a message in its place.
const root = document.getElementById("root");

if (root) {
  // First, while the document is still as it was delivered.
  prepareOffline();
  for (const message of ["outdated", "restricted"]) document.getElementById(message)?.remove();
  applyPreferences();
  followHistory();
  startDriver();
  startAutosave();
  void restoreTab();

  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
