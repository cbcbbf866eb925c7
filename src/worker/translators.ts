import type { i18n } from "i18next";
import { createTranslator, type Language } from "../wording/translator";

const translators: Partial<Record<Language, i18n>> = {};

export function translatorFor(language: Language): i18n {
  return (translators[language] ??= createTranslator(language));
}
