import { Dice } from "./dice";
import { Economy } from "./economy";
import { type Sheet, sheetsOf } from "./sheets";
import { csv } from "./spelling";

export interface MonthFile {
  readonly name: string;
  readonly text: string;
  /** It has a wrong amount, and this other file puts that right. */
  readonly correctedBy?: string;
}

/** The files that an organiser gets in a month, in any order. In an untidy economy, one may come twice. */
export function filesOf(economy: Economy, dice: Dice): MonthFile[] {
  const sheets = sheetsOf(economy, dice);
  const files: MonthFile[] = sheets.map((sheet) => ({ name: `${sheet.name}.csv`, text: textOf(sheet) }));
  const sheet = dice.pick(sheets);
  const open = sheet.rows.filter(({ open }) => open > 0);
  if (!economy.isTidy && open.length > 0 && dice.chance(30))
    files.push({
      name: `first ${sheet.name}.csv`,
      text: textOf(sheet, dice.pick(open)),
      correctedBy: `${sheet.name}.csv`,
    });
  return dice.shuffled(files);
}

function textOf({ header, rows }: Sheet, wrongRow?: unknown): string {
  return csv([header, ...rows.map((row) => row.cells(row === wrongRow ? 90_00 : 0))]);
}
