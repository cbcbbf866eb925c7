/** These use the arrow keys themselves. */
const ARROW_KEY_USERS =
  "input, textarea, [role=tab], [role=radio], [role=listbox], [role=menu], [role=dialog], [aria-haspopup]";

/** Back for the left arrow and on for the right, unless the key is meant for a control or the browser. */
export function stepOfKey({ key, target, altKey, metaKey }: KeyboardEvent): 1 | -1 | null {
  if (altKey || metaKey || (target instanceof Element && target.closest(ARROW_KEY_USERS))) return null;
  if (key === "ArrowLeft") return -1;
  return key === "ArrowRight" ? 1 : null;
}
