import { useEffect, useState } from "react";
import type { CycleProgress } from "../../worker/explore/runCycles";
import { useAnswer, type Answer } from "../bridge/useAnswer";

const POLL_MS = 700;

/** Starts the worker's search for cycles, and tracks it until it ends. */
export function useCycleProgress(): Answer<CycleProgress> {
  const [polls, setPolls] = useState(0);
  const answer = useAnswer((api) => api.explore.cycleProgress(), [polls]);
  const waiting = !answer.pending && answer.value?.state === "cutting";
  useEffect(() => {
    if (!waiting) return undefined;
    const timer = setTimeout(() => setPolls((count) => count + 1), POLL_MS);
    return () => clearTimeout(timer);
  }, [waiting]);
  return answer;
}
