// Whether smooth radial data of a barotropic relativistic fluid must form a singularity (Pan and Smoller 2006, as
// Gremaud and Sun 2014 give it in 2.12 to 2.17).
import { max, range, sum } from "d3-array";
import { initialSampler } from "../case/initial";
import { faceArea } from "../case/mesh";
import type { Case } from "../case/types";
import { isBarotropic } from "../methods/eos";
import { powerLawOf } from "../methods/eos/relativistic-barotropic";

export interface BlowUpCriteria {
  /** Of the disturbance; beyond it the fluid is uniform and at rest. */
  radius: number;
  /** The square of the sound speed outside is below 1 / d (2.12, 2.16). */
  softEnough: boolean;
  /** The energy density is nowhere below that outside (2.13). */
  denseEnough: boolean;
  /** Nothing moves inwards (2.14). */
  outgoing: boolean;
  /** The integral of the momentum times the radius over its bound (2.15, 2.17): enough above 1, and 0 without a bound. */
  momentumRatio: number;
  /** All four hold. They are sufficient, not necessary. */
  certain: boolean;
}

const DIMENSIONS: Record<string, number> = { cylindrical: 2, spherical: 3 };
const POINTS = 4096;

/** Undefined unless the case is such a fluid around the origin, and disturbed only within its grid. */
export function blowUpCriteria(flow: Case): BlowUpCriteria | undefined {
  const { geometry, lower, upper } = flow.grid;
  const d = DIMENSIONS[geometry];
  if (flow.model !== "srhd" || !d || lower[0] !== 0 || !flow.eos || !isBarotropic(flow.eos)) return undefined;
  const { gamma, coefficient } = powerLawOf(flow.eos);
  const sampler = initialSampler(flow);
  const dr = upper[0] / POINTS;
  const positions = range(POINTS).map((n) => [(n + 0.5) * dr, 0, 0, flow.time.start]);
  if (positions.some((position) => sampler.regionAt(position) < 0)) return undefined;
  const points = positions.map((position) => {
    const { rho = NaN, u = 0 } = sampler.pointAt(position);
    const p = coefficient * rho ** gamma;
    const inertia = (rho + p) / (1 - u * u);
    return { r: position[0], rho, u, inertia, energy: rho + inertia * u * u };
  });
  const outside = points[POINTS - 1].rho;
  const disturbed = points.findLastIndex(({ rho, u }) => rho !== outside || u !== 0) + 1;
  if (disturbed === 0 || disturbed >= POINTS - 1) return undefined;

  const radius = disturbed * dr;
  const soundSquared = gamma * coefficient * outside ** (gamma - 1);
  const softEnough = d * soundSquared < 1;
  const moment = sum(points, ({ r, u, inertia }) => inertia * u * r * faceArea(geometry, r) * dr);
  // The paper measures lengths in the radius, which hides its power.
  const factor = (d === 2 ? 3 : 16 / 3) * Math.PI * (1 + 1 / gamma) * radius ** (d + 1);
  const bound = (factor * Math.sqrt(soundSquared) * max(points, ({ energy }) => energy)!) / (1 - d * soundSquared);
  const momentumRatio = softEnough ? moment / bound : 0;
  const denseEnough = points.every(({ energy }) => energy >= outside);
  const outgoing = points.every(({ u }) => u >= 0);
  return {
    radius,
    softEnough,
    denseEnough,
    outgoing,
    momentumRatio,
    certain: denseEnough && outgoing && momentumRatio > 1,
  };
}
