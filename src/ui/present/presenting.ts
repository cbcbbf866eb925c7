import { create } from "zustand";

/** Where the presentation stands. A slide may have steps, which the arrow keys go through first. */
export interface SlideStep {
  readonly slide: number;
  readonly step: number;
}

/** Null while there is no presentation. */
export const usePresenting = create<SlideStep | null>(() => null);

export function startPresenting(): void {
  // First, so that pictures measure the larger text.
  document.documentElement.dataset.presenting = "";
  usePresenting.setState({ slide: 0, step: 0 }, true);
  // A browser that refuses still gives it the whole window.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

export function stopPresenting(): void {
  delete document.documentElement.dataset.presenting;
  usePresenting.setState(null, true);
  if (document.fullscreenElement) void document.exitFullscreen();
}

// In full screen, the browser takes the Escape key for itself.
document.addEventListener("fullscreenchange", () => document.fullscreenElement ?? stopPresenting());

/** `steps` says how many each slide has after its first view. Going back skips them. */
export function moved({ slide, step }: SlideStep, by: 1 | -1, steps: readonly number[]): SlideStep {
  if (step + by >= 0 && step + by <= steps[slide]) return { slide, step: step + by };
  return slide + by in steps ? { slide: slide + by, step: 0 } : { slide, step };
}
