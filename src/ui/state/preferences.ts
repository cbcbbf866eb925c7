import { create } from "zustand";
import { createTranslator, LANGUAGES, type Language } from "../../wording/translator";

const THEMES = ["light", "dark"] as const;
const SWITCH = ["on", "off"] as const;

export interface Preferences {
  readonly language: Language;
  readonly theme: (typeof THEMES)[number];
  /** Whether work is saved in this browser as it goes. */
  readonly saving: (typeof SWITCH)[number];
}

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const usePreferences = create<Preferences>(() => ({
  language: stored("language", LANGUAGES) ?? browserLanguage(),
  theme: stored("theme", THEMES) ?? systemTheme(),
  saving: stored("saving", SWITCH) ?? "on",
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
  // Saving that is switched off in one tab is off in all.
  addEventListener("storage", () => {
    const saving = stored("saving", SWITCH);
    if (saving) usePreferences.setState({ saving });
  });
}

/** Removes all that the app has put in local storage, which other apps on this host share. Saving stays off. */
export function forgetPreferences(): void {
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith("scontra.")) localStorage.removeItem(key);
  } catch {
    // With storage blocked, nothing was kept.
  }
  if (usePreferences.getState().saving === "off") prefer("saving", "off");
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
