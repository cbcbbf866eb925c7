import { create } from "zustand";
import { Interrupted, messageOf, type RemoteApi } from "../bridge/bridge";
import { saveFile } from "../kit/saveFile";
import { ask } from "./driver";
import { isCurrent, useRound } from "./round";

interface Downloads {
  /** The name of the file that the worker is writing. */
  readonly writing: string | null;
  readonly failure: { readonly name: string; readonly detail: string } | null;
}

export const useDownloads = create<Downloads>(() => ({ writing: null, failure: null }));

/** A file must hold the plan that is on the screen, so none is offered while that plan is being replaced. */
export function useCanDownload(): boolean {
  const free = useDownloads((downloads) => downloads.writing === null);
  return useRound(isCurrent) && free;
}

export async function download(name: string, write: (api: RemoteApi) => Promise<Blob>): Promise<void> {
  useDownloads.setState({ writing: name, failure: null });
  try {
    saveFile({ name, blob: await ask(write) });
  } catch (error) {
    if (!(error instanceof Interrupted))
      useDownloads.setState({ failure: { name, detail: messageOf(error) } });
  }
  useDownloads.setState({ writing: null });
}
