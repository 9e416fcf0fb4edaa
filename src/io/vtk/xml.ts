// What VTK's XML formats share: the envelope, and arrays appended as raw bytes.
import type { Chunks } from "../chunks";
import { escapeText } from "../markup";

export function vtkFileTag(type: string): string {
  return `<?xml version="1.0"?>\n<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64">\n`;
}

export function timeStamp(time: number): string {
  return `<FieldData><DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray></FieldData>`;
}

export interface DataArray {
  name: string;
  /** How many numbers it holds in all. */
  length: number;
  components?: number;
  /** Called only when the array's turn comes, so that one array is in memory at a time. */
  values(): Iterable<Float64Array | BigInt64Array>;
  type?: "Float64" | "Int64";
}

/** A file of one data set. `describe` returns the XML inside that element, calling `tag` for each array's element. */
export function* vtkFile(
  { type, attributes = "", time }: { type: string; attributes?: string; time: number },
  describe: (tag: (array: DataArray) => string) => string[],
): Chunks {
  const arrays: DataArray[] = [];
  let offset = 0;
  const body = describe((array) => {
    const { name, length, components = 1, type = "Float64" } = array;
    const at = offset;
    arrays.push(array);
    offset += 8 + 8 * length;
    return `<DataArray type="${type}" Name="${escapeText(name)}" NumberOfComponents="${components}" format="appended" offset="${at}"/>`;
  });
  const lines = [`<${type}${attributes && ` ${attributes}`}>`, timeStamp(time), ...body, `</${type}>`];
  yield `${vtkFileTag(type)}${lines.join("\n")}\n<AppendedData encoding="raw">\n_`;
  for (const { length, values } of arrays) {
    yield new Uint8Array(BigUint64Array.of(BigInt(8 * length)).buffer);
    for (const part of values()) yield new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
  }
  yield "\n</AppendedData>\n</VTKFile>\n";
}
