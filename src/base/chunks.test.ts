import { afterEach, expect, it, vi } from "vitest";
import { isOutOfMemory } from "./outOfMemory";
import { wholeBlob } from "./chunks";

afterEach(() => vi.restoreAllMocks());

it("joins its parts", async () => {
  expect(await (await wholeBlob([new Blob(["a"]), "b"])).text()).toBe("ab");
});

it("says that memory ran out when the browser could not keep the blob", async () => {
  vi.spyOn(Blob.prototype, "arrayBuffer").mockRejectedValue(new DOMException("", "NotReadableError"));
  await expect(wholeBlob(["a"])).rejects.toSatisfy(isOutOfMemory);
});
