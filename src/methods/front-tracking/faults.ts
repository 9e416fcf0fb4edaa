import * as record from "../../../assembly/methods/front-tracking/records";
import { FlowError } from "../../case/errors";
import type { Case } from "../../case/types";
import type { Fault } from "./front";
import { physicalPlace, wrapped } from "./trace";

const TOPOLOGY = "Front tracking cannot follow a change of topology: use scheme.method: ghost-fluid.";

const WORDS: Record<number, [problem: string, advice?: string]> = {
  [record.TOO_FAR]: ["the interface moves more than a cell in one step"],
  [record.UNPHYSICAL]: ["the state at the interface is unphysical"],
  [record.MEETING]: ["an interface runs into itself or another", TOPOLOGY],
  [record.UNRESOLVED]: ["a region of one material has become thinner than a cell", `${TOPOLOGY} Or refine the grid.`],
  [record.AT_WALL]: ["an interface reaches a wall", TOPOLOGY],
  [record.ENTERING]: ["a prescribed side holds another material than the domain", TOPOLOGY],
  [record.CAVITY]: ["a vacuum opens between the materials", TOPOLOGY],
  [record.TOO_LONG]: ["the interface has grown too long to be stored", "Use scheme.method: ghost-fluid."],
};

/** Whether a shorter step may avoid it. */
export function isCurable({ kind }: Fault): boolean {
  return WORDS[kind][1] === undefined;
}

/** `stepAdvice` is given for a fault that is curable. */
export function faultError(flow: Case, { kind, place }: Fault, time: number, stepAdvice = ""): FlowError {
  const [problem, advice = stepAdvice] = WORDS[kind];
  const inside = wrapped(flow, place);
  const cell = inside.map((at, axis) => Math.min(Math.max(Math.round(at), 0), flow.grid.cells[axis] - 1));
  return new FlowError({ problem, variable: "interface", cell, position: physicalPlace(flow, inside), time, advice });
}
