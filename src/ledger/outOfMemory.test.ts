import { expect, it } from "vitest";
import { isOutOfMemory, outOfMemory } from "./outOfMemory";

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

it("knows this engine's refusals to allocate, our own, and a bare message", () => {
  const errors = [
    thrownBy(() => new ArrayBuffer(2 ** 52)),
    thrownBy(() => new Float64Array(2 ** 52)),
    thrownBy(() => "x".repeat(2 ** 40)),
    outOfMemory(),
    "out of memory",
  ];
  expect(errors.filter((error) => !isOutOfMemory(error))).toEqual([]);
});

it("takes no other error for one", () => {
  expect(isOutOfMemory(thrownBy(() => new DataView(new ArrayBuffer(1)).getUint32(0)))).toBe(false);
});
