// The only code that writes or deletes output. It keeps a list of what it wrote, and deletes nothing else.
import {
  accessSync,
  appendFileSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../case/errors";
import type { Chunks } from "../io/chunks";
import { together } from "../methods/ranks/agreement";
import { ALONE, fromEach, meet, type Ranks, share } from "../methods/ranks/ranks";
import { RunFailure, systemReason } from "./failure";

export const SUMMARY_FILE = "summary.json";
export const REPORT_FILE = "report.html";

const MANIFEST = ".hugoniot-files";
/** What a process that was killed in mid-write leaves. */
const DRAFT = /^\.hugoniot-\d+(-\d+)?\.part$/;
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

function listedFiles(path: string): Set<string> {
  const manifest = join(path, MANIFEST);
  return new Set(existsSync(manifest) ? readFileSync(manifest, "utf8").split("\n") : []);
}

function withFile(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function clearEarlierOutput(path: string, force: boolean, willWrite: (file: string) => boolean): void {
  const present = readdirSync(path);
  const listed = listedFiles(path);
  const clashes = present.filter((file) => listed.has(file) || willWrite(file));
  const folder = clashes.find((file) => lstatSync(join(path, file)).isDirectory());
  if (folder) throw new InputError(`${join(path, folder)} is a folder, where a file must go; choose another --out`);
  if (clashes.length > 0 && !force) {
    const files = clashes[0] + (clashes.length > 1 ? ` and ${clashes.length - 1} more` : "");
    throw new InputError(`${path} already holds ${files}; choose another --out, or add --force to replace that output`);
  }
  for (const file of present) if (listed.has(file) || file === MANIFEST || DRAFT.test(file)) rmSync(join(path, file));
}

export class OutputFolder {
  private readonly written = new Set<string>();

  private constructor(
    readonly path: string,
    private readonly ranks = ALONE,
  ) {}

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

  /** Collective. The first rank opens the folder, and all may then write to it. */
  static shared(ranks: Ranks, open: () => OutputFolder): OutputFolder {
    const path = together(ranks, () => (ranks.rank === 0 ? open().path : undefined));
    return new OutputFolder(share(ranks, path), ranks);
  }

  /**
   * Opens the folder of a run that goes on from an earlier moment. Its own files that are `ahead` of that moment go,
   * to be written again; anyone else's file of such a name is refused.
   */
  static reopen(path: string, force: boolean, ahead: (file: string) => boolean): OutputFolder {
    try {
      accessSync(path, constants.W_OK);
      const [present, listed] = [readdirSync(path), listedFiles(path)];
      const foreign = force ? undefined : present.find((file) => ahead(file) && !listed.has(file));
      if (foreign) {
        const problem = `${join(path, foreign)} has a name that this run may write, but is not listed as its own`;
        throw new InputError(`${problem}; move it, or add --force to write over it`);
      }
      for (const file of present) if ((ahead(file) && listed.has(file)) || DRAFT.test(file)) rmSync(join(path, file));
      return new OutputFolder(path);
    } catch (error) {
      throw error instanceof InputError ? error : new InputError(`cannot write to ${path}: ${systemReason(error)}`);
    }
  }

  /** Opens a folder for a set of files that is known beforehand. */
  static forFiles(name: string, options: OutputOptions, files: string[]): OutputFolder {
    return OutputFolder.open(name, options, (file) => files.includes(file));
  }

  /** Lists files as this run's own. Only the first rank keeps the list, so it must claim what the others write. */
  claim(files: string[]): void {
    const fresh = files.filter((file) => !this.written.has(file));
    if (this.ranks.rank !== 0 || fresh.length === 0) return;
    this.writing(fresh[0], () => appendFileSync(join(this.path, MANIFEST), `${fresh.join("\n")}\n`));
    for (const file of fresh) this.written.add(file);
  }

  /** Writes or replaces a file, and returns its path. The name never stands for a half-written file. */
  write(file: string, content: string | Chunks): string {
    const path = join(this.path, file);
    const draft = join(this.path, `.hugoniot-${process.pid}-${this.ranks.rank}.part`);
    this.claim([file]);
    const fill = (descriptor: number): void => {
      for (const chunk of typeof content === "string" ? [content] : content) writeFileSync(descriptor, chunk);
    };
    this.writing(file, () => withFile(draft, "w", fill), draft);
    this.writing(file, () => renameSync(draft, path), draft);
    return path;
  }

  /** Collective. Writes one file from each rank's `size` bytes in turn, and has it on the disk before it takes the name. */
  writeJointly(file: string, size: number, chunks: Chunks): void {
    const { ranks } = this;
    const draft = join(this.path, `.hugoniot-${share(ranks, process.pid)}.part`);
    this.claim([file]);
    if (ranks.rank === 0) this.writing(file, () => writeFileSync(draft, ""), draft);
    const sizesBefore = fromEach(ranks, size).slice(0, ranks.rank);
    let position = sizesBefore.reduce((sum, bytes) => sum + bytes, 0);
    const fill = (descriptor: number): void => {
      for (const chunk of chunks) {
        const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
        for (let done = 0; done < bytes.length;)
          done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
        position += bytes.length;
      }
      fsyncSync(descriptor);
    };
    this.writing(file, () => withFile(draft, "r+", fill), draft);
    meet(ranks);
    if (ranks.rank === 0) this.writing(file, () => renameSync(draft, join(this.path, file)), draft);
  }

  private writing(file: string, work: () => void, draft?: string): void {
    try {
      work();
    } catch (error) {
      if (draft) rmSync(draft, { force: true });
      throw new RunFailure(`cannot write ${join(this.path, file)}: ${systemReason(error)}`);
    }
  }
}
