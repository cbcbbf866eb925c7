// Files that wait for the user's answer. The browser keeps them beside the round, so that a reload loses none.

import { z } from "zod";
import { answersSchema } from "../import/answers";
import { validated } from "./problems";
import type { InputFile, Sources } from "./project";
import { CONFLICT_REASONS, type FileConflict } from "./sources";

/** Without a conflict, these are all the files that the round would have. With one, only those that have come. */
export interface WaitingFiles extends Sources {
  readonly conflict?: FileConflict;
}

const waitingSchema = z.object({
  files: z.array(z.object({ name: z.string(), key: z.string(), fictional: z.boolean().optional() })),
  answers: answersSchema,
  conflict: z.object({ reason: z.enum(CONFLICT_REASONS), name: z.string() }).optional(),
});

export function describeWaitingFiles(
  { files, ...rest }: WaitingFiles,
  keyOf: (blob: Blob) => string,
): unknown {
  return waitingSchema.parse({ ...rest, files: files.map((file) => ({ ...file, key: keyOf(file.blob) })) });
}

export async function assembleWaitingFiles(
  stored: unknown,
  blobOf: (key: string) => Promise<Blob>,
): Promise<WaitingFiles> {
  const { files: listed, ...rest } = validated(waitingSchema, stored);
  const files: InputFile[] = [];
  for (const { key, ...file } of listed) files.push({ ...file, blob: await blobOf(key) });
  return { ...rest, files };
}
