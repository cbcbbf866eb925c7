import { expect, it } from "vitest";
import { NO_ANSWERS } from "../../import/answers";
import { readFiles } from "../../import/readFiles";
import { badFilesIn, canGoOnWithout } from "./badFiles";

const table = (name, amount) => ({ name, blob: new Blob([`debtor,creditor,amount\nA,B,${amount}\n`]) });
const scan = (name) => ({ name, blob: new Blob(["%PDF-1.7"]) });
const [may, june] = [table("may", 1), table("june", 2)];

it.each([
  ["comes with a good one", [may, june, scan("x"), table("july", 3)], true],
  ["comes alone", [may, june, scan("x")], false],
  ["was to replace a loaded one", [may, scan("june"), table("july", 3)], false],
])("offers to go on without a bad file that %s, or not", async (_, files, isOffered) => {
  const pending = {
    sources: { files, answers: NO_ANSWERS },
    reading: await readFiles(files, NO_ANSWERS, () => {}),
  };
  expect(canGoOnWithout(badFilesIn(pending), pending, { files: [may, june] })).toBe(isOffered);
});
