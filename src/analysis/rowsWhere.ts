/** The rows from 0 to `count` - 1 that pass a test. */
export function rowsWhere(count: number, passes: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(count);
  let found = 0;
  for (let row = 0; row < count; row++) if (passes(row)) rows[found++] = row;
  return found < count ? rows.slice(0, found) : rows;
}
