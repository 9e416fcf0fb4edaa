// A kernel's binary is patched before it is compiled. Settings of type `bool` or `Fixed` become constants, so that V8
// drops the branches that a run does not take, as it does by itself in the js build.

/** The custom section that lists a module's fixed settings, by the index of their marker. */
export const FIXED_SECTION = "fixed";

const I32_CONST = 0x41;

/** The constant that stands for a module's `index`th fixed setting. It takes all five bytes that an i32 can. */
export function fixedMarker(index: number): number {
  return 0x752f6280 + index;
}

function fiveBytes(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}

function replaceAll(binary: Uint8Array, from: ArrayLike<number>, to: ArrayLike<number>): void {
  // The search is for the second byte, which is rare.
  for (let at = binary.indexOf(from[1]) - 1; at >= 0; at = binary.indexOf(from[1], at + 2) - 1) {
    let same = 0;
    while (same < from.length && binary[at + same] === from[same]) same++;
    if (same === from.length) binary.set(to, at);
  }
}

export function fixedSettings(binary: Uint8Array<ArrayBuffer>): string[] {
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(binary), FIXED_SECTION);
  return JSON.parse(new TextDecoder().decode(section));
}

/** Kernels import a shared memory; clearing that one flag gives the build for a single thread. */
export function specialise(binary: Uint8Array, values: number[], shared: boolean): WebAssembly.Module {
  const patched = binary.slice();
  values.forEach((value, index) =>
    replaceAll(patched, [I32_CONST, ...fiveBytes(fixedMarker(index))], [I32_CONST, ...fiveBytes(value)]),
  );
  const memoryImport = (flags: string): Uint8Array => new TextEncoder().encode(`\x03env\x06memory\x02${flags}`);
  if (!shared) replaceAll(patched, memoryImport("\x03"), memoryImport("\x01"));
  return new WebAssembly.Module(patched);
}
