import { proxy } from "comlink";
import { create } from "zustand";
import type { OnWritten } from "../../base/chunks";
import { Interrupted, messageOf, type RemoteApi } from "../bridge/bridge";
import { saveFile } from "../kit/saveFile";
import { ask } from "./driver";
import { translator } from "./preferences";
import { isCurrent, useRound } from "./round";

interface Trouble {
  readonly kind: "failed" | "partial" | "altered";
  readonly name: string;
  readonly detail: string;
}

interface Downloads {
  /** The file that the worker is writing, and the share of it that is done, where that can be told. */
  readonly writing: { readonly name: string; readonly done: number | null } | null;
  /** Why the last file was not written, or how it differs from what was asked for. */
  readonly trouble: Trouble | null;
}

export const useDownloads = create<Downloads>(() => ({ writing: null, trouble: null }));

/** A file must hold the plan that is on the screen, so none is offered while that plan is being replaced. */
export function useCanDownload(): boolean {
  const free = useDownloads((downloads) => downloads.writing === null);
  return useRound(isCurrent) && free;
}

/** Stands for the download that the user is waiting for. */
let awaited: object | null = null;

/** A `File` is saved under its own name. `write` gives null when it was broken off. */
export async function download(
  name: string,
  write: (api: RemoteApi, onFraction: OnWritten) => Promise<Blob | null>,
): Promise<void> {
  const mine = (awaited = {});
  const onFraction = proxy<OnWritten>((done) => {
    if (awaited === mine) useDownloads.setState({ writing: { name, done } });
  });
  useDownloads.setState({ writing: { name, done: null }, trouble: null });
  let detail: string | null = null;
  try {
    const blob = await ask((api) => write(api, onFraction));
    if (!blob) detail = translator.t("dialog.planChanged", { ns: "documents" });
    else if (awaited === mine) saveFile({ name: blob instanceof File ? blob.name : name, blob });
  } catch (error) {
    if (!(error instanceof Interrupted)) detail = messageOf(error);
  }
  if (awaited !== mine) return;
  awaited = null;
  useDownloads.setState({ writing: null });
  if (detail !== null) useDownloads.setState({ trouble: { kind: "failed", name, detail } });
}

export function cancelDownload(): void {
  awaited = null;
  useDownloads.setState({ writing: null });
  // A worker that has died is writing nothing either.
  ask((api) => api.outputs.stop()).catch(() => undefined);
}
