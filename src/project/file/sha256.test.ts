import fc from "fast-check";
import { expect, it } from "vitest";
import { sha256 } from "../testing/archives";
import { Sha256 } from "./sha256";

function hashOf(pieces) {
  const hash = new Sha256();
  for (const piece of pieces) hash.add(piece);
  return hash.finish();
}

it("agrees with Node's at every length around the edge of a block", () => {
  for (let length = 0; length < 200; length++) {
    const bytes = Uint8Array.from({ length }, (_, i) => i * 37);
    expect(hashOf([bytes])).toBe(sha256(bytes));
  }
});

it("gives the same hash however the bytes are cut", () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array({ maxLength: 300, size: "max" })), (pieces) => {
      expect(hashOf(pieces)).toBe(sha256(Buffer.concat(pieces)));
    }),
    { seed: 1 },
  );
});
