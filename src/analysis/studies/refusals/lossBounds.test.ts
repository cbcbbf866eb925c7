import fc from "fast-check";
import { expect, it } from "vitest";
import { objectiveOf } from "../../../models/outcome";
import { studiedRound } from "../study";
import { Subrounds } from "../subrounds";
import { anyRound, MODEL_SETTINGS, settingsFor } from "../testing/exhaustive";
import { lossBounds } from "./lossBounds";
import { silenced } from "./silenced";

it.each(Object.keys(MODEL_SETTINGS))(
  "no loss passes its bound, whoever else is left out, with %s",
  (model) => {
    let bounded = 0;
    fc.assert(
      fc.property(anyRound, fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }), (given, out) => {
        const subrounds = new Subrounds(studiedRound(given, settingsFor(model)));
        const { ledger, terms } = subrounds;
        const without = (some) => subrounds.solve(silenced(ledger, some));
        const [best, other] = [without([]), without(out)];
        if (!best || !other) return;
        const bounds = lossBounds({ ledger, terms, ...best }, other.plan);
        for (const enterprise of out.filter((each) => bounds[each] !== null)) {
          const loss =
            objectiveOf(best, ledger.decimals) - objectiveOf(without([enterprise]), ledger.decimals);
          expect(loss).toBeLessThanOrEqual(bounds[enterprise] * best.proof.step);
          if (loss > 0n) bounded++;
        }
      }),
      { numRuns: 400, seed: 1 },
    );
    expect(bounded).toBeGreaterThan(200);
  },
);
