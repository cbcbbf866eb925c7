import { startTransition, useEffect, useEffectEvent, useState } from "react";
import { ask } from "../state/driver";
import { isCurrent, useRound } from "../state/round";
import { Interrupted, messageOf, type RemoteApi } from "./bridge";

export interface Answer<T> {
  /** The latest answer. While `pending`, it belongs to an earlier request or run. */
  readonly value: T | undefined;
  readonly pending: boolean;
  readonly error: string | null;
}

/**
 * Asks the worker, and again after each solve and whenever `inputs` (plain JSON) change. One request is in flight at
 * a time, so that fast typing queues no work and an old answer cannot arrive after a new one. An urgent answer
 * is drawn at once, since other updates, as in scrolling, would keep putting it off.
 */
export function useAnswer<T>(
  question: (api: RemoteApi) => Promise<T>,
  inputs: readonly unknown[] = [],
  { isUrgent = false } = {},
): Answer<T> {
  const roundId = useRound((state) => state.result?.id);
  const current = useRound(isCurrent);
  const wanted = JSON.stringify([roundId, inputs]);
  const [last, setLast] = useState<{ key: string; value?: T; error: string | null }>({
    key: "",
    error: null,
  });
  const [line] = useState(() => ({ free: Promise.resolve() }));
  const askNow = useEffectEvent(() => ask(question));
  const answered = last.key === wanted;

  useEffect(() => {
    if (!current || answered) return undefined;
    let abandoned = false;
    enqueue(line, async () => {
      if (abandoned) return;
      const reply = await askNow().then(
        (value) => ({ value, error: null }),
        (error: unknown) => (error instanceof Interrupted ? null : { error: messageOf(error) }),
      );
      if (!reply) return;
      const show = (): void => setLast({ key: wanted, ...reply });
      // As a transition, a large answer is drawn in slices that leave the page responsive.
      if (isUrgent) show();
      else startTransition(show);
    });
    return () => {
      abandoned = true;
    };
  }, [current, answered, wanted, line, isUrgent]);

  return { value: last.value, pending: !answered, error: answered ? last.error : null };
}

function enqueue(line: { free: Promise<void> }, task: () => Promise<void>): void {
  line.free = line.free.then(task);
}
