import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../dist/scontra.js", import.meta.url));

/** The built command line, run in a folder of its own. */
export class Terminal {
  constructor(readonly folder: string) {
    mkdirSync(folder, { recursive: true });
  }

  write(files: Record<string, string | Buffer>) {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(this.folder, name), content);
  }

  read(name: string) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  run(line: string, nodeFlags: string[] = []) {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...nodeFlags, COMMAND, ...line.split(" ")],
      {
        cwd: this.folder,
        encoding: "utf8",
        // Playwright sets it, and beside a user's NO_COLOR it makes Node print a warning.
        env: { ...process.env, FORCE_COLOR: undefined },
      },
    );
    return { status, stdout, stderr };
  }
}
