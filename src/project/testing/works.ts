import { readFiles } from "../../import/readFiles";
import { decodeCertificate, restoreOrSolve } from "../certificate";
import { editedInput } from "../editedInput";
import { openProjectFile } from "../file/openProjectFile";

export const quietly = () => undefined;

export const open = (bytes: Uint8Array | Blob) =>
  openProjectFile({ name: "round.scontra", blob: new Blob([bytes]) }, quietly);

/** Reads and solves work, as the page does once it is opened. */
export async function planOf({ project: { sources, settings, edits }, certificate }) {
  const reading = await readFiles(sources.files, sources.answers, quietly);
  const { input } = editedInput(reading.input, edits);
  const proof = certificate && (await decodeCertificate(certificate));
  return { input, solved: restoreOrSolve(input, settings, proof, quietly) };
}
