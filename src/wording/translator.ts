import { createInstance, type i18n } from "i18next";
import { CATALOGS } from "./catalogs";
import { printable } from "./printable";

export const LANGUAGES = ["en", "ru"] as const;
export type Language = (typeof LANGUAGES)[number];

declare module "i18next" {
  interface CustomTypeOptions {
    resources: (typeof CATALOGS)["en"];
  }
}

export function createTranslator(language: Language): i18n {
  const translator = createInstance();
  void translator.init({
    lng: language,
    resources: CATALOGS,
    initAsync: false,
    // Markup is escaped by the code that puts a text into HTML, since a terminal must get it as it is.
    interpolation: { escape: printable },
  });
  return translator;
}
