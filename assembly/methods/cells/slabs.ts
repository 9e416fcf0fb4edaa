// Packs a box of cells into a message for another rank, and unpacks one.
import { copy, Ptr, read, readByte, write, writeByte } from "../../lanes";
import { cellFlags, cellIndex } from "./layout";

/** Rows shorter than this are quicker to copy one value at a time. */
const SHORT_ROW: i32 = 16;

/** `corner` is the box's first cell in a field. */
export function moveCells(corner: Ptr, message: Ptr, packs: bool, width: i32, height: i32, depth: i32): void {
  for (let k = 0; k < depth; k++) {
    for (let j = 0; j < height; j++) {
      const row = corner + cellIndex(0, j, k);
      const packed = message + width * (j + height * k);
      const to = packs ? packed : row;
      const from = packs ? row : packed;
      if (width >= SHORT_ROW) copy(to, from, width);
      else for (let i = 0; i < width; i++) write(to, i, read(from, i));
    }
  }
}

/** `corner` is the index of the box's first cell. Returns all the flags that it moved, combined. */
export function moveFlags(corner: i32, message: Ptr, packs: bool, width: i32, height: i32, depth: i32): i32 {
  let seen = 0;
  let packed = 0;
  for (let k = 0; k < depth; k++) {
    for (let j = 0; j < height; j++) {
      for (let i = 0; i < width; i++) {
        const cell = corner + cellIndex(i, j, k);
        if (packs) writeByte(message, packed, readByte(cellFlags, cell));
        else writeByte(cellFlags, cell, readByte(message, packed));
        seen |= readByte(message, packed++);
      }
    }
  }
  return seen;
}
