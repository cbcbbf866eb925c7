import { useEffect, useState } from "react";
import { messageOf, type RemoteApi } from "../bridge/bridge";
import type { Answer } from "../bridge/useAnswer";
import { ask } from "../state/driver";

/** Asks the worker about files that are not loaded. `useAnswer` waits for a plan, and they have none. */
export function useTrial<T>(question: (api: RemoteApi) => Promise<T>): Answer<T> {
  const [last, setLast] = useState<{ question: unknown; value?: T; error: string | null } | null>(null);
  useEffect(() => {
    let isWanted = true;
    ask(question).then(
      (value) => isWanted && setLast({ question, value, error: null }),
      (error: unknown) => isWanted && setLast({ question, error: messageOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [question]);
  return { value: last?.value, pending: last?.question !== question, error: last?.error ?? null };
}
