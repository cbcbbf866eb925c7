export type Stage = "reading" | "solving" | "verifying";

/** Called with the current stage of a long task and, if known, the share of it (0 to 1) that is done. */
export type OnProgress = (stage: Stage, done: number | null) => void;
