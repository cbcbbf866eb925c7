import { create } from "zustand";
import { saveFile } from "../kit/saveFile";
import { allWritten } from "./autosave";

/** Both are written by build/offline.ts. */
const SERVICE_WORKER = "scontra-sw.js";
const MANIFEST = "scontra.webmanifest";

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

interface Offline {
  /** The browser holds the app, and will open this address with no network. */
  readonly ready: boolean;
  /** A newer release, which waits for the user's confirmation. */
  readonly update: ServiceWorker | null;
  readonly installPrompt: InstallPrompt | null;
}

export const useOffline = create<Offline>(() => ({ ready: false, update: null, installPrompt: null }));

/** The policy forbids the page to fetch even itself, so it keeps a copy from before anything is drawn. */
let delivered: HTMLElement;

export function prepareOffline(): void {
  delivered = document.documentElement.cloneNode(true) as HTMLElement;
  if (!mayHaveServiceWorker()) return;
  addEventListener("beforeinstallprompt", (event) =>
    useOffline.setState({ installPrompt: event as InstallPrompt }),
  );
  // A page that is hosted alone has no service worker beside it, and works on without one.
  navigator.serviceWorker.register(SERVICE_WORKER).then(follow, () => undefined);
}

export function saveOwnCopy(): void {
  const blob = new Blob(["<!doctype html>\n", delivered.outerHTML], { type: "text/html" });
  saveFile({ name: "scontra.html", blob });
}

export function install(): void {
  void useOffline.getState().installPrompt?.prompt();
  useOffline.setState({ installPrompt: null });
}

/** Reloads this tab alone. Others continue with the release that they have loaded, which needs no further file. */
export async function applyUpdate(update: ServiceWorker): Promise<void> {
  await allWritten();
  const reloadOnceActive = (): void => {
    if (update.state === "activated" || update.state === "redundant") location.reload();
  };
  update.addEventListener("statechange", reloadOnceActive);
  update.postMessage({ type: "SKIP_WAITING" });
  reloadOnceActive();
}

/** Under any name but index.html, the page is a standalone copy, and makes no requests. */
function mayHaveServiceWorker(): boolean {
  const isHosted = location.protocol.startsWith("http") && /\/(index\.html)?$/.test(location.pathname);
  return import.meta.env.PROD && isHosted && "serviceWorker" in navigator;
}

function follow(registration: ServiceWorkerRegistration): void {
  const look = (): void => {
    const { active, waiting, installing } = registration;
    if (active && waiting) useOffline.setState({ update: waiting });
    installing?.addEventListener("statechange", look);
  };
  registration.addEventListener("updatefound", look);
  look();
  void navigator.serviceWorker.ready.then(() => {
    useOffline.setState({ ready: true });
    document.head.append(Object.assign(document.createElement("link"), { rel: "manifest", href: MANIFEST }));
  });
}
