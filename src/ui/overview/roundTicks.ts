/** A few multiples of 1, 2 or 5 times a power of ten, which take in the whole range. */
export function roundTicks(low: number, high: number): number[] {
  // A flat curve still needs some height.
  const span = high - low || high / 10 || 1;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = power * ([1, 2, 5].find((factor) => span / (factor * power) < 6) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil((low + span) / step) - first + 1 }, (_, i) => (first + i) * step);
}
