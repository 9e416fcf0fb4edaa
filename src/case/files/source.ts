// Where the bytes of a case's data files come from.
import { InputError, type KeyPath } from "../errors";
import { LIMITS } from "../limits";
import { mustBe } from "../words";

export interface DataFile {
  /** Names it in messages and in the resolved case. */
  name: string;
  bytes: Uint8Array;
}

/** The contents of files by the paths that a case gives, or a function that fetches them. */
export type Files = Readonly<Record<string, Uint8Array | ArrayBuffer>> | ((path: string) => DataFile);

/** What stands for the name of a file that was given as bytes. */
const UNNAMED = "(bytes)";

export function checkFileSize(name: string, size: number, limit: number = LIMITS.dataBytes): void {
  if (size > limit) throw new InputError(`${name} has ${size} bytes, but may have at most ${limit / 2 ** 20} MiB`);
}

export function checkSampleCount(name: string, shape: number[]): void {
  const count = shape.reduce((product, length) => product * length, 1);
  if (count === 0) throw new InputError(`${name} holds no values`);
  if (count <= LIMITS.samples) return;
  throw new InputError(`${name} has ${shape.join(" x ")} values, but a field may have at most ${LIMITS.samples}`);
}

function named(name: string, content: Uint8Array | ArrayBuffer): DataFile {
  checkFileSize(name, content.byteLength);
  return { name, bytes: content instanceof ArrayBuffer ? new Uint8Array(content) : content };
}

/** The file that a `file` key stands for: a path, or the bytes themselves. */
export function openFile(file: unknown, files: Files | undefined, path: KeyPath): DataFile {
  if (file instanceof Uint8Array || file instanceof ArrayBuffer) return named(UNNAMED, file);
  if (typeof file !== "string" || file.trim() === "") throw mustBe(file, "the path of a file", path);
  if (typeof files === "function") return files(file);
  if (files && Object.hasOwn(files, file)) return named(file, files[file]);
  throw new InputError(`only the command line opens files; give the bytes of ${file} in place of its path`, path);
}

export function startsWith(bytes: Uint8Array, text: string, at = 0): boolean {
  return [...text].every((letter, k) => bytes[at + k] === letter.charCodeAt(0));
}
