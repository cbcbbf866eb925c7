import { isSystemFile } from "../../import/containers/systemFiles";

/** What was dropped, with the files of each folder in its place. Those are named by their paths. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  // The browser empties the transfer once the event is over.
  const dropped = [...transfer.items]
    .filter(({ kind }) => kind === "file")
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: File[] = [];
  for (const { entry, file } of dropped) {
    const inside: File[] = [];
    if (entry?.isDirectory) await collect(entry, inside);
    // The reader refuses an empty file by name, so a folder that gives nothing is not passed over.
    if (entry?.isDirectory) files.push(...(inside.length > 0 ? inside : [new File([], entry.name)]));
    else if (file) files.push(file);
  }
  return files;
}

/** What cannot be opened is added as an empty file, so that it is refused by name. */
async function collect(entry: FileSystemEntry, files: File[]): Promise<void> {
  const path = entry.fullPath.replace(/^\//, "");
  try {
    if (entry.isDirectory) {
      for (const child of await childrenOf(entry as FileSystemDirectoryEntry))
        if (!isSystemFile(child.name)) await collect(child, files);
    } else {
      const file = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      files.push(new File([file], path));
    }
  } catch {
    files.push(new File([], path));
  }
}

/** In order of name. A browser gives them a hundred at a time. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (more.length === 0) return children.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    children.push(...more);
  }
}
