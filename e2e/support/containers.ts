import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { excel5 } from "../../src/import/testing/excel5";
import type { Terminal } from "./command";

export const XLS = excel5([
  ["Должник", "Кредитор", "Сумма"],
  ["Заря", "Шахта", 100.5],
  ["Шахта", "Заря", 80],
]);
export const HTML =
  "<table><tr><td>debtor<td>creditor<td>amount<tr><td>&laquo;Луч&raquo;<td>Заря<td>1&nbsp;000</table>";

export function writeFolder(terminal: Terminal) {
  mkdirSync(join(terminal.folder, "in/more"), { recursive: true });
  terminal.write({ "in/a.xls": XLS, "in/more/b.xls": HTML, "in/Thumbs.db": "\0" });
}
