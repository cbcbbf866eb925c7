/** Prints a Markdown table, a row at a time, as the figures arrive. */
export function startTable(...headers: string[]): (...cells: string[]) => void {
  const row = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
  row(...headers);
  row(...headers.map((_, column) => (column === 0 ? "---" : "--:")));
  return row;
}

export function figure(value: number, decimals = 2): string {
  if (Number.isNaN(value)) return "–";
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export const atLeast = (value: number, target: number, decimals = 2) => [
  figure(value, decimals),
  `≥ ${target}${value < target ? ", missed" : ""}`,
];

export const atMost = (value: number, target: number, decimals = 2) => [
  figure(value, decimals),
  `≤ ${target}${value > target ? ", missed" : ""}`,
];

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
