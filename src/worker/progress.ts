import type { OnProgress } from "../base/progress";

/** Each update is drawn, on a core that the work could use. */
const PROGRESS_INTERVAL_MS = 250;

/** Passes on each new stage, and limits the rate of updates within a stage. */
export function throttle(onProgress: OnProgress): OnProgress {
  let last = { stage: "", time: 0 };
  return (stage, done) => {
    const time = performance.now();
    if (stage === last.stage && time - last.time < PROGRESS_INTERVAL_MS) return;
    last = { stage, time };
    onProgress(stage, done);
  };
}
