// The only code that writes or deletes output. It keeps a list of what it wrote, and deletes nothing else.
import {
  accessSync,
  appendFileSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../case/errors";
import type { Chunks } from "../io/chunks";
import { RunFailure, systemReason } from "./failure";

export const SUMMARY_FILE = "summary.json";
export const REPORT_FILE = "report.html";

const MANIFEST = ".hugoniot-files";
const DEFAULT_PARENT = "runs";
const LONGEST_NAME = 48;

export interface OutputOptions {
  out?: string;
  force?: boolean;
}

/** A name as part of a file's name on any system: letters, digits, and `-`, `_` and `.` between them. */
export function safeName(name: string): string {
  const letters = [...name.replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, "-")].slice(0, LONGEST_NAME).join("");
  const trimmed = letters.replace(/^[.-]+|[.-]+$/g, "") || "case";
  // Windows keeps these names for devices.
  return trimmed.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$1_");
}

/** False if it was there already. Node's own recursive mkdir never returns on some virtual file systems. */
function makeFolder(path: string): boolean {
  const parent = dirname(path);
  if (parent !== path && !existsSync(parent)) makeFolder(parent);
  try {
    mkdirSync(path);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

function makeNumberedFolder(name: string): string {
  for (let count = 1; ; count++) {
    const path = join(DEFAULT_PARENT, count === 1 ? name : `${name}-${count}`);
    if (makeFolder(path)) return path;
  }
}

function clearEarlierOutput(path: string, force: boolean, willWrite: (file: string) => boolean): void {
  const present = readdirSync(path);
  const listed = new Set(present.includes(MANIFEST) ? readFileSync(join(path, MANIFEST), "utf8").split("\n") : []);
  const clashes = present.filter((file) => listed.has(file) || willWrite(file));
  const folder = clashes.find((file) => lstatSync(join(path, file)).isDirectory());
  if (folder) throw new InputError(`${join(path, folder)} is a folder, where a file must go; choose another --out`);
  if (clashes.length > 0 && !force) {
    const files = clashes[0] + (clashes.length > 1 ? ` and ${clashes.length - 1} more` : "");
    throw new InputError(`${path} already holds ${files}; choose another --out, or add --force to replace that output`);
  }
  for (const file of present) if (listed.has(file) || file === MANIFEST) rmSync(join(path, file));
}

export class OutputFolder {
  private readonly written = new Set<string>();

  private constructor(readonly path: string) {}

  /** `--out`, or else a new folder named after `name`. `willWrite` tells which names the command may use in it. */
  static open(name: string, { out, force = false }: OutputOptions, willWrite: (file: string) => boolean): OutputFolder {
    try {
      if (out === undefined) return new OutputFolder(makeNumberedFolder(safeName(name)));
      if (!makeFolder(out)) clearEarlierOutput(out, force, willWrite);
      accessSync(out, constants.W_OK);
      return new OutputFolder(out);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`cannot write to ${out ?? DEFAULT_PARENT}: ${systemReason(error)}; choose another --out`);
    }
  }

  /** Opens a folder for a set of files that is known beforehand. */
  static forFiles(name: string, options: OutputOptions, files: string[]): OutputFolder {
    return OutputFolder.open(name, options, (file) => files.includes(file));
  }

  /** Writes or replaces a file, and returns its path. The name never stands for a half-written file. */
  write(file: string, content: string | Chunks): string {
    const path = join(this.path, file);
    const draft = join(this.path, `.hugoniot-${process.pid}.part`);
    try {
      if (!this.written.has(file)) appendFileSync(join(this.path, MANIFEST), `${file}\n`);
      this.written.add(file);
      const descriptor = openSync(draft, "w");
      try {
        for (const chunk of typeof content === "string" ? [content] : content) writeFileSync(descriptor, chunk);
      } finally {
        closeSync(descriptor);
      }
      renameSync(draft, path);
      return path;
    } catch (error) {
      rmSync(draft, { force: true });
      throw new RunFailure(`cannot write ${path}: ${systemReason(error)}`);
    }
  }
}
