// Stored, after the five slots of one gas: `carried` partial densities, then for all materials but the last a volume
// fraction (BY_VOLUME) or a total energy (BY_PRESSURE). Primitive: `densityRows` partial densities, then the shares.
import { EXTRA, Fixed, Ptr, read, ROW } from "../../lanes";
import { MATERIAL_SIZE } from "./records";

export declare const materials: Fixed;
declare const materialTable: Ptr;
export declare const closure: Fixed;
export declare const carried: Fixed;
export declare const densityRows: Fixed;
export declare const shareRow: Fixed;
export declare const gasRow: Fixed;
/** In a block of fluxes, the first row of what the faces pass on to the sources. */
export declare const faceRow: Fixed;
/** Every material has a heat capacity. */
export declare const hasHeats: bool;
/** Some material has a PI. */
export declare const hasLiquids: bool;
/** There are slopes, and materials that differ in PI. The last is then the softest. */
export declare const hasStiffInterfaces: bool;
/** Three components. */
export declare const gravity: Ptr;
/** Three blocks, for use within one call of a hook. */
export declare const scratch: Ptr;

export function propertyOf(material: i32, entry: i32): f64 {
  return read(materialTable + material * MATERIAL_SIZE, entry);
}

export function densityAt(material: i32): i32 {
  return EXTRA + material * ROW;
}

export function shareAt(material: i32): i32 {
  return shareRow + material * ROW;
}

export function densitySlot(material: i32): i32 {
  return 5 + material;
}

export function shareSlot(material: i32): i32 {
  return 5 + carried + material;
}
