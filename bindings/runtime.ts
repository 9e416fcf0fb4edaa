import { platform } from "#platform";
import { type KernelLink, settingOf } from "./link";
import type { Backend } from "./platform";
import { fixedSettings, specialise } from "./specialise";

/** The smallest module that needs SIMD: one function that returns i8x16.splat(0). */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/** The builds that run here, fastest first. */
export function availableBackends(): Backend[] {
  if (typeof WebAssembly === "undefined") return ["js"];
  return WebAssembly.validate(Uint8Array.from(SIMD_PROBE)) ? ["simd", "scalar", "js"] : ["scalar", "js"];
}

/** By file: its binary, the names of its fixed settings, and a module for each set of their values met so far. */
const compiled = new Map<string, { binary: Uint8Array; fixed: string[]; modules: Map<string, WebAssembly.Module> }>();

/** One build of the kernels, compiled as they are needed. */
export class Runtime {
  private constructor(
    readonly backend: Backend,
    private readonly readKernel: (file: string) => Uint8Array<ArrayBuffer>,
  ) {}

  static async open(backend: Backend = availableBackends()[0]): Promise<Runtime> {
    return new Runtime(backend, await platform.openKernels());
  }

  code(name: string, settings: KernelLink["settings"], shared: boolean, oneLane: boolean): KernelLink["code"] {
    if (this.backend === "js") return this.text(`${name}.js`);
    const file = `${name}.${oneLane ? "scalar" : this.backend}.wasm`;
    if (!compiled.has(file)) {
      const binary = this.readKernel(file);
      compiled.set(file, { binary, fixed: fixedSettings(binary), modules: new Map() });
    }
    const { binary, fixed, modules } = compiled.get(file)!;
    const values = fixed.map((key) => Number(settingOf(name, settings, key)));
    const key = `${values} ${shared}`;
    if (!modules.has(key)) modules.set(key, specialise(binary, values, shared));
    return modules.get(key)!;
  }

  workerSource(): string {
    return this.text("worker.js");
  }

  private text(file: string): string {
    return new TextDecoder().decode(this.readKernel(file));
  }
}
