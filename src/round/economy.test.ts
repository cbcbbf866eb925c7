// Six months of a known economy, written out as files and cleared round by round. Each round is checked as it is played.

import { expect, it } from "vitest";
import { type Ending, playSeries } from "./testing/economy/series";

/** `SCONTRA_SEEDS=1000` plays that many of each kind. */
const SEEDS = Number(process.env.SCONTRA_SEEDS ?? 6);

async function endingsOf(isTidy: boolean): Promise<Ending[]> {
  const endings: Ending[] = [];
  for (let seed = 1; seed <= SEEDS; seed++) endings.push(...(await playSeries(seed, isTidy)));
  return endings;
}

it("reads what is really owed from tidy files, and asks nothing", { timeout: SEEDS * 10_000 }, async () => {
  expect(await endingsOf(true)).toEqual(Array(6 * SEEDS).fill("unasked"));
});

it(
  "reads it from untidy files, or stops at doubts whose answers give it",
  { timeout: SEEDS * 10_000 },
  async () => {
    const endings = await endingsOf(false);
    const shareOf = (ending: Ending) => endings.filter((each) => each === ending).length / endings.length;
    // Every round has been compared with the truth. Few may owe that to corrections, and not all to doubts.
    expect(shareOf("corrected")).toBeLessThan(0.25);
    expect(shareOf("unasked")).toBeGreaterThan(0.05);
  },
);
