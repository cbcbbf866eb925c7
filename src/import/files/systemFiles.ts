/** What macOS, Windows, KDE and Git keep beside a user's files, the locks that office programs put on open ones, and what a killed run left unfinished. */
const SYSTEM_NAME =
  /^(__MACOSX|\.DS_Store|\._.*|\.localized|\.Trash.*|\.Spotlight-V100|\.fseventsd|Icon\r|(eh)?thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information|\.directory|\.git|\.scontra-.*|~\$.*|\.~lock\..*#)$/i;

/** Whether a path in a zip or a folder is, or lies in, something that no user put there. */
export function isSystemFile(path: string): boolean {
  return path.split("/").some((name) => SYSTEM_NAME.test(name));
}
