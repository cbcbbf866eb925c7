import { claim, type Release } from "./claims";
import { type Database, type KeptWork, type RoundRevision, StaleRound } from "./database";

/** `newer`: a later release has taken over this browser's storage. `stale`: see `StaleRound`. */
export const STORAGE_FAULTS = ["full", "blocked", "newer", "stale"] as const;
export type StorageFault = (typeof STORAGE_FAULTS)[number];
export type SaveState = "saved" | StorageFault;

function faultOf(error: unknown): StorageFault {
  if (error instanceof StaleRound) return "stale";
  const name = error instanceof Error ? error.name : "";
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
}

/** Keeps one open round saved. One write runs at a time, and changes made during it are merged into the next. */
export class RoundSaver {
  private saved: { work: KeptWork; place: RoundRevision; release: Release | null } | null = null;
  private waiting: KeptWork | null = null;
  private isCopy = false;
  private writing: Promise<void> | null = null;

  /** `onState` is called with the result of the last write in a series. */
  constructor(
    private readonly database: Database,
    private readonly onState: (state: SaveState) => void,
  ) {}

  get id(): string | null {
    return this.saved?.place.id ?? null;
  }

  /** Continues a stored round. One that is open in another tab is left to it, and the next save is a copy. */
  async adopt(work: KeptWork, place: RoundRevision): Promise<void> {
    const release = await claim(place.id);
    if (release) this.saved = { work, place, release };
    else this.isCopy = true;
  }

  save(work: KeptWork): void {
    this.waiting = work;
    this.writing ??= this.writeAll();
  }

  async settled(): Promise<void> {
    await this.writing;
  }

  /** Releases the round once everything is written, and returns its id. A later save starts a new one. */
  async close(): Promise<string | null> {
    await this.writing;
    const { id } = this;
    this.saved?.release?.();
    this.saved = null;
    return id;
  }

  private async writeAll(): Promise<void> {
    // Changes that are made together are written together.
    await Promise.resolve();
    let state: SaveState = "saved";
    for (let work = this.waiting; work; work = this.waiting) {
      this.waiting = null;
      state = await this.write(work).then(() => "saved" as const, faultOf);
    }
    this.writing = null;
    this.onState(state);
  }

  private async write(work: KeptWork): Promise<void> {
    const before = this.saved;
    if (before && isSame(before.work, work)) return;
    const place = await this.database.save(work, before?.place ?? null, this.isCopy);
    const stayed = place.id === before?.place.id;
    if (!stayed) before?.release?.();
    this.saved = { work, place, release: stayed ? before.release : await claim(place.id) };
  }
}

export function isSame(one: KeptWork, other: KeptWork): boolean {
  return (
    one.waitingFiles === other.waitingFiles &&
    one.project === other.project &&
    one.particulars === other.particulars &&
    one.record === other.record &&
    one.studies === other.studies &&
    // A count that has only become known is no change.
    (one.signatures ?? other.signatures) === (other.signatures ?? one.signatures) &&
    one.snapshot.ledger === other.snapshot.ledger &&
    one.snapshot.certificate === other.snapshot.certificate
  );
}
