import type { Page } from "@playwright/test";

/** All that the app keeps in a browser, as JSON. A blob's bytes are in base64. */
export interface StorageDump {
  local: Record<string, string>;
  version: number;
  stores: Record<string, { keyPath: string | null; rows: { key: IDBValidKey; value?; blob?: string }[] }>;
}

/** Reads by the browser's own interface, and shares no code with the app. */
export function dumpStorage(page: Page): Promise<StorageDump> {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database: IDBDatabase = await done(indexedDB.open("scontra"));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const [keys, values]: unknown[][] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      const rows = values.map(async (value, i) =>
        value instanceof Blob
          ? { key: keys[i], blob: btoa(String.fromCharCode(...new Uint8Array(await value.arrayBuffer()))) }
          : { key: keys[i], value },
      );
      stores[name] = { keyPath: store.keyPath, rows: await Promise.all(rows) };
    }
    database.close();
    return { local: { ...localStorage }, version: database.version, stores };
  });
}

/** Leaves the browser as the release that made the dump left it. */
export async function plantStorage(page: Page, dump: StorageDump) {
  await page.evaluate(async ({ local, version, stores }) => {
    Object.assign(localStorage, local);
    indexedDB.deleteDatabase("scontra");
    const request = indexedDB.open("scontra", version);
    request.onupgradeneeded = () => {
      for (const [name, { keyPath, rows }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const { key, value, blob } of rows) {
          const stored = value ?? new Blob([Uint8Array.from(atob(blob!), (byte) => byte.charCodeAt(0))]);
          store.put(stored, keyPath ? undefined : key);
        }
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, dump);
  await page.reload();
}

export async function storedRounds(page: Page) {
  return (await dumpStorage(page)).stores.rounds.rows.map(({ value }) => value);
}
