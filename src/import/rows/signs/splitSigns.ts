import { parseUnits } from "../../../ledger/money";
import { filledWidth, isFilled, rawText } from "../../grid";
import { firstRowsOf } from "../../layout/layout";
import type { Row } from "../row";
import type { RowSign } from "./rowSign";

/** `A,B,1,200.50` fills a header of four columns, where its neighbours leave the last one off. */
export function splitSigns(row: Row): RowSign[] {
  const { amounts } = row.table;
  if (row.table.layout.grid.separator !== ",") return [];
  const lengths = firstRowsOf(row.table.layout)
    .filter((cells) => amounts.some((column) => isFilled(cells[column])))
    .map((cells) => cells.length);
  const shortest = Math.min(...lengths);
  return amounts.map((column) => {
    const piece = (offset: number): string => rawText(row.cells[column + offset]).trim();
    const isShown = (): boolean =>
      row.cells.length > shortest &&
      filledWidth(row.cells) > column + 1 &&
      /^-?\d+$/.test(piece(0)) &&
      /^(\d{3}(\.\d+)?|\d{1,2})$/.test(piece(1));
    const atStake = (): number => {
      const whole = piece(0).replace("-", "") + (piece(1).length < 3 ? "." : "") + piece(1);
      return Number(parseUnits(whole, row.settings.decimals.money)?.units ?? 0);
    };
    return { code: "splitAmounts", column, isShown, atStake };
  });
}
