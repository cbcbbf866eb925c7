import { describe, expect, it } from "vitest";
import { CATALOGS } from "./catalogs";
import { LANGUAGES, type Language } from "./translator";

const PLURAL = /_(zero|one|two|few|many|other)$/;

function flatten(node: object, path = ""): [key: string, text: string][] {
  return Object.entries(node).flatMap(([key, value]) =>
    typeof value === "string" ? [[path + key, value] as [string, string]] : flatten(value, `${path}${key}.`),
  );
}

/** The values that each text names, with the plural forms of a text taken together. */
function placeholders(language: Language) {
  const found: Record<string, string[]> = {};
  for (const [key, text] of flatten(CATALOGS[language])) {
    const names = [...text.matchAll(/{{\s*(\w+)/g)]
      .map((match) => match[1])
      .filter((name) => name !== "count");
    const stem = key.replace(PLURAL, "");
    found[stem] = [...new Set([...(found[stem] ?? []), ...names])].sort();
  }
  return found;
}

it("says everything in Russian that it says in English, with the same values", () => {
  expect(placeholders("ru")).toEqual(placeholders("en"));
});

describe.each(LANGUAGES)("the %s catalog", (language) => {
  const entries = flatten(CATALOGS[language]);

  it("has every plural form of its language", () => {
    const keys = new Set(entries.map(([key]) => key));
    const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
    const wanted = [...keys]
      .filter((key) => PLURAL.test(key))
      .flatMap((key) => forms.map((form) => key.replace(PLURAL, `_${form}`)));
    expect(wanted.filter((key) => !keys.has(key))).toEqual([]);
  });

  it("has no blank text", () => {
    expect(entries.filter(([, text]) => text.trim() === "")).toEqual([]);
  });
});
