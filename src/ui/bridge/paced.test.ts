import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { PACE_MS, showPaced } from "./paced";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Follows a series that gives 1, 2, 3 and so on, each after so many paces. */
function follow(paces: number[], failure?: Error) {
  const shown: number[] = [];
  let given = 0;
  async function* series() {
    for (const wait of paces) {
      await new Promise((resolve) => setTimeout(resolve, wait * PACE_MS));
      yield ++given;
    }
    if (failure) throw failure;
  }
  const wanted = new AbortController();
  const ended = showPaced(series(), (value) => shown.push(value), wanted.signal).catch((error) => error);
  return { shown, wanted, ended, given: () => given };
}

const pass = (paces: number) => vi.advanceTimersByTimeAsync(paces * PACE_MS);

it("shows only the last value of a quick series, as soon as it comes", async () => {
  const { shown } = follow([0.1, 0.1, 0.1]);
  await pass(0.3);
  expect(shown).toEqual([3]);
  await pass(5);
  expect(shown).toEqual([3]);
});

it("shows the latest value while the next one is slow to come", async () => {
  const { shown } = follow([0.1, 0.1, 5, 5]);
  await pass(1.1);
  expect(shown).toEqual([2]);
  await pass(10);
  expect(shown).toEqual([2, 3, 4]);
});

it("shows one value in each pace of a steady series", async () => {
  const { shown } = follow(Array(12).fill(0.3));
  await pass(5);
  expect(shown).toEqual([4, 8, 12]);
});

it("shows nothing more, and ends the series, once it is not wanted", async () => {
  const { shown, wanted, given } = follow([0.1, 5, 1, 1]);
  await pass(0.5);
  wanted.abort();
  await pass(10);
  expect([shown, given()]).toEqual([[], 2]);
});

it("shows no value after a failure, where it would hide the error", async () => {
  const failure = new Error("out of memory");
  const { shown, ended } = follow([0.1], failure);
  await pass(0.1);
  expect(await ended).toBe(failure);
  const before = [...shown];
  await pass(5);
  expect(shown).toEqual(before);
});
