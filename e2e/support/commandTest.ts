import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base } from "vitest";
import { Terminal } from "./command";

export const test = base.extend<{ terminal: Terminal }>({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
  terminal: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "scontra-"));
    await use(new Terminal(folder));
    rmSync(folder, { recursive: true });
  },
});
