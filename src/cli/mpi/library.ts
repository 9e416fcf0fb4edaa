// Finds and loads the system's MPI library. MPI fixes no binary interface, so its handles come in two kinds.
import { createRequire } from "node:module";
import type * as Koffi from "koffi";
import { InputError } from "../../case/errors";

/** What differs between the interfaces of MPICH, which its derivatives share, and of Open MPI. */
export interface Abi {
  /** The C type of a handle. */
  handle: string;
  world: unknown;
  byte: unknown;
  double: unknown;
  max: unknown;
  sum: unknown;
}

export interface MpiLibrary extends Abi {
  file: string;
  library: Koffi.IKoffiLib;
}

const LIBRARY_VARIABLE = "HUGONIOT_MPI_LIBRARY";
const MPICH_FILES = ["libmpich.so.12", "libmpi.so.12", "libmpi_cray.so.12", "libmpi.12.dylib"];
const OPEN_MPI_FILES = ["libmpi.so.40", "libmpi.40.dylib"];
/** MPI_MAX_LIBRARY_VERSION_STRING of MPICH, which has the larger. */
const VERSION_BYTES = 8192;
/** koffi calls C on a stack of its own; MPI libraries expect one like a process's. */
const STACK_BYTES = 8 * 2 ** 20;

/**
 * As UCX, the transport under many MPI builds, is loaded, it rewrites libc's mmap and brk and tries them out, taking
 * itself for the only thread. Node has others by then, so the heap is now and then corrupted.
 */
const UCX_WITHOUT_MEMORY_HOOKS = { UCX_MEM_MMAP_HOOK_MODE: "none", UCX_MEM_EVENTS: "no" };

/** From mpi.h. */
const MPICH: Abi = {
  handle: "int",
  world: 0x44000000,
  byte: 0x4c00010d,
  double: 0x4c00080b,
  max: 0x58000001,
  sum: 0x58000003,
};

function openMpi(library: Koffi.IKoffiLib): Abi {
  const names = ["comm_world", "byte", "double", "op_max", "op_sum"];
  const [world, byte, double, max, sum] = names.map((name) => library.symbol(`ompi_mpi_${name}`, "char"));
  return { handle: "void *", world, byte, double, max, sum };
}

function loadKoffi(): typeof Koffi {
  try {
    return createRequire(import.meta.url)("koffi");
  } catch {
    throw new InputError(
      "--mpi needs the optional package koffi, which is missing or does not run here; install it beside Hugoniot " +
        "with npm install koffi@2. It also needs MPICH or Open MPI (on Debian: apt install mpich)",
    );
  }
}

/** A library works only under its own launcher, so the launcher's variables say which to take. */
function candidates({ env } = process): string[] {
  if (env[LIBRARY_VARIABLE]) return [env[LIBRARY_VARIABLE]];
  if (env.OMPI_COMM_WORLD_SIZE) return OPEN_MPI_FILES;
  return env.PMIX_RANK ? [...OPEN_MPI_FILES, ...MPICH_FILES] : [...MPICH_FILES, ...OPEN_MPI_FILES];
}

export function loadMpi(): MpiLibrary {
  const koffi = loadKoffi();
  koffi.config({ ...koffi.config(), sync_stack_size: STACK_BYTES });
  for (const [name, value] of Object.entries(UCX_WITHOUT_MEMORY_HOOKS)) process.env[name] ??= value;
  const files = candidates();
  const reasons: string[] = [];
  for (const file of files) {
    try {
      // Open MPI's plug-ins look for its symbols among the global ones.
      const library = koffi.load(file, { global: true });
      const version = Buffer.alloc(VERSION_BYTES);
      library.func("int MPI_Get_library_version(void *, void *)")(version, new Int32Array(1));
      return { file, library, ...(version.includes("Open MPI") ? openMpi(library) : MPICH) };
    } catch (error) {
      reasons.push((error as Error).message);
    }
  }
  throw new InputError(
    `--mpi found no MPI library; it tried ${files.join(", ")} (${reasons[0]}). Install MPICH or Open MPI ` +
      `(on Debian: apt install mpich), load your cluster's MPI module, or give the library's path in ${LIBRARY_VARIABLE}`,
  );
}

/** Throws if the launcher started more processes than the library found, as when they are of different makes. */
export function checkLauncher({ file }: MpiLibrary, count: number, { env } = process): void {
  const started = Number(env.OMPI_COMM_WORLD_SIZE ?? env.PMI_SIZE ?? env.SLURM_STEP_NUM_TASKS ?? 1);
  if (count > 1 || !(started > 1)) return;
  throw new InputError(
    `${started} processes were started, but ${file} sees only this one; use the mpiexec of that library, ` +
      `give srun its --mpi option, or give the launcher's own library in ${LIBRARY_VARIABLE}`,
  );
}
