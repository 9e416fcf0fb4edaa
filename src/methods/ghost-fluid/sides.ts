// Prescribed sides. Each material is held where the side gives it, and elsewhere sees the side's `otherwise`.
import { describePosition, InputError } from "../../case/errors";
import { initialSampler } from "../../case/initial";
import { coordinate } from "../../case/mesh";
import { parseCaseFormula, pointOf } from "../../case/position";
import { AXES, type Boundary, type Case, type PrescribedBoundary, type Value } from "../../case/types";
import { fractionKinds, fractionOf } from "../composition";

/** A side may change from one material to another by fractions that are 0 or 1. */
function shareOf(side: PrescribedBoundary, name: string): Value {
  return fractionOf(side, fractionKinds(side)[0], name)!;
}

function withSides(flow: Case, change: (side: PrescribedBoundary) => Boundary | undefined): Case {
  const changed = (side: Boundary): Boundary =>
    typeof side === "object" ? (change(side) ?? side.otherwise ?? "outflow") : side;
  const boundaries = Object.entries(flow.boundaries).map(([axis, sides]) => [axis, sides.map(changed)]);
  return { ...flow, boundaries: Object.fromEntries(boundaries) };
}

/** Without the sides that change material. */
export function withPureSides(flow: Case): Case {
  return withSides(flow, (side) => (fractionKinds(side).length === 0 ? side : undefined));
}

/** The case as one material sees it. */
export function seenBy(flow: Case, name?: string): Case {
  if (name === undefined) return flow;
  return withSides({ ...flow, materials: { [name]: flow.materials![name] } }, (side) => {
    if (side.material !== undefined) return side.material === name ? side : undefined;
    return { ...side, material: name, where: `(${side.where ?? 1}) && (${shareOf(side, name)}) > 0.5` };
  });
}

function checkSide(flow: Case, side: PrescribedBoundary, axis: number, end: number): void {
  const { grid } = flow;
  const refuse = (message: string): never => {
    throw new InputError(`${message}, or use finite-volume`, ["boundaries", AXES[axis], end]);
  };
  const sampler = initialSampler(flow);
  const indices = grid.cells.map((cells, n) => (n === axis ? [end * (cells - 1)] : [...Array(cells).keys()]));
  const nodes = indices.reduce<number[][]>((list, own) => list.flatMap((node) => own.map((n) => [...node, n])), [[]]);
  const where = parseCaseFormula(side.where ?? 1, flow, { time: true });
  for (const name of Object.keys(flow.materials ?? {})) {
    const share = parseCaseFormula(shareOf(side, name), flow, { time: true });
    const held = nodes.flatMap((node) => {
      const position = node.map((index, n) => coordinate(grid, n, index + 0.5));
      const at = pointOf(position, flow.time.start);
      const outside = at.with(axis, coordinate(grid, axis, end === 0 ? -0.5 : grid.cells[axis] + 0.5));
      if (where.evaluate(outside) === 0 || share.evaluate(outside) === 0) return [];
      if (share.evaluate(outside) !== 1) refuse("ghost-fluid keeps materials apart; give fractions of 0 or 1");
      return [{ position, beside: flow.initial[sampler.regionAt(at)].material }];
    });
    const strangers = held.filter(({ beside }) => beside !== name);
    // Where a side changes material, the interface meets it at a slant, so a few nodes may differ.
    if (strangers.length <= (side.material === undefined ? held.length / 2 : 0)) continue;
    const [{ beside, position }] = strangers;
    refuse(
      `ghost-fluid cannot let ${name} in beside ${beside} at ${describePosition(position)}; start with a few cells of ${name} there`,
    );
  }
}

/** No interface is born at a side, so a prescribed state must be of the material that lies beside it at the start. */
export function checkPrescribedMaterials(flow: Case): void {
  AXES.forEach((name, axis) =>
    flow.boundaries[name]?.forEach((side, end) => typeof side === "object" && checkSide(flow, side, axis, end)),
  );
}
