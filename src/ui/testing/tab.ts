// A tab of the app with nothing drawn: its state, its driver, its saving, and a worker in the same thread.

import "fake-indexeddb/auto";
import { expose } from "comlink";
import { expect, vi } from "vitest";
import { Api } from "../../worker/api";

function memoryStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

/** A browser that has stored nothing. It has no locks, as on a page that is served over plain HTTP. */
export function newBrowser() {
  const persist = vi.fn(async () => true);
  const globals = {
    indexedDB: new IDBFactory(),
    localStorage: memoryStorage(),
    sessionStorage: memoryStorage(),
    navigator: { languages: ["en"], storage: { persist } },
    document: {},
    history: { pushState() {}, replaceState() {} },
    matchMedia: () => ({ matches: false }),
    addEventListener() {},
    requestAnimationFrame() {},
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return { persist };
}

/** Starts the app anew, as a reload does: it finds only what the browser has stored. */
export async function openTab() {
  let api: Api;
  let worker: MessagePort;
  vi.resetModules();
  vi.doMock("../../worker/main?worker&inline", () => ({
    default: function Worker() {
      const { port1, port2 } = new MessageChannel();
      expose((api = new Api()), port2);
      return (worker = Object.assign(port1, { terminate: () => port1.close() }));
    },
  }));
  const modules = import.meta.glob([
    "../state/*.ts",
    "../bridge/variantCache.ts",
    "../corrections/*.ts",
    "../data/decide.ts",
    "../issuing/*.ts",
    "../persistence/{autosave,projectFiles,restoreTab,tabMemory}.ts",
    "../review/{incomingFiles,namesakes,reviewState,versionAnswers}.ts",
    "../signing/replies.ts",
    "../whatif/addEdit.ts",
    "!**/*.test.ts",
  ]);
  const app = {};
  for (const load of Object.values(modules)) Object.assign(app, await load());

  async function settle() {
    do {
      await new Promise((resolve) => setImmediate(resolve));
      await app.allWritten();
    } while (app.useRound.getState().activity);
    expect(app.useRound.getState().stop).toBeNull();
  }
  app.startDriver();
  app.startAutosave();
  app.markRunning(false);
  await app.restoreTab();
  await settle();
  return { ...app, settle, session: () => api["session"], worker: () => worker };
}
