import { spawnSync } from "node:child_process";
import type { TestContext } from "vitest";
import { need } from "./tools";

/** Ranks talk through shared memory, and the launcher through the loopback interface. */
export const MPI_ENV = { ...process.env, UCX_TLS: "self,sm" };

/** The program and arguments that start Node on some ranks of this machine. */
export function launcher(context: Pick<TestContext, "skip">, ranks: number): string[] {
  const mpiexec = need("mpi", context);
  const isOpenMpi = /Open ?(MPI|RTE)/.test(spawnSync(mpiexec, ["--version"], { encoding: "utf8" }).stdout);
  const flags = isOpenMpi
    ? "--allow-run-as-root --oversubscribe --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo"
    : "-hosts 127.0.0.1 -iface lo";
  return [mpiexec, ...flags.split(" "), "-n", String(ranks), process.execPath];
}

export function runOnRanks(context: Pick<TestContext, "skip">, ranks: number, args: string[], options = {}) {
  const [program, ...flags] = launcher(context, ranks);
  return spawnSync(program, [...flags, ...args], {
    env: MPI_ENV,
    encoding: "utf8",
    timeout: 110_000,
    killSignal: "SIGKILL",
    ...options,
  });
}
