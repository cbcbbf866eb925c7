import { deleteDB, openDB, type DBSchema, type IDBPDatabase } from "idb";
import { z } from "zod";
import { assembleWaitingFiles, describeWaitingFiles, type WaitingFiles } from "../waitingFiles";
import { ProjectError, validated } from "../problems";
import { assembleWork, attachmentsOf, describeWork, readDescription, WRITTEN_BY, type Work } from "../work";

const NAME = "scontra";

/** Which stored round a tab writes to, and the state of it that the tab last saw. */
export interface RoundRevision {
  readonly id: string;
  readonly revision: number;
}

/** Work as the browser keeps it. While its first files wait at a question, it has none of its own. */
export interface KeptWork extends Work {
  readonly waitingFiles?: WaitingFiles;
  /** How many signatures still hold, for the list of rounds. Only the plans can tell, so it may be unknown. */
  readonly signatures?: number;
}

/** Another tab has changed an issued round. To save beside it would split its signatures. */
export class StaleRound extends Error {}

interface StoredRound extends RoundRevision {
  readonly version: number;
  readonly writtenBy?: string;
  readonly savedAt: number;
  readonly description: unknown;
  readonly waitingFiles?: unknown;
  readonly signatures?: number;
  /** It began as a round that another tab had open. */
  readonly isCopy?: boolean;
  /** The keys of the snapshot's blobs. */
  readonly ledger?: string | null;
  readonly certificate: string | null;
}

interface Stores extends DBSchema {
  rounds: { key: string; value: StoredRound };
  /** Apart from the rounds, so that a change of one setting does not write the files again. */
  blobs: { key: [round: string, key: string]; value: Blob };
}

/** Step `i` brings the stores to version `i + 1`. Each round has a format version of its own. */
const UPGRADES: readonly ((database: IDBPDatabase<Stores>) => void)[] = [
  (database) => {
    database.createObjectStore("rounds", { keyPath: "id" });
    database.createObjectStore("blobs");
  },
];

/** Enough to list a round by, even one that cannot be opened. */
const headingSchema = z.object({
  files: z.array(z.object({ name: z.string() })).catch([]),
  particulars: z.object({ title: z.string(), round: z.string() }).catch({ title: "", round: "" }),
  issued: z.object({ editions: z.array(z.unknown()) }).catch({ editions: [] }),
  record: z
    .object({ closed: z.string(), signatures: z.object({ signed: z.array(z.array(z.unknown())) }) })
    .catch({ closed: "", signatures: { signed: [] } }),
});

export interface SavedRound {
  readonly id: string;
  readonly savedAt: number;
  /** Its title, or else the names of its files. */
  readonly name: string;
  /** Its number on documents. The rounds of a series share a title. */
  readonly number: string;
  readonly editions: number;
  readonly signatures: number;
  readonly isClosed: boolean;
  readonly isCopy: boolean;
}

/** The rounds that this browser keeps. */
export class Database {
  private connection: Promise<IDBPDatabase<Stores>> | null = null;
  private readonly blobKeys = new WeakMap<Blob, string>();

  /** `onLost` is called when another tab or the browser has erased the database, or a later release has upgraded it. */
  constructor(private readonly onLost: () => void) {}

  /** The latest first. */
  async list(): Promise<SavedRound[]> {
    const rounds = await (await this.connect()).getAll("rounds");
    return rounds
      .map(({ id, savedAt, description, waitingFiles, signatures, isCopy = false }) => {
        const heading = headingSchema.safeParse(description).data;
        const files = heading?.files.length
          ? heading.files
          : headingSchema.safeParse(waitingFiles).data?.files;
        const name = heading && roundName(heading.particulars.title, files ?? []);
        return {
          id,
          savedAt,
          name: name ?? "",
          number: heading?.particulars.round.trim() ?? "",
          editions: heading?.issued.editions.length ?? 0,
          signatures: signatures ?? heading?.record.signatures.signed.flat().length ?? 0,
          isClosed: Boolean(heading?.record.closed),
          isCopy,
        };
      })
      .sort((one, other) => other.savedAt - one.savedAt);
  }

  /** Null when there is no such round. Throws a `ProjectError` for one that cannot be opened. */
  async load(id: string): Promise<{ work: KeptWork; place: RoundRevision } | null> {
    const transaction = (await this.connect()).transaction(["rounds", "blobs"]);
    const round = await transaction.objectStore("rounds").get(id);
    if (!round) return null;
    const version = validated(z.int().min(1), round.version);
    const description = readDescription(round.description, version);
    // The waiting files include the round's own, which are told from the new ones by being the same objects.
    const known = new Map<string, Blob>();
    const blobOf = async (key: string): Promise<Blob> => {
      const blob = known.get(key) ?? (await transaction.objectStore("blobs").get([id, key]));
      if (!blob) throw new ProjectError({ code: "damaged" });
      this.blobKeys.set(blob, key);
      known.set(key, blob);
      return blob;
    };
    // A lost blob counts as a damaged one, and not as none: the user must be told before anything replaces it.
    const part = async (key?: string | null): Promise<Blob | null> =>
      key ? blobOf(key).catch(() => new Blob()) : null;
    const snapshot = {
      version,
      ledger: await part(round.ledger),
      certificate: await part(round.certificate),
    };
    const work = await assembleWork(description, blobOf, snapshot);
    const waitingFiles =
      round.waitingFiles === undefined ? undefined : await assembleWaitingFiles(round.waitingFiles, blobOf);
    return { work: { ...work, waitingFiles }, place: { id, revision: round.revision } };
  }

  /**
   * Writes all or nothing. A round that someone else has written to meanwhile is not changed: this one becomes a copy, or
   * throws a `StaleRound` if it is issued. `isCopy` marks a round that is saved for the first time.
   */
  async save(work: KeptWork, wanted: RoundRevision | null, isCopy = false): Promise<RoundRevision> {
    const { version, ledger, certificate } = work.snapshot;
    const needed = new Map<string, Blob>();
    const waiting = work.waitingFiles?.files.map(({ blob }) => blob) ?? [];
    for (const blob of [...Object.values(attachmentsOf(work)).flat(), ...waiting, ledger, certificate])
      if (blob) needed.set(this.keyOf(blob), blob);

    const transaction = (await this.connect()).transaction(["rounds", "blobs"], "readwrite");
    const [rounds, blobs] = [transaction.objectStore("rounds"), transaction.objectStore("blobs")];
    const write = async (): Promise<RoundRevision> => {
      const stored = wanted && (await rounds.get(wanted.id));
      const isOurs = stored && stored.revision === wanted.revision;
      if (stored && !isOurs && work.project.issued) throw new StaleRound();
      const place = isOurs
        ? { id: stored.id, revision: stored.revision + 1 }
        : { id: randomKey(), revision: 1 };
      for (const key of await blobs.getAllKeys(blobsOf(place.id)))
        if (!needed.delete(key[1])) await blobs.delete(key);
      for (const [key, blob] of needed) await blobs.put(blob, [place.id, key]);
      await rounds.put({
        ...place,
        version,
        writtenBy: WRITTEN_BY,
        savedAt: Date.now(),
        description: describeWork(work, (blob) => this.keyOf(blob)),
        waitingFiles:
          work.waitingFiles && describeWaitingFiles(work.waitingFiles, (blob) => this.keyOf(blob)),
        signatures: work.signatures ?? stored?.signatures,
        isCopy: isOurs ? stored.isCopy : isCopy || Boolean(stored),
        ledger: ledger && this.keyOf(ledger),
        certificate: certificate && this.keyOf(certificate),
      });
      return place;
    };
    const written = write();
    // A request that throws before it is made does not end its transaction by itself.
    written.catch(() => transaction.error ?? transaction.abort()).catch(() => undefined);
    const [place] = await Promise.all([written, transaction.done]);
    return place;
  }

  async remove(id: string): Promise<void> {
    const transaction = (await this.connect()).transaction(["rounds", "blobs"], "readwrite");
    await Promise.all([
      transaction.objectStore("rounds").delete(id),
      transaction.objectStore("blobs").delete(blobsOf(id)),
      transaction.done,
    ]);
  }

  async erase(): Promise<void> {
    await deleteDB(NAME);
  }

  private async connect(): Promise<IDBPDatabase<Stores>> {
    const lose = (): void => {
      this.connection = null;
      this.onLost();
    };
    this.connection ??= openDB<Stores>(NAME, UPGRADES.length, {
      upgrade: (database, version) => UPGRADES.slice(version).forEach((step) => step(database)),
      blocking: (_version, _wanted, event) => {
        (event.target as IDBDatabase).close();
        lose();
      },
      terminated: lose,
    });
    return this.connection.catch((error: unknown) => {
      this.connection = null;
      throw error;
    });
  }

  private keyOf(blob: Blob): string {
    const key = this.blobKeys.get(blob) ?? randomKey();
    this.blobKeys.set(blob, key);
    return key;
  }
}

export function roundName(title: string, files: readonly { readonly name: string }[]): string {
  return title.trim() || files.map(({ name }) => name).join(", ");
}

function blobsOf(round: string): IDBKeyRange {
  // An array sorts after every string.
  return IDBKeyRange.bound([round], [round, []]);
}

/** `crypto.randomUUID` is absent from pages served over plain HTTP. */
function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("");
}
