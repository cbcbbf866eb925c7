import { NO_ANSWERS } from "../../import/answers";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { orRejected } from "../../project/problems";
import { freshWork } from "../../project/work";
import { loadRound } from "../load";
import { openProjectFile } from "../open";
import { solveOrRestore } from "../plan";
import { certify, snapshotOf } from "../save";

export const quietly = () => undefined;

export const bytesOfBlob = async (blob: Blob) => Buffer.from(await blob.arrayBuffer());

export function workOf(files: Record<string, string>, { settings = {}, answers = {}, edits = [] } = {}) {
  const sources = {
    files: Object.entries(files).map(([name, text]) => ({ name, blob: new Blob([text]) })),
    answers: { ...NO_ANSWERS, ...answers },
  };
  const project = { sources, settings: { ...DEFAULT_SETTINGS, ...settings }, edits };
  return freshWork(project);
}

/** The work and its verdict, or the problem. */
export const open = (bytes: Uint8Array | Blob) =>
  orRejected(() => openProjectFile({ name: "round.scontra", blob: new Blob([bytes]) }, quietly));

/** Takes work to its plan, as both shells do. */
export async function runOf({ project, snapshot }) {
  const loaded = await loadRound(project.sources, snapshot, quietly);
  return (await solveOrRestore(loaded, project, snapshot, quietly)).run;
}

export async function withSnapshot(work) {
  return { ...work, snapshot: snapshotOf(await runOf(work), work.project.sources, work.snapshot) };
}

export async function certified(work) {
  return bytesOfBlob((await certify(work, await runOf(work))).blob);
}
