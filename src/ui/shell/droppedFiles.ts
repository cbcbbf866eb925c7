import { isSystemFile } from "../../import/files/systemFiles";

/** A file or a folder, by either of the browsers' two interfaces. */
type Item = { name: string } & ({ file(): Promise<File> } | { children(): Promise<Item[]> });

/** Chromium has this only in a secure context, and the declarations lack it. */
interface WithHandle {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

/** What was dropped, with the files of each folder in its place. Those are named by their paths. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  // The browser empties the transfer once the event is over.
  const dropped = [...transfer.items]
    .filter(({ kind }) => kind === "file")
    .map((item) => ({ folder: folderOf(item), file: item.getAsFile() }));
  const files: File[][] = [];
  for (const { folder: pending, file } of dropped) {
    const folder = await pending;
    const inside = folder ? await filesOf(folder, folder.name) : file ? [file] : [];
    // The reader refuses an empty file by name, so a folder that gives nothing is not passed over.
    files.push(folder && inside.length === 0 ? [new File([], folder.name)] : inside);
  }
  return files.flat();
}

/** In a page that was opened from disk, Chromium can list a folder only through its handle. */
async function folderOf(item: DataTransferItem & WithHandle): Promise<Item | null> {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) return null;
  const handle = await item.getAsFileSystemHandle?.().catch(() => null);
  return handle ? fromHandle(handle) : fromEntry(entry);
}

/** What cannot be opened is given as an empty file, so that it is refused by name. */
async function filesOf(item: Item, path: string): Promise<File[]> {
  try {
    if ("file" in item) return [new File([await item.file()], path)];
    const children = (await item.children())
      .filter(({ name }) => !isSystemFile(name))
      .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    return (await Promise.all(children.map((child) => filesOf(child, `${path}/${child.name}`)))).flat();
  } catch {
    return [new File([], path)];
  }
}

function fromHandle(handle: FileSystemHandle): Item {
  const { name } = handle;
  if (handle.kind === "file") return { name, file: () => (handle as FileSystemFileHandle).getFile() };
  const children = async (): Promise<Item[]> => {
    const items: Item[] = [];
    for await (const child of (handle as FileSystemDirectoryHandle).values()) items.push(fromHandle(child));
    return items;
  };
  return { name, children };
}

function fromEntry(entry: FileSystemEntry): Item {
  const { name } = entry;
  if (entry.isFile)
    return {
      name,
      file: () => new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
    };
  const children = async (): Promise<Item[]> => {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const items: Item[] = [];
    // A browser gives them a hundred at a time.
    for (;;) {
      const more = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (more.length === 0) return items;
      items.push(...more.map(fromEntry));
    }
  };
  return { name, children };
}
