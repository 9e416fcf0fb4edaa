// The 2D cases of Cocchi and Saurel (1997), each for any scheme.
import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import { absolute, atLeast, knownMiss, type Row } from "../rows";
import { type Outcome, type Overrides, runCase } from "../support";
import { bound, CYLINDER, isPure, near, shockRadius } from "./measures";
import { areaAndCentroid, bestPoint, distanceBetween, turningAngle } from "./polylines";

const CENTRE = [0.5, 0.5];

export async function circle(solver: Solver, scheme: Overrides): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { end, radius, p, shock } of CYLINDER) {
    const run = await runCase(solver, "cocchi-circular-explosion", { ...scheme, "time.end": end });
    const radii = run.curves[0].map((point) => distanceBetween(point, CENTRE));
    const diagonal = Array.from({ length: 100 }, (_, n) => run.fields.p[201 * (100 + n)]);
    const along = diagonal.map((_, n) => (Math.SQRT2 * (n + 0.5)) / 200);
    const when = `${Math.round(end * 1e6)} us`;
    rows.push(
      near(`${when}: mean radius`, "prototype", radius, radii.reduce((a, b) => a + b) / radii.length, 0.01),
      bound(`${when}: its whole range, in cells`, "prototype", 200 * (Math.max(...radii) - Math.min(...radii)), 0.5),
      near(
        `${when}: p at the interface, on the diagonal`,
        "prototype",
        p,
        diagonal[along.findLastIndex((r) => r < radius)],
        0.02,
      ),
      near(`${when}: shock, on the diagonal`, "prototype", shock, shockRadius(along, diagonal, radius), 0.02),
      isPure(run),
    );
  }
  return rows;
}

export async function advection(solver: Solver, scheme: Overrides): Promise<Row[]> {
  const run = await runCase(solver, "cocchi-bubble-advection", scheme);
  const { area, centroid } = areaAndCentroid(run.curves[0]);
  return [
    ...Object.entries({ p: 101325, u: 750, v: 750 }).map(([name, value]) =>
      bound(`relative change of ${name}`, "exact", largestDifference(run.fields[name], value) / value, 1e-10),
    ),
    bound("error of the centroid, in cells", "exact", 50 * distanceBetween(centroid, [0.74, 0.74]), 0.1),
    near("area", "exact", 0.04, area, 0.01),
    isPure(run),
  ];
}

export async function square(solver: Solver, scheme: Overrides): Promise<Row[]> {
  const middlesAt = async (end: number): Promise<number[]> => {
    const [line] = (await runCase(solver, "cocchi-square-explosion", { ...scheme, "time.end": end })).curves;
    return [0, 1].flatMap((axis) =>
      [-1, 1].map((side) => {
        const offAxis = (point: number[]): number =>
          side * (point[axis] - 0.5) > 0 ? Math.abs(point[1 - axis] - 0.5) : 1;
        return Math.abs(line[bestPoint(line, offAxis)][axis] - 0.5);
      }),
    );
  };
  const [first, second] = [await middlesAt(10e-6), await middlesAt(20e-6)];
  const speeds = second.map((distance, n) => (distance - first[n]) / 10e-6);
  const run = await runCase(solver, "cocchi-square-explosion", scheme);
  const { rho } = run.fields;
  const asymmetry = (image: (i: number, j: number) => number): number =>
    largestDifference(
      rho.map((value, n) => value / rho[image(n % 200, Math.floor(n / 200))]),
      1,
    );
  const [line] = run.curves;
  const corner = bestPoint(line, ([x, y]) => -x - y);
  return [
    ...speeds.map((speed, n) =>
      near(`speed of the middle of side ${n + 1} from 10 to 20 us`, "exact", 861.976378790875, speed, 0.03),
    ),
    bound(
      "asymmetry of rho in x",
      "exact",
      asymmetry((i, j) => 199 - i + 200 * j),
      1e-6,
    ),
    bound(
      "asymmetry of rho in y",
      "exact",
      asymmetry((i, j) => i + 200 * (199 - j)),
      1e-6,
    ),
    // A circle of this size would turn by 2 degrees.
    atLeast({
      what: "turn at a corner within a cell, degrees",
      origin: "published",
      measured: turningAngle(line, corner, 0.005),
      limit: 10,
    }),
    isPure(run),
  ];
}

/** Where the bubble's upstream face crosses a height. */
function faceAt({ curves: [line] }: Outcome, height: number): number {
  return line[bestPoint(line, ([x, y]) => Math.abs(y - height) + Number(x > 0.55))][0];
}

export async function shockBubble(solver: Solver, scheme: Overrides): Promise<Row[]> {
  const early = await runCase(solver, "cocchi-shock-bubble", { ...scheme, "time.end": 90e-6 });
  const run = await runCase(solver, "cocchi-shock-bubble", scheme);
  const peer = await runCase(solver, "cocchi-shock-bubble", { "scheme.method": "ghost-fluid" });
  const bulge = faceAt(run, 0.1) - faceAt(run, 0);
  const apart = [0, 0.1, 0.2].map((height) => (faceAt(run, height) - faceAt(peer, height)) * run.mesh.cells[0]);
  return [
    near("incident p", "exact", 674950390.664458, early.fields.p[10], 0.01),
    near("incident rho", "exact", 1153.86093424212, early.fields.rho[10], 0.01),
    near(
      "incident speed",
      "exact",
      2220.94318859204,
      shockRadius(early.x, [...early.fields.p.subarray(0, 32)], 0) / early.time,
      0.01,
    ),
    absolute({ what: "final time, us", origin: "published", expected: 350, measured: run.time * 1e6, tolerance: 1e-9 }),
    bound(
      "p in the water before the bubble, over the incident p",
      "published",
      run.fields.p[50] / 674950390.664458,
      0.5,
    ),
    knownMiss(
      bound("bulge of the upstream face from y = 0.1 to the axis (0.019 at the start)", "published", bulge, 0),
      "with our reading of the data the face has only flattened by 350 us, in finite volumes and ghost fluids too",
    ),
    bound("distance of that face from the ghost-fluid one, in cells", "exact", largestDifference(apart, 0), 2),
    isPure(run),
  ];
}
