const ids = new WeakMap<object, number>();
let lastId = 0;

/** An edit or a pin can hold thousands of names. None is ever changed in place, so its identity stands for it. */
export function idOf(part: unknown): string {
  if (typeof part !== "object" || part === null) return JSON.stringify(part ?? null);
  if (!ids.has(part)) ids.set(part, ++lastId);
  return `#${String(ids.get(part))}`;
}
