import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { normalizePath } from "vite";
import type { Library } from "../../src/ui/about/library.ts";
import { licenceText, type PackageJson } from "./licenceText.ts";
import { sourceNotices } from "./sourceNotices.ts";

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
/** The bundlers add a little code of their own, in modules that are not files. */
const HELPER = /^\0(vite|rolldown)\//;

/**
 * The libraries that a bundle's modules come from, in order of name, with those that `alsoNamed` adds.
 * Vite's own `build.license` leaves out workers and NOTICE files, and accepts a library with no licence text.
 */
export function librariesOf(moduleIds: readonly string[], alsoNamed: readonly string[] = []): Library[] {
  const helpers = moduleIds.flatMap((id) => HELPER.exec(id)?.[1] ?? []);
  const filesByFolder = new Map<string, string[]>(
    [...helpers, ...alsoNamed].map((name) => [folderOf(name), []]),
  );
  for (const id of moduleIds.filter((id) => !id.startsWith("\0")).sort()) {
    const [file] = normalizePath(id).split("?");
    const folder = PACKAGE_FOLDER.exec(file)?.[0];
    if (folder) filesByFolder.set(folder, [...(filesByFolder.get(folder) ?? []), file]);
  }
  // The same release of a library may be installed in several folders.
  const libraries = new Map<string, Library>();
  for (const [folder, files] of filesByFolder) {
    const library = readLibrary(folder, files);
    libraries.set(`${library.name}@${library.version}`, library);
  }
  return [...libraries.values()].sort((a, b) => a.name.localeCompare(b.name, "en"));
}

function folderOf(name: string): string {
  return normalizePath(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)));
}

function readLibrary(folder: string, files: readonly string[]): Library {
  const about = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as PackageJson;
  if (typeof about.license !== "string") throw new Error(`${about.name} is bundled, but names no licence.`);
  const parts = [licenceText(folder, about), ...sourceNotices(files)];
  const text = parts.join("\n\n* * *\n\n").replace(/\r\n?/g, "\n");
  return { name: about.name, version: about.version, licence: about.license, text };
}
