import { Ptr, Real } from "../../lanes";

/**
 * How a flux moves what the gas carries, as the speeds with which each side's amount per volume crosses the face: one
 * pair for masses, and one for quantities that follow the contact, such as volume fractions. One gas carries nothing.
 */
export function storeCarriers(_flux: Ptr, _massL: Real, _massR: Real, _volumeL: Real, _volumeR: Real): void {}
