import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface PackageJson {
  readonly name: string;
  readonly version: string;
  readonly license?: unknown;
  readonly author?: string | { readonly name: string };
}

const LICENCE_FILE = /^(licen[cs]e|copying)([-._](?![\w.-]*[cm]?[jt]s$)[\w.-]+)?$/i;
const NOTICE_FILE = /^notice(\.md|\.txt)?$/i;
/** Vite's file goes on to cover the parts of the tool itself, none of which reach a bundle. */
const TOOL_ONLY = /\n# Licenses of bundled dependencies\n.*/s;

const ISC = `Permission to use, copy, modify, and/or distribute this software for any
purpose with or without fee is hereby granted, provided that the above
copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES
WITH REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF
MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR
ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES
WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR
IN CONNECTION WITH THE USE OR PERFORMANCE OF THIS SOFTWARE.`;

/** The licence and notice files of an installed package. Throws, and so stops the build, if no text is known. */
export function licenceText(folder: string, about: PackageJson): string {
  const read = (pattern: RegExp): string[] =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .sort()
      .map((name) => readFileSync(join(folder, name), "utf8"))
      .map((text) => (about.name === "vite" ? text.replace(TOOL_ONLY, "") : text))
      // The spaces before a first line may centre a title.
      .map((text) => text.replace(/^\s*\n/, "").trimEnd());
  const licences = read(LICENCE_FILE);
  return [...(licences.length > 0 ? licences : [standardText(about)]), ...read(NOTICE_FILE)].join("\n\n");
}

/** For saxes, which is published without its licence file. */
function standardText({ name, license, author }: PackageJson): string {
  if (license !== "ISC" || !author) throw new Error(`${name} is bundled, but has no licence file.`);
  const holder = typeof author === "string" ? author.replace(/\s*[<(].*/, "") : author.name;
  return [
    "The package has no licence file. This is the standard text of the licence\nthat it names, with the author that it names.",
    "ISC License",
    `Copyright (c) ${holder} and contributors`,
    ISC,
  ].join("\n\n");
}
