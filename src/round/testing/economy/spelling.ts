// The many ways in which files write one firm, one number or one amount.

import { Dice } from "./dice";
import type { Firm, Invoice } from "./economy";

const NAMES = [
  (name) => `ООО «${name}»`,
  (name) => `ООО "${name}"`,
  (name) => `ООО "${name.toUpperCase()}"`,
  (name) => `${name} ООО`,
  (name) => name,
];
const TAX_IDS = [
  (id) => id,
  (id) => `${id}/${id.slice(0, 4)}01001`,
  (id) => `${id} / 5001AB002`,
  (id) => `${id.slice(0, 4)} ${id.slice(4)}`,
  (id) => `RU${id}`,
];
const NO_TAX_ID = ["", "-", "/", "нет", "б/н", "0"];
const NUMBERS = [
  (number) => `${number}`,
  (number) => `№ ${number}`,
  (number) => `Счёт № ${number}`,
  (number) => `СФ-${number}`,
  (number) => `0000-${String(number).padStart(6, "0")}`,
];

/** How one file writes. */
export class Spelling {
  private readonly parties = new Map<Firm, string[]>();
  private readonly numberForm;
  private readonly hasDottedDates;

  constructor(
    private readonly dice: Dice,
    private readonly isTidy: boolean,
  ) {
    this.numberForm = dice.pick(NUMBERS);
    this.hasDottedDates = dice.chance(50);
  }

  /** Its name and its tax id. Only an untidy file leaves the id out. */
  party(firm: Firm): string[] {
    const { dice, parties } = this;
    if (!parties.has(firm))
      parties.set(firm, [
        dice.pick(NAMES)(firm.name),
        !this.isTidy && dice.chance(15) ? dice.pick(NO_TAX_ID) : dice.pick(TAX_IDS)(firm.taxId),
      ]);
    return parties.get(firm);
  }

  /** Its number and its date. */
  document({ number, receipt, isAdvance, date }: Invoice, isRenumbered = false): string[] {
    return [
      isRenumbered ? receipt : isAdvance ? `Аванс ${number}` : this.numberForm(number),
      this.hasDottedDates ? date.split("-").reverse().join(".") : date,
    ];
  }
}

export const money = (cents: number) => (cents / 100).toFixed(2);

export function csv(rows: readonly (readonly string[])[]): string {
  const quoted = (cell: string) => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((cells) => cells.map(quoted).join(";")).join("\n");
}
