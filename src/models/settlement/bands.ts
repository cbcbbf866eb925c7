// Even shares cut all that an enterprise owes into bands. Each unit settled in band `k`, from 0, gains `BANDS - k`.

export const BANDS = 20;

/** `floor(owes * band / BANDS)`, without a product that could pass 2^53. */
export function bandStart(owes: number, band: number): number {
  const rest = owes % BANDS;
  return ((owes - rest) / BANDS) * band + Math.floor((rest * band) / BANDS);
}

/** What one more unit gains, once `paid` is settled. Nothing, when all is. */
export function nextGain(owes: number, paid: number): number {
  let band = BANDS;
  while (bandStart(owes, band) > paid) band--;
  return BANDS - band;
}

/** What the last unit of `paid` gained. */
export function lastGain(owes: number, paid: number): number {
  return paid > 0 ? nextGain(owes, paid - 1) : BANDS;
}
