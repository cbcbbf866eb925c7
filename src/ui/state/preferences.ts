import { create } from "zustand";
import { createTranslator, LANGUAGES, type Language } from "../../wording/translator";

const THEMES = ["light", "dark"] as const;

export interface Preferences {
  readonly language: Language;
  readonly theme: (typeof THEMES)[number];
}

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const usePreferences = create<Preferences>(() => ({
  language: stored("language", LANGUAGES) ?? browserLanguage(),
  theme: stored("theme", THEMES) ?? systemTheme(),
}));

export const translator = createTranslator(usePreferences.getState().language);

export function useLanguage(): Language {
  return usePreferences((preferences) => preferences.language);
}

export function prefer<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
  usePreferences.setState({ [name]: value });
  try {
    localStorage.setItem(`scontra.${name}`, value);
  } catch {
    // With storage blocked, the choice still holds until the page is closed.
  }
}

export function applyPreferences(): void {
  const apply = ({ language, theme }: Preferences): void => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
    if (translator.language !== language) void translator.changeLanguage(language);
  };
  apply(usePreferences.getState());
  usePreferences.subscribe(apply);
  prefersDark.addEventListener("change", () =>
    usePreferences.setState({ theme: stored("theme", THEMES) ?? systemTheme() }),
  );
}

function stored<Value extends string>(name: keyof Preferences, values: readonly Value[]): Value | undefined {
  try {
    return values.find((value) => value === localStorage.getItem(`scontra.${name}`));
  } catch {
    return undefined;
  }
}

function browserLanguage(): Language {
  const known = navigator.languages.flatMap((tag) =>
    LANGUAGES.filter((language) => tag.split("-")[0] === language),
  );
  return known.at(0) ?? "en";
}

function systemTheme(): Preferences["theme"] {
  return prefersDark.matches ? "dark" : "light";
}
