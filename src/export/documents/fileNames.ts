import type { Enterprises } from "../../ledger/ledger";
import { shortName } from "../../wording/shortName";

/** File systems allow 255 bytes, and Windows 260 characters in a whole path. */
const LONGEST = 48;
const FILES_IN_FOLDER = 1000;

/** Text reduced to a name that is valid on every file system and has no path separator. May be empty. */
function safeName(text: string): string {
  const words = text
    .normalize("NFC")
    .replace(/["'«»“”„]/g, "")
    .replace(/[^\p{L}\p{M}\p{N}-]+/gu, " ")
    .trim();
  return words.length <= LONGEST ? words : Array.from(words).slice(0, LONGEST).join("").trim();
}

/**
 * The path of the file at `place` among `count`. Its number makes it unique on any file system, and keeps it
 * from being a name that Windows reserves. Many files are put into folders, which file managers need.
 */
export function numberedPath(place: number, count: number, name: string): string {
  const number = (index: number): string => String(index + 1).padStart(String(count).length, "0");
  const first = place - (place % FILES_IN_FOLDER);
  const last = Math.min(first + FILES_IN_FOLDER, count) - 1;
  return `${count > FILES_IN_FOLDER ? `${number(first)}-${number(last)}/` : ""}${number(place)} ${name}`;
}

const LONGEST_TAX_ID = 16;

/** Such as "Statement Mill 7701234567". A long legal form gives way to the name. A folder has no `document`. */
export function partyFileName(document: string, { name, taxId }: Enterprises, party: number): string {
  const parts = [
    document,
    safeName(shortName(name[party], LONGEST)),
    safeName(taxId[party]).slice(0, LONGEST_TAX_ID),
  ];
  return parts.filter(Boolean).join(" ");
}
