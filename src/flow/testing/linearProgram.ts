import loadHighs from "highs";

const highs = await loadHighs();

/** Coefficients by variable. */
export type Sum = [coefficient: number, variable: string][];

const written = (sum: Sum) => {
  const merged = new Map([["zero", 0]]);
  for (const [factor, name] of sum) merged.set(name, (merged.get(name) ?? 0) + factor);
  return [...merged]
    .map(([name, factor]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor).toFixed(9)} ${name}`)
    .join("\n ");
};

/** A linear program for HiGHS, the independent solver that the tests compare ours with. */
export class LinearProgram {
  private readonly bounds = ["zero = 0"];
  private readonly rows = ["+ 1 zero = 0"];

  variable(least: number, most: number): string {
    const name = `v${this.bounds.length}`;
    this.bounds.push(`${least} <= ${name} <= ${most === Infinity ? "+inf" : most}`);
    return name;
  }

  require(sum: Sum, relation: "=" | "<=", value: number): void {
    this.rows.push(`${written(sum)} ${relation} ${value.toFixed(9)}`);
  }

  /** Null when the program is infeasible. */
  minimum(sum: Sum): number | null {
    const rows = this.rows.map((row, index) => `r${index}: ${row}`);
    const text = [
      "Minimize",
      `goal: ${written(sum)}`,
      "Subject To",
      ...rows,
      "Bounds",
      ...this.bounds,
      "End",
    ];
    // On programs this small, presolving takes longer than it saves.
    const result = highs.solve(text.join("\n"), { output_flag: false, presolve: "off" });
    if (result.Status === "Infeasible") return null;
    if (result.Status !== "Optimal") throw new Error(`HiGHS says: ${result.Status}`);
    return result.ObjectiveValue;
  }

  /** Minimises, and then adds that optimum as a constraint for the next objective. */
  settle(sum: Sum): number | null {
    const best = this.minimum(sum);
    // The tests' optima have few decimals, so rounding takes off only HiGHS's own error.
    if (best !== null) this.require(sum, "<=", Number(best.toFixed(6)));
    return best;
  }
}
