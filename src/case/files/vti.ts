// Reads VTK's XML formats for images and rectilinear grids.
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { InputError } from "../errors";
import { LIMITS } from "../limits";
import { decodeText } from "../text";
import { bytesPerNumber, isNumberType, readNumbers } from "./binary";
import { checkFileSize, checkSampleCount, type DataFile, startsWith } from "./source";
import { base64Stream, type Encoding, rawStream, readBlocks } from "./vtk-encoding";

export interface ImageArray {
  name: string;
  components: number;
  /** The positions along x, y and z, and one component's values, x fastest. */
  read(component: number): { axes: Float64Array[]; values: Float64Array };
}

type Attributes = Record<string, string | undefined>;

interface StoredArray {
  attributes: Attributes;
  text: string;
  onPoints: boolean;
  extent: number[];
}

const APPENDED = "<AppendedData";

export function isXml({ bytes }: DataFile): boolean {
  return /^\s*<(\?xml|VTKFile|!--)/.test(decodeText(bytes.subarray(0, 256)));
}

function numbersIn(text = ""): number[] {
  return text.trim().split(/\s+/).filter(Boolean).map(Number);
}

/** Appended data may be raw, and so no XML: the text ends at the underscore before them. */
function splitAppended(bytes: Uint8Array): { head: Uint8Array; appended?: Uint8Array } {
  for (let at = bytes.indexOf(60); at >= 0; at = bytes.indexOf(60, at + 1)) {
    if (!startsWith(bytes, APPENDED, at)) continue;
    const mark = bytes.indexOf("_".charCodeAt(0), at);
    return mark < 0 ? { head: bytes } : { head: bytes.subarray(0, mark), appended: bytes.subarray(mark + 1) };
  }
  return { head: bytes };
}

function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (element?.children ?? [])
    .filter((child) => child instanceof XmlElement)
    .filter(({ name }) => names.includes(name));
}

function parseHead(name: string, text: string): XmlElement {
  try {
    return parseXml(text.trimStart()).root!;
  } catch (error) {
    throw new InputError(`${name} is truncated or is not valid XML: ${(error as Error).message.split("\n")[0]}`);
  }
}

function arraysOf(image: XmlElement, ...sections: string[]): StoredArray[] {
  return childrenOf(image, "Piece").flatMap((piece) =>
    childrenOf(piece, ...sections).flatMap((section) =>
      childrenOf(section, "DataArray").map(({ attributes, children }) => ({
        attributes,
        text: children.map((child) => (child instanceof XmlText ? child.text : "")).join(""),
        onPoints: section.name === "PointData",
        extent: numbersIn(piece.attributes.Extent),
      })),
    ),
  );
}

function encodingOf(name: string, { byte_order, header_type, compressor }: Attributes): Encoding {
  if (compressor && compressor !== "vtkZLibDataCompressor") {
    throw new InputError(`${name} is packed with ${compressor}; save it with the compressor ZLib or None`);
  }
  const headerType = header_type === "UInt64" ? "u8" : "u4";
  return { littleEndian: byte_order !== "BigEndian", headerType, compressed: Boolean(compressor) };
}

function countsOf(extent: number[], onPoints: boolean): number[] {
  return [0, 2, 4].map((at) => Math.max(1, extent[at + 1] - extent[at] + Number(onPoints)));
}

function isExtent(extent: number[]): boolean {
  return extent.length === 6 && extent.every(Number.isInteger) && [0, 2, 4].every((at) => extent[at] <= extent[at + 1]);
}

export function readVti({ name, bytes }: DataFile): ImageArray[] {
  const { head, appended } = splitAppended(bytes);
  checkFileSize(`the text of ${name}`, head.length, LIMITS.dataTextBytes);
  const root = parseHead(name, decodeText(head) + (appended ? "</AppendedData></VTKFile>" : ""));
  const [element] = childrenOf(root, "ImageData", "RectilinearGrid");
  if (!element) {
    const kind = root.attributes.type ?? "no VTK data";
    const first = kind === "PImageData" ? "" : "apply Resample To Image and ";
    throw new InputError(`${name} holds ${kind}, not ImageData; in ParaView, ${first}save it as .vti`);
  }
  const [image, arrays] = [element.attributes, arraysOf(element, "CellData", "PointData")];
  const coordinates = arraysOf(element, "Coordinates");
  if (element.name !== "ImageData" && coordinates.length !== 3) {
    throw new InputError(`${name} must be one piece, with three arrays of Coordinates`);
  }
  const isRaw = childrenOf(root, "AppendedData")[0]?.attributes.encoding === "raw";
  const [whole, origin, spacing] = [image.WholeExtent, image.Origin ?? "0 0 0", image.Spacing ?? "1 1 1"].map(
    numbersIn,
  );
  const placed = [0, 1, 2].every((axis) => Number.isFinite(origin[axis] + spacing[axis]));
  if (!isExtent(whole) || !placed) throw new InputError(`${name} has no valid WholeExtent, Origin and Spacing`);
  if (numbersIn(image.Direction).some((entry, k) => entry !== Number(k % 4 === 0))) {
    throw new InputError(`${name} is rotated by its Direction; resample it along the axes`);
  }
  checkSampleCount(name, countsOf(whole, false));

  function decode({ attributes, text }: StoredArray, count: number, subject: string): Float64Array {
    const [, kind, bits] = /^(Float|Int|UInt)(\d+)$/.exec(attributes.type ?? "") ?? [];
    const type = `${kind?.[0].toLowerCase()}${Number(bits) / 8}`;
    if (!isNumberType(type)) throw new InputError(`${subject} has the type ${attributes.type}, which is no number`);
    if (attributes.format === "ascii") {
      const values = Float64Array.from(numbersIn(text), (value) => (type === "f4" ? Math.fround(value) : value));
      if (values.length === count) return values;
      throw new InputError(`${subject} has ${values.length} values, but its extent needs ${count}`);
    }
    const inline = attributes.format !== "appended";
    const stored = inline ? new TextEncoder().encode(text) : appended?.subarray(Number(attributes.offset));
    if (!stored) throw new InputError(`${subject} is truncated`);
    const stream = !inline && isRaw ? rawStream(stored) : base64Stream(stored);
    const encoding = encodingOf(name, root.attributes);
    return readNumbers(
      readBlocks(stream, count * bytesPerNumber(type), encoding, subject),
      type,
      encoding.littleEndian,
    );
  }

  function join(pieces: StoredArray[], components: number, component: number): ReturnType<ImageArray["read"]> {
    const [{ onPoints, attributes }] = pieces;
    const subject = `${attributes.Name} in ${name}`;
    const counts = countsOf(whole, onPoints);
    const values = new Float64Array(counts[0] * counts[1] * counts[2]).fill(NaN);
    for (const piece of pieces) {
      const [nx, ny, nz] = countsOf(piece.extent, onPoints);
      const [i0, j0, k0] = [0, 2, 4].map((at) => piece.extent[at] - whole[at]);
      const within = Math.min(i0, j0, k0, counts[0] - i0 - nx, counts[1] - j0 - ny, counts[2] - k0 - nz) >= 0;
      if (!isExtent(piece.extent) || !within) throw new InputError(`${subject} lies outside the WholeExtent`);
      const stored = decode(piece, nx * ny * nz * components, subject);
      for (let k = 0, from = component; k < nz; k++) {
        for (let j = 0; j < ny; j++) {
          const row = i0 + counts[0] * (j0 + j + counts[1] * (k0 + k));
          for (let i = 0; i < nx; i++, from += components) values[row + i] = stored[from];
        }
      }
    }
    const axes = counts.map((length, axis) => {
      if (coordinates.length > 0) {
        const points = decode(coordinates[axis], countsOf(whole, true)[axis], `a coordinate of ${name}`);
        return points.length === length ? points : points.subarray(1).map((high, n) => (points[n] + high) / 2);
      }
      const first = whole[2 * axis] + (onPoints ? 0 : 0.5);
      return Float64Array.from({ length }, (_, n) => origin[axis] + (first + n) * spacing[axis]);
    });
    return { axes, values };
  }

  return [...new Set(arrays.map(({ attributes }) => attributes.Name))].flatMap((field) => {
    const named = arrays.filter(({ attributes }) => attributes.Name === field);
    const onCells = named.filter(({ onPoints }) => !onPoints);
    const pieces = onCells.length > 0 ? onCells : named;
    const components = Number(pieces[0].attributes.NumberOfComponents ?? 1);
    if (field === undefined || (components !== 1 && components !== 2 && components !== 3)) return [];
    return { name: field, components, read: (component: number) => join(pieces, components, component) };
  });
}
