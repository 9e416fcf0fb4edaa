import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../case/errors";
import type { Notes } from "../../methods/checkpoint/format";
import type { ByteSource } from "../../methods/checkpoint/header";
import { checkpointStretch } from "../../methods/checkpoint/write";
import type { Simulation } from "../../methods/simulation";
import { systemReason } from "../failure";
import type { OutputFolder } from "../output-folder";

export const CHECKPOINT_FILE = "checkpoint.bin";

/** Collective. */
export function writeCheckpoint(simulation: Simulation, folder: OutputFolder, notes: Notes): void {
  const { size, chunks } = checkpointStretch(simulation, notes);
  folder.writeJointly(CHECKPOINT_FILE, size, chunks);
}

function reading<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new InputError(`cannot read ${file}: ${systemReason(error)}`);
  }
}

/** The folder of a run, given that or its checkpoint. */
export function runFolderOf(given: string): string {
  if (reading(given, () => statSync(given)).isDirectory()) return given;
  if (basename(given) === CHECKPOINT_FILE) return dirname(given);
  throw new InputError(`${given} is a file; give the folder of the run, which holds its ${CHECKPOINT_FILE}`);
}

export function openCheckpointFile(folder: string): ByteSource & { close(): void } {
  const name = join(folder, CHECKPOINT_FILE);
  if (!existsSync(name)) {
    throw new InputError(`${folder} has no ${CHECKPOINT_FILE}: it is not the folder of a run, or that run wrote none`);
  }
  const descriptor = reading(name, () => openSync(name, "r"));
  return {
    name,
    size: fstatSync(descriptor).size,
    read(bytes, position) {
      for (let done = 0; done < bytes.length;) {
        const count = reading(name, () => readSync(descriptor, bytes, done, bytes.length - done, position + done));
        if (count === 0) throw new InputError(`${name} was truncated while it was being read`);
        done += count;
      }
    },
    close: () => closeSync(descriptor),
  };
}
