import { readFileSync } from "node:fs";

export const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8").trim();
export const VERSION = JSON.parse(read("package.json")).version;

/** What an installed library says of itself. */
export function installed(name: string) {
  const { version, license } = JSON.parse(read(`node_modules/${name}/package.json`));
  return { version, license, text: read(`node_modules/${name}/LICENSE`) };
}
