import { BLOCK, checksum, CHECKSUM_BYTES, storedBytes } from "./format";
import { type ByteSource, damaged } from "./header";

/** An array in a checkpoint, read and checked a block at a time. */
export class StoredArray {
  private readonly buffer: ArrayBuffer;
  private loaded = -1;

  constructor(
    private readonly source: ByteSource,
    private readonly position: number,
    readonly length: number,
  ) {
    this.buffer = new ArrayBuffer(storedBytes(Math.min(length, BLOCK)));
  }

  /** Fills `values` with those from index `first` on. */
  read(values: Float64Array, first = 0): Float64Array {
    for (let done = 0; done < values.length;) {
      const within = (first + done) % BLOCK;
      const count = Math.min(values.length - done, BLOCK - within);
      this.load(Math.floor((first + done) / BLOCK));
      values.set(new Float64Array(this.buffer, 8 * within, count), done);
      done += count;
    }
    return values;
  }

  private load(block: number): void {
    if (block === this.loaded) return;
    const size = 8 * Math.min(BLOCK, this.length - block * BLOCK);
    const position = this.position + block * storedBytes(BLOCK);
    this.source.read(new Uint8Array(this.buffer, 0, size + CHECKSUM_BYTES), position);
    if (checksum(new Uint8Array(this.buffer, 0, size)) !== new DataView(this.buffer).getUint32(size, true)) {
      throw damaged(this.source, `the checksum of the ${size} bytes from byte ${position} on does not match`);
    }
    this.loaded = block;
  }
}
