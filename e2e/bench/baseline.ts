import { execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Version 0.1.0. */
const COMMIT = "8eeead6";
const root = fileURLToPath(new URL("../../", import.meta.url));
const folder = `${root}node_modules/.cache/scontra-${COMMIT}`;

/** Builds the first release from the repository's history, once, and returns its `dist` folder. */
export function baselineBuild(): string {
  if (!existsSync(`${folder}/dist/scontra.js`)) {
    mkdirSync(folder, { recursive: true });
    execSync(`git archive ${COMMIT} | tar -x -C "${folder}"`, { cwd: root });
    execSync("npm ci --ignore-scripts && npm run build", { cwd: folder, stdio: "ignore" });
  }
  return `${folder}/dist`;
}
