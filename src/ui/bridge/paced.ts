/** Drawing a chart takes longer than solving a small round, so most interim values are never shown. */
export const PACE_MS = 400;

/** Shows the latest value of a series now and then, and its last one at once, until `signal` aborts. */
export async function showPaced<T>(
  series: AsyncIterable<T>,
  show: (value: T) => void,
  signal: AbortSignal,
): Promise<void> {
  let waiting: { value: T } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function flush(): void {
    clearTimeout(timer);
    if (waiting && !signal.aborted) show(waiting.value);
    waiting = timer = undefined;
  }

  try {
    for await (const value of series) {
      if (signal.aborted) return;
      waiting = { value };
      timer ??= setTimeout(flush, PACE_MS);
    }
  } finally {
    flush();
  }
}
