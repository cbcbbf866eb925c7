import "./tokens.css";
import "./base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App";
import { startDriver } from "./state/driver";
import { applyPreferences } from "./state/preferences";
import { followHistory } from "./state/view";

applyPreferences();
followHistory();
startDriver();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
