import { expect, it, vi } from "vitest";
import { allocateNetwork } from "./network";
import { verifyFlow } from "./verify";

it("comes once, before the first large solve, and takes several phases", async () => {
  vi.resetModules();
  const { rehearsalFor } = await import("./rehearsal");
  const { solveFlow } = await import("./solveFlow");
  const large = allocateNetwork(2, 300_000);
  expect(rehearsalFor(allocateNetwork(2, 1000))).toBeNull();
  const rehearsal = rehearsalFor(large)!;
  expect(rehearsalFor(large)).toBeNull();

  const onFraction = vi.fn();
  const result = solveFlow(rehearsal, { onFraction });
  expect(result.status === "optimal" && verifyFlow(rehearsal, result)).toBeNull();
  expect(onFraction.mock.calls.length).toBeGreaterThan(1);
});
