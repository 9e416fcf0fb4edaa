import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../case/errors";
import { checkFileSize, type DataFile, type Files } from "../case/files/source";
import { systemReason } from "./failure";

function readDataFile(name: string): DataFile {
  try {
    const status = statSync(name);
    if (!status.isFile()) throw new InputError(`cannot read ${name}: it is not a file`);
    checkFileSize(name, status.size);
    return { name, bytes: readFileSync(name) };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot read ${name}: ${systemReason(error)}`);
  }
}

/** Opens the files that a case names, relative to its own file. Each is read once, however many variants use it. */
export function filesBeside(caseFile: string): Files {
  const opened = new Map<string, DataFile>();
  return (path) => {
    const name = resolve(dirname(caseFile), path.replaceAll("\\", "/"));
    if (!opened.has(name)) opened.set(name, readDataFile(name));
    return opened.get(name)!;
  };
}
