// The kernels inside a browser bundle. scripts/package/pack-kernels.ts makes the packs.
import { decompress } from "lzma1";

export interface PackedKernels {
  /** LZMA streams in base64. */
  packs: string[];
  files: Record<string, [pack: number, start: number, end: number]>;
}

/** A reader that opens a pack when one of its files is first wanted. */
export function packedReader({ packs, files }: PackedKernels): (file: string) => Uint8Array<ArrayBuffer> {
  const unpacked: Uint8Array[] = [];
  return (file) => {
    if (!Object.hasOwn(files, file)) throw new Error(`the kernel ${file} is not in this bundle`);
    const [pack, start, end] = files[file];
    unpacked[pack] ??= decompress(Uint8Array.from(atob(packs[pack]), (character) => character.charCodeAt(0)));
    return unpacked[pack].slice(start, end);
  };
}
