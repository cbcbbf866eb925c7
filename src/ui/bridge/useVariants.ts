import { startTransition, useEffect, useEffectEvent, useState } from "react";
import type { SolveVariant } from "../../analysis/variants/variant";
import type { RunSummary } from "../../worker/summary";
import { isCurrent, useRound } from "../state/round";
import { Interrupted, messageOf } from "./bridge";
import { showPaced } from "./paced";
import { variantsFor } from "./variantCache";
import type { Answer } from "./useAnswer";

/**
 * Follows a series of variants, and shows what it has found so far. It restarts with every run and
 * whenever the view is opened again, at no cost for the variants already done.
 */
export function useVariants<T>(
  result: RunSummary,
  series: (run: SolveVariant) => AsyncIterable<T>,
): Answer<T> {
  const current = useRound(isCurrent);
  const [last, setLast] = useState<{ id: number; value?: T; error: string | null }>({ id: -1, error: null });
  const begin = useEffectEvent(() => series(variantsFor(result).run));
  const { id } = result;

  useEffect(() => {
    if (!current) return undefined;
    const wanted = new AbortController();
    const show = (value: T): void => startTransition(() => setLast({ id, value, error: null }));
    showPaced(begin(), show, wanted.signal).catch((error: unknown) => {
      if (!wanted.signal.aborted && !(error instanceof Interrupted))
        startTransition(() => setLast({ id, error: messageOf(error) }));
    });
    return () => wanted.abort();
  }, [current, id]);

  return { value: last.value, pending: last.id !== id, error: last.id === id ? last.error : null };
}
