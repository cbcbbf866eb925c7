import { mkdtemp, readdir, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { createTranslator } from "../wording/translator";
import { OutputFiles } from "./outputFiles";

it.each(["out", "link"])("refuses to write two files to one place, named through %s", async (way) => {
  const folder = await mkdtemp(join(tmpdir(), "scontra-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await symlink(join(folder, "out"), join(folder, "link"), "junction");
  const output = await OutputFiles.beside([], createTranslator("en"));
  const writing = output.writeAll(async () => {
    for (const each of ["out", way])
      await output.write(join(folder, each, "offsets.csv"), [Buffer.from("1")]);
  });
  await expect(writing).rejects.toThrow("is also one of the result files");
  expect(await readdir(join(folder, "out"))).toEqual([]);
});
