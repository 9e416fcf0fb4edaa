// A fan by RK4 in equal steps of density, with a search for the step that lands on p* (Kamm 2015, eqs. 35-43).
import { lesser, Ptr, read, sqrt, write } from "../../lanes";
import { brentBest, brentIsDone, brentNext, brentStart, brentTell } from "../../roots/brent";
import { endSpeed, MOST_ROOT_STEPS } from "./fan";
import { FAN_STEPS, NODE_SIZE } from "./records";
import { GAIN, method, MODULUS_END, moveTo, probe, Q_END, rewind, RHO_0, RHO_END, rootRecord } from "./wave-record";

function storeNode(wave: Ptr, node: Ptr): void {
  write(node, 0, endSpeed(wave));
  write(node, 1, read(wave, RHO_END));
  write(node, 2, read(wave, GAIN));
  write(node, 3, read(wave, Q_END));
}

/** Walks to the density `end`, and returns the pressure there, or NaN. Writes each step to `nodes` unless that is 0. */
export function walkInSteps(wave: Ptr, end: f64, nodes: Ptr): f64 {
  const steps = i32(read(method, FAN_STEPS));
  const h = (end - read(wave, RHO_0)) / f64(steps);
  rewind(wave);
  if (nodes !== 0) storeNode(wave, nodes);
  for (let n = 1; n <= steps; n++) {
    const rho = read(wave, RHO_END);
    const q = read(wave, Q_END);
    const middle = rho + 0.5 * h;
    const next = n === steps ? end : read(wave, RHO_0) + f64(n) * h;
    const k1 = read(wave, MODULUS_END) / rho;
    const k2 = probe(wave, middle, q + 0.5 * h * k1) / middle;
    const k3 = probe(wave, middle, q + 0.5 * h * k2) / middle;
    const k4 = probe(wave, next, q + h * k3) / next;
    const qNext = q + (h / 6) * (k1 + 2 * (k2 + k3) + k4);
    const gain = (h / 6) * (sqrt(k1) / rho + (2 * (sqrt(k2) + sqrt(k3))) / middle + sqrt(k4) / next);
    moveTo(wave, next, qNext, probe(wave, next, qNext), read(wave, GAIN) + gain);
    if (nodes !== 0) storeNode(wave, nodes + n * NODE_SIZE);
  }
  return read(wave, MODULUS_END) > 0 ? read(wave, Q_END) : NaN;
}

/** Redoes a fan that has been followed adaptively, whose density starts the search. False if the steps are too long. */
export function redoInSteps(wave: Ptr): bool {
  const near = read(wave, RHO_END);
  const target = read(wave, Q_END);
  const atNear = walkInSteps(wave, near, 0) - target;
  for (let spread = 1e-6; spread < 1 && atNear === atNear; spread *= 3) {
    const far = atNear > 0 ? near * (1 - spread) : lesser(near * (1 + spread), read(wave, RHO_0));
    const atFar = walkInSteps(wave, far, 0) - target;
    if (!(atNear > 0 ? atFar <= 0 : atFar >= 0)) continue;
    const root = rootRecord();
    brentStart(root, far, atFar, near, atNear);
    for (let n = 0; n < MOST_ROOT_STEPS && !brentIsDone(root); n++) {
      brentTell(root, walkInSteps(wave, brentNext(root, false, true), 0) - target, false);
    }
    const reached = walkInSteps(wave, brentBest(root), 0);
    write(wave, Q_END, target);
    return reached === reached;
  }
  return false;
}
