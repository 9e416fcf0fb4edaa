/** A kind of number as NumPy names it, such as f8 or u1. */
export type NumberType = keyof typeof READERS;

const READERS = {
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  b1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
} satisfies Record<string, (view: DataView, at: number, little: boolean) => number>;

export function isNumberType(type: string): type is NumberType {
  return Object.hasOwn(READERS, type);
}

export function bytesPerNumber(type: NumberType): number {
  return Number(type[1]);
}

export function readNumbers(bytes: Uint8Array, type: NumberType, littleEndian: boolean): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [read, size] = [READERS[type], bytesPerNumber(type)];
  const values = new Float64Array(Math.floor(bytes.length / size));
  for (let k = 0; k < values.length; k++) values[k] = read(view, k * size, littleEndian);
  return values;
}
