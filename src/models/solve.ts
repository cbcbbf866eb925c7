import { solveFlow } from "../flow/solveFlow";
import { verifyCut, verifyFlow } from "../flow/verify";
import type { Input } from "../ledger/input";
import type { OnProgress } from "../ledger/progress";
import type { Certificate, Outcome, Refused, Solved } from "./outcome";
import { reduce } from "./reduce";
import { audit, orRefused } from "./solveError";
import { chooseModel, type Settings } from "./settings";

/** Finds the best plan, proves it optimal, and audits it against the input. */
export function solve(input: Input, settings: Settings, onProgress?: OnProgress): Outcome {
  return orRefused(() => {
    const model = chooseModel(input, settings);
    const seconds = { solve: 0, verify: 0 };
    const timed = <T>(stage: keyof typeof seconds, work: () => T): T => {
      const start = performance.now();
      const result = work();
      seconds[stage] += (performance.now() - start) / 1000;
      return result;
    };

    for (let routedDebtors: Int32Array = new Int32Array(); ;) {
      onProgress?.("solving", 0);
      const reduction = timed("solve", () => reduce(input, model, settings, routedDebtors));
      const result = timed("solve", () =>
        solveFlow(reduction.network, (done) => onProgress?.("solving", done)),
      );
      onProgress?.("verifying", null);

      if (result.status === "infeasible") {
        timed("verify", () => result.cuts.forEach((cut) => accept(verifyCut(reduction.network, cut))));
        return {
          status: "infeasible",
          model,
          verified: true,
          shortfall: reduction.explain(result.cuts),
          seconds,
        };
      }
      timed("verify", () => accept(verifyFlow(reduction.network, result)));
      const meaning = timed("solve", () => reduction.interpret(result));
      if ("plan" in meaning) {
        const totals = timed("verify", () => meaning.audit());
        const certificate = { flow: result.flow, potentials: result.potentials, routedDebtors };
        return { status: "optimal", model, verified: true, plan: meaning.plan, totals, certificate, seconds };
      }
      routedDebtors = meaning.debtorsToRoute;
    }
  });
}

/** Rebuilds a plan from its certificate and puts it to the same checks, without solving anything. */
export function checkCertificate(
  input: Input,
  settings: Settings,
  certificate: Certificate,
): Solved | Refused {
  return orRefused(() => {
    const start = performance.now();
    const model = chooseModel(input, settings);
    const { routedDebtors } = certificate;
    const known = input.kind === "ledger" ? input.ledger.enterprises.count : 0;
    audit(
      routedDebtors.every((debtor) => debtor >= 0 && debtor < known),
      "the certificate names an unknown debtor",
    );
    const reduction = reduce(input, model, settings, routedDebtors);
    accept(verifyFlow(reduction.network, certificate));
    const meaning = reduction.interpret(certificate);
    audit("plan" in meaning, "the flow gives no plan within the limits");
    const totals = meaning.audit();
    const seconds = { solve: 0, verify: (performance.now() - start) / 1000 };
    return { status: "optimal", model, verified: true, plan: meaning.plan, totals, certificate, seconds };
  });
}

function accept(fault: string | null): void {
  audit(fault === null, fault ?? "");
}
