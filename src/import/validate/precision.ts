import { formatUnits, MAX_UNITS } from "../../ledger/money";
import { ReadError } from "../problems";
import { MAX_DECIMALS } from "../values/numberParser";

const USUAL_DECIMALS = 2;

/** The decimals that a pass reads amounts with, and what the pass learns about the decimals that they need. */
export class Precision {
  /** The largest figure or sum that has to be held, in units. */
  largest = 0;

  constructor(
    readonly decimals = USUAL_DECIMALS,
    /** The most decimals that any amount is written with. */
    public used = 0,
    /** More than this has been tried, and did not fit. */
    private readonly ceiling = MAX_DECIMALS,
  ) {}

  hold(units: number): void {
    if (units > this.largest) this.largest = units;
  }

  /** The precision to read with next: the most that the files use and the sums allow. */
  revised(): Precision {
    const ceiling = this.largest > MAX_UNITS ? this.decimals - 1 : this.ceiling;
    const choices =
      this.used === 0
        ? [USUAL_DECIMALS, 0]
        : [6, 5, 4, 3, 2].filter((d) => d <= Math.max(this.used, USUAL_DECIMALS));
    // Sums at another precision are estimates; a choice near the limit is tried, and the next pass tells.
    const decimals = choices.find(
      (d) => d <= ceiling && this.largest * 10 ** (d - this.decimals) <= MAX_UNITS * 1.0001,
    );
    if (decimals === undefined)
      throw new ReadError({
        code: "totalTooLarge",
        limit: formatUnits(MAX_UNITS, choices[choices.length - 1]),
      });
    return new Precision(decimals, this.used, ceiling);
  }
}
