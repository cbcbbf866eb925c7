import { expect, it } from "vitest";
import { isOutOfMemory, outOfMemory } from "./outOfMemory";

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

it("recognises this engine's allocation errors, our own, and a bare message", () => {
  const errors = [
    thrownBy(() => new ArrayBuffer(2 ** 52)),
    thrownBy(() => new Float64Array(2 ** 52)),
    thrownBy(() => "x".repeat(2 ** 40)),
    outOfMemory(),
    "out of memory",
  ];
  expect(errors.filter((error) => !isOutOfMemory(error))).toEqual([]);
});

it("does not match any other error", () => {
  expect(isOutOfMemory(thrownBy(() => new DataView(new ArrayBuffer(1)).getUint32(0)))).toBe(false);
});
