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
} as const;
