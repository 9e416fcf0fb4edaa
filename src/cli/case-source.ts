import { existsSync, readFileSync, statSync } from "node:fs";
import { builtInCase } from "../case/built-in";
import { InputError } from "../case/errors";
import { LIMITS } from "../case/limits";
import { decodeText } from "../case/text";
import type { Case } from "../case/types";
import { locateError, parseCase } from "../methods/read-case";
import { filesBeside } from "./data-files";
import { systemReason } from "./failure";

/** A case as the user gave it, so that defaults are chosen afresh for each variant and errors can name a line. */
export interface CaseSource {
  /** The checked case, with the user's `--set` and then these `key=value` settings. */
  resolve(settings?: string[]): Case;
  /** Runs `work`, and gives the file and line to an InputError that it throws. */
  locating<Result>(work: () => Result | Promise<Result>): Promise<Result>;
}

/** No encoding takes more than this for a character. */
const BYTES_PER_CHARACTER = 4;

function readCaseFile(file: string): string {
  try {
    const { size } = statSync(file);
    if (size > BYTES_PER_CHARACTER * LIMITS.text) {
      throw new InputError(`${file} has ${size} bytes, but a case may have at most ${LIMITS.text} characters`);
    }
    return decodeText(readFileSync(file));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = (error as NodeJS.ErrnoException).code === "EISDIR" ? "it is a folder" : systemReason(error);
    throw new InputError(`cannot read the case file ${file}: ${reason}`);
  }
}

function findText(fileOrId: string): { file: string; text: string } {
  // A folder of results named after a built-in case must not hide that case.
  const isFile = existsSync(fileOrId) && !statSync(fileOrId).isDirectory();
  if (isFile || /[\\/]|\.(ya?ml|json)$/i.test(fileOrId)) return { file: fileOrId, text: readCaseFile(fileOrId) };
  const { id, text } = builtInCase(fileOrId);
  return { file: `${id}.yaml`, text };
}

export function openCase(fileOrId: string, overrides: string[] = []): CaseSource {
  const { file, text } = findText(fileOrId);
  const files = filesBeside(file);
  return {
    resolve: (settings = []) => parseCase(text, { file, files, overrides: [...overrides, ...settings] }),
    async locating(work) {
      try {
        return await work();
      } catch (error) {
        throw locateError(error, text, file, overrides);
      }
    },
  };
}
