const MIB = 2 ** 20;

/** Input past any of these is refused. docs/files.md states them. */
export const LIMITS = {
  rows: 20_000_000,
  enterprises: 4_000_000,
  textBytes: 1024 * MIB,
  unpackedBytes: 512 * MIB,
  /** In all zips, or in a folder on the command line. */
  files: 5000,
  /** A zip in a zip in a zip. */
  zipDepth: 3,
  /** Cells and columns are as in Excel. Cells and lines are counted in characters. */
  cell: 32_767,
  columns: 16_384,
  line: 1_000_000,
} as const;
