/** Input past these limits is refused at once. docs/case-files.md lists them. */
export const LIMITS = {
  /** Characters of a case file. */
  text: 1_000_000,
  /** Uses of YAML aliases, counting those inside what an alias stands for. */
  aliases: 100,
  /** Levels of lists and mappings. */
  nesting: 32,
  regions: 1000,
  /** Entries of `constants`, `materials` and the like. */
  names: 200,
  cellsPerAxis: 1e8,
  /** Far beyond one machine's memory, which each method checks for itself. */
  cells: 1e12,
  snapshots: 10_000,
  // Data files, whose limits docs/data-files.md lists.
  dataBytes: 2 ** 30,
  /** Bytes of a .vti file's XML, which a string must hold. */
  dataTextBytes: 2 ** 28,
  tableBytes: 2 ** 27,
  tableRows: 1_100_000,
  /** Values of one field. */
  samples: 2 ** 26,
  measuredPoints: 20_000,
} as const;
