/** The JavaScript engines' messages. None has an error type for this, and only the message survives between threads. */
const WORDINGS =
  /out of memory|(could not|cannot) allocate|allocation (failed|size)|invalid (typed )?array length|invalid string length/i;

/** Check this first in a catch-all: running out of memory does not mean that a file or a plan is invalid. */
export function isOutOfMemory(error: unknown): boolean {
  return WORDINGS.test(error instanceof Error ? error.message : String(error));
}

export function outOfMemory(): RangeError {
  return new RangeError("Out of memory");
}
