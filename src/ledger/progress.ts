export type Stage = "reading" | "solving" | "verifying";

/** Hears which stage long work has reached and, where it can be told, what share of it (0 to 1) is done. */
export type OnProgress = (stage: Stage, done: number | null) => void;
