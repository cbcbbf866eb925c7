import { useEffect, useState } from "react";
import type { CycleProgress } from "../../worker/explore/runCycles";
import { useAnswer, type Answer } from "../bridge/useAnswer";

const POLL_MS = 700;

/** Sets the worker cutting cycles, and follows it until it has done. */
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
