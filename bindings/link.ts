import { instantiateSync } from "@assemblyscript/loader";

export type Exports = Record<string, (...args: number[]) => number>;

/** A setting as it crosses to a worker: a plain value, one that differs by thread, or another kernel's function. */
export type LinkedSetting = number | boolean | { first: number; stride: number } | { kernel: number; name: string };

export interface KernelLink {
  name: string;
  /** A compiled module, or the source of the js build. */
  code: WebAssembly.Module | string;
  settings: Record<string, LinkedSetting>;
}

export type SharedHeap = WebAssembly.Memory | ArrayBufferLike;

export function bufferOf(heap: SharedHeap): ArrayBufferLike {
  return "buffer" in heap ? heap.buffer : heap;
}

export function settingOf(kernel: string, settings: KernelLink["settings"], key: string): LinkedSetting {
  if (settings[key] === undefined) throw new Error(`kernel "${kernel}" needs the setting "${key}"`);
  return settings[key];
}

let jsInstances = 0;

/** Instantiates kernels for one thread, in order, giving each `declare` in them the setting of its name. */
export function linkKernels(links: KernelLink[], heap: SharedHeap, thread: number): Exports[] {
  const kernels: Exports[] = [];
  for (const { name, code, settings } of links) {
    const setting = (key: string): unknown => {
      const value = settingOf(name, settings, key);
      if (typeof value !== "object") return value;
      if ("stride" in value) return value.first + thread * value.stride;
      // Kernel -1 stands for a hook that is not in use.
      const linked = value.kernel < 0 ? () => 0 : kernels[value.kernel][value.name];
      if (!linked) throw new Error(`kernel "${links[value.kernel].name}" has no export "${value.name}"`);
      return linked;
    };
    kernels.push(typeof code === "string" ? linkJs(code, bufferOf(heap), setting) : linkWasm(code, heap, setting));
  }
  return kernels;
}

function linkWasm(module: WebAssembly.Module, memory: SharedHeap, setting: (key: string) => unknown): Exports {
  const imports: Record<string, Record<string, unknown>> = { env: { memory } };
  for (const { module: file, name, kind } of WebAssembly.Module.imports(module)) {
    if (kind === "memory") continue;
    (imports[file] ??= {})[name] = kind === "function" ? setting(name) : Number(setting(name));
  }
  return instantiateSync(module, imports as Parameters<typeof instantiateSync>[1]).instance.exports as Exports;
}

function linkJs(source: string, buffer: ArrayBufferLike, setting: (key: string) => unknown): Exports {
  // Only our own compiled kernels get here. Each instance is compiled afresh (the comment defeats V8's cache), because
  // V8 treats the heap and the settings as constants only in a closure that exists once.
  const create = new Function("heap", "heapInts", "heapBytes", "setting", `${source}//${jsInstances++}`);
  return create(new Float64Array(buffer), new Int32Array(buffer), new Uint8Array(buffer), setting) as Exports;
}
