/** How the engines say it. None has a type of error for it, and only a message crosses between threads whole. */
const WORDINGS =
  /out of memory|allocation (failed|size)|invalid (typed )?array length|invalid string length/i;

/** Whoever catches every error asks this first: want of memory says nothing against a file or a plan. */
export function isOutOfMemory(error: unknown): boolean {
  return WORDINGS.test(error instanceof Error ? error.message : String(error));
}

export function outOfMemory(): RangeError {
  return new RangeError("Out of memory");
}
