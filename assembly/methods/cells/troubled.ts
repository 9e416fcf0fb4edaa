// Whether cells take the low-order flux in the stage under way.
import { laneIndex, Mask, readByte } from "../../lanes";
import { TROUBLED } from "./flags";
import { cellFlags } from "./layout";

export function isTroubled(cell: i32): bool {
  return (readByte(cellFlags, cell) & TROUBLED) !== 0;
}

export function troubledLanes(cell: i32): Mask {
  return laneIndex() === 0 ? isTroubled(cell) : isTroubled(cell + 1);
}
