import type { Solver } from "../../src/solver";
import { atLeast, type Row } from "../rows";
import { runLadder } from "../support";

/** Each case finishes with no scheme given, and its density error falls at a rate of at least a half. */
export async function defaultConverges(solver: Solver, ids: string[], cells = [100, 800]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of ids) {
    const { orders } = await runLadder(solver, id, cells);
    const what = `${id}, L1 rate of rho from ${cells.join(" to ")} cells`;
    rows.push(atLeast({ what, origin: "exact", measured: orders[0], limit: 0.5 }));
  }
  return rows;
}
