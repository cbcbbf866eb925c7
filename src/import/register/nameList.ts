import { nameKey } from "../../ledger/identity";
import { detached } from "../grid";

/** Numbers goods or locations as they appear, ignoring case and spacing. */
export class NameList {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  enter(text: string): number {
    const known = this.numbers.get(nameKey(text));
    if (known !== undefined) return known;
    const name = detached(text);
    this.numbers.set(nameKey(name), this.names.length);
    return this.names.push(name) - 1;
  }
}
