import { platform } from "#platform";
import type { Backend } from "./platform";

/** The smallest module that needs SIMD: one function that returns i8x16.splat(0). */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/** The builds that run here, fastest first. */
export function availableBackends(): Backend[] {
  if (typeof WebAssembly === "undefined") return ["js"];
  return WebAssembly.validate(Uint8Array.from(SIMD_PROBE)) ? ["simd", "scalar", "js"] : ["scalar", "js"];
}

/** Kernels import a shared memory. Clearing that one flag gives the build for a single thread. */
function unshared(binary: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const memoryImport = new TextEncoder().encode("\x03env\x06memory\x02\x03");
  const at = binary.findIndex((_, start) => memoryImport.every((byte, k) => binary[start + k] === byte));
  const patched = binary.slice();
  patched[at + memoryImport.length - 1] = 0x01;
  return patched;
}

const compiled = new Map<string, WebAssembly.Module>();

/** One build of the kernels, compiled as they are needed. */
export class Runtime {
  private constructor(
    readonly backend: Backend,
    private readonly readKernel: (file: string) => Uint8Array<ArrayBuffer>,
  ) {}

  static async open(backend: Backend = availableBackends()[0]): Promise<Runtime> {
    return new Runtime(backend, await platform.openKernels());
  }

  code(name: string, shared: boolean, oneLane: boolean): WebAssembly.Module | string {
    if (this.backend === "js") return this.text(`${name}.js`);
    const file = `${name}.${oneLane ? "scalar" : this.backend}.wasm`;
    const key = `${file} ${shared}`;
    let module = compiled.get(key);
    if (!module) {
      const binary = this.readKernel(file);
      compiled.set(key, (module = new WebAssembly.Module(shared ? binary : unshared(binary))));
    }
    return module;
  }

  workerSource(): string {
    return this.text("worker.js");
  }

  private text(file: string): string {
    return new TextDecoder().decode(this.readKernel(file));
  }
}
