import { proxy } from "comlink";
import type { Versions } from "../../import/trail";
import { isRejected } from "../../project/problems";
import type { InputFile, Sources } from "../../project/project";
import { NO_SNAPSHOT } from "../../project/snapshot/snapshot";
import type { RemoteApi } from "../bridge/bridge";
import { beside } from "./incomingFiles";

/** Larger files would keep the user waiting, since this reads them once more than loading does. */
const MOST_BYTES = 2 ** 24;

/** The versions among the tables of `files`, and those of the loaded files that have their names. */
export async function compareNamesakes(
  api: RemoteApi,
  loaded: Sources,
  files: readonly InputFile[],
): Promise<Versions[]> {
  const both = beside(loaded, files);
  if (both.files.reduce((bytes, { blob }) => bytes + blob.size, 0) > MOST_BYTES) return [];
  const reading = await api.round.read(
    both,
    NO_SNAPSHOT,
    "trial",
    proxy(() => undefined),
  );
  if (isRejected(reading) || reading.status !== "read") return [];
  const { tables, versions } = reading.report;
  const fileOf = new Map(tables.map(({ name, file }) => [name, file]));
  // The new files are numbered by now.
  const namesakeOf = new Map<string | undefined, string>(
    both.files.slice(loaded.files.length).map(({ name }, place) => [name, files[place].name]),
  );
  return versions.filter(({ earlier, later }) => namesakeOf.get(fileOf.get(later)) === fileOf.get(earlier));
}
