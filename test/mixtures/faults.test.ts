import { expect, test } from "vitest";
import { describeFault } from "../../src/methods/cells/faults";
import { loadCase } from "../../src/methods/read-case";

const air = { type: "ideal", gamma: 1.4 };
const water = { type: "stiffened", gamma: 4.4, pInf: 6e8 };

// Half of each has 1 / (gamma - 1) = 1.39706 and gamma pInf / (gamma - 1) = 3.88235e8, so pInf = 1.6196e8.
test.each([
  [0, -5, /pressure p is -5, but must be above 0 /],
  [1, -7e8, /must be above -(6e\+?8|600000000) /],
  [0.5, -2e8, /must be above -1\.?6(2|19)/],
])("a cell with %f of water at p = %f is judged by its own limit", (share, p, problem) => {
  for (const materials of [
    { air, water },
    { water, air },
  ]) {
    const flow = loadCase({
      materials,
      grid: { cells: [4] },
      initial: [{ material: "air", rho: 1, p: 1 }],
      time: { end: 1 },
    });
    expect(describeFault(flow, { rho: 1, p, "fraction.air": 1 - share, "fraction.water": share }).problem).toMatch(
      problem,
    );
  }
});
