const MIB = 2 ** 20;

/** Input past any of these is refused. docs/files.md states them. */
export const LIMITS = {
  rows: 20_000_000,
  enterprises: 4_000_000,
  textBytes: 1024 * MIB,
  unpackedBytes: 512 * MIB,
  /** Characters, as in Excel. */
  cell: 32_767,
  line: 1_000_000,
} as const;
