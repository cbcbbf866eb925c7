import { LIBRARIES_ID, type Library } from "./library";

/** The development server bundles nothing, so its page has no list. */
export function readLibraries(): Library[] {
  return JSON.parse(document.getElementById(LIBRARIES_ID)?.textContent ?? "[]") as Library[];
}
