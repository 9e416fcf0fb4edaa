import fc from "fast-check";
import { expect, test } from "vitest";
import { Runtime, Workspace } from "../../bindings";
import * as rows from "../../assembly/riemann/fan-rows";
import { ROW } from "../../assembly/lanes/rows";
import { solveRiemann } from "../../src/methods/riemann";
import { expectWithin } from "../support/riemann-reference";

const runtime = await Runtime.open();
const decades = (low, high) =>
  fc.noBias(fc.integer({ min: 1000 * low, max: 1000 * high })).map((k) => 10 ** (k / 1000));

const states = fc
  .record({
    rho: decades(-6, 6),
    stiffPressure: decades(-8, 8),
    gamma: decades(-2, 1).map((excess) => 1 + excess),
    stiffening: fc.oneof(fc.constant(0), decades(-3, 4)),
    mach: decades(-4, 3),
    direction: fc.constantFrom(-1, 0, 1),
  })
  .map(({ rho, stiffPressure, gamma, stiffening, mach, direction }) => ({
    rho,
    u: direction * mach * Math.sqrt((gamma * stiffPressure) / rho),
    p: stiffPressure * (1 - stiffening),
    eos: { type: "stiffened", gamma, pInf: stiffPressure * stiffening },
  }));

const forAllPairs = (numRuns, check) => fc.assert(fc.property(states, states, check), { seed: 2, numRuns });

test("shocks obey the jump conditions, and fans keep entropy and their Riemann invariant", () => {
  const seen = new Set();
  forAllPairs(4000, (left, right) => {
    const fan = solveRiemann(runtime, { left, right });
    expect(fan.iterations).toBeLessThanOrEqual(16);
    seen.add(fan.vacuum ? "vacuum" : fan.waves.join());
    if (fan.vacuum) return void expect(fan.edges.left).toBeLessThanOrEqual(fan.edges.right);
    [left, right].forEach(({ rho, u, p, eos: { gamma, pInf } }, k) => {
      const outward = 2 * k - 1;
      const c = Math.sqrt((gamma * (p + pInf)) / rho);
      const [rhoStar, head, tail] = k
        ? [fan.star.rhoRight, fan.speeds.rightHead, fan.speeds.rightTail]
        : [fan.star.rhoLeft, fan.speeds.leftHead, fan.speeds.leftTail];
      const speed = Math.abs(u) + Math.abs(head) + Math.abs(fan.star.u) + c / (gamma - 1);
      const pressure = Math.abs(p) + Math.abs(fan.star.p) + pInf;
      if (fan.waves[k] === "shock") {
        const relative = head - u;
        const energyJump = ((fan.star.p + gamma * pInf) / rhoStar - (p + gamma * pInf) / rho) / (gamma - 1);
        const work = 0.5 * (p + fan.star.p) * (1 / rho - 1 / rhoStar);
        expectWithin(head - fan.star.u, (rho / rhoStar) * relative, 1e-12 * speed, "mass");
        expectWithin(fan.star.u - u, (fan.star.p - p) / (rho * relative), 1e-11 * speed, "momentum");
        expectWithin(energyJump, work, (1e-13 * gamma * pressure) / (rho * (gamma - 1)), "energy");
      } else {
        const cStar = outward * (tail - fan.star.u);
        expectWithin(fan.star.p + pInf, (p + pInf) * (rhoStar / rho) ** gamma, 1e-13 * pressure, "entropy");
        expectWithin(outward * (fan.star.u - u) * (gamma - 1), 2 * (cStar - c), 1e-11 * speed, "invariant");
        const inside = fan.at(0.5 * (head + tail));
        expectWithin(inside.c, 0.5 * (c + cStar), 1e-11 * speed, "sound speed in the fan");
        if (outward * (head - tail) > 1e-9 * speed)
          expectWithin(inside.p + pInf, (p + pInf) * (inside.rho / rho) ** gamma, 1e-13 * pressure, "fan entropy");
      }
    });
  });
  expect(seen.size).toBe(5);
});

/** Adding zero makes -0 and 0 alike. */
const summary = (fan, xi, { mirror = 1, scale = 1 } = {}) => {
  const { rho, u, p } = fan.at(mirror * xi);
  const speeds = Object.values<number>(fan.speeds).map((speed) => mirror * speed + 0);
  return [(fan.star?.p ?? 0) / scale, rho / scale, mirror * u + 0, p / scale, mirror < 0 ? speeds.reverse() : speeds];
};

test("mirrored data give mirrored bits, and a scale of 2^60 either way changes none", () => {
  forAllPairs(500, (left, right) => {
    const fan = solveRiemann(runtime, { left, right });
    // Underflow is not scale-free.
    fc.pre(!fan.star || Math.min(fan.star.rhoLeft, fan.star.rhoRight) > 1e-100);
    const xi = 0.7 * fan.speeds.leftHead + 0.3 * fan.speeds.leftTail;
    const mirrored = solveRiemann(runtime, { left: { ...right, u: -right.u }, right: { ...left, u: -left.u } });
    expect(summary(mirrored, xi, { mirror: -1 })).toEqual(summary(fan, xi));
    for (const scale of [2 ** -60, 2 ** 60]) {
      const scaled = ({ rho, u, p, eos }) => ({
        rho: scale * rho,
        u,
        p: scale * p,
        eos: { ...eos, pInf: scale * eos.pInf },
      });
      const other = solveRiemann(runtime, { left: scaled(left), right: scaled(right) });
      expect(summary(other, xi, { scale })).toEqual(summary(fan, xi));
    }
  });
});

test("a row of problems gives each the bits that it has alone, and NaN to an unphysical one", () => {
  const pairs = fc.sample(fc.tuple(states, states), { seed: 3, numRuns: 127 });
  const bad = 40;
  pairs[bad][0].rho = -1;
  const space = new Workspace(runtime);
  const fans = space.allocate(rows.FAN_ROWS * ROW);
  const kernel = space.link("riemann", {});
  space.open();
  const block = space.doubles(fans, rows.FAN_ROWS * ROW);
  pairs.forEach((pair, i) =>
    pair.forEach(({ rho, u, p, eos }, k) =>
      [rho, u, p, eos.gamma, eos.pInf].forEach((value, row) => (block[k * rows.RIGHT + row * ROW + i] = value)),
    ),
  );
  kernel.call.solveFans(fans, pairs.length);
  pairs.forEach(([left, right], i) => {
    if (i === bad) return expect(block[rows.STAR_P + i]).toBeNaN();
    const { speeds, iterations } = solveRiemann(runtime, { left, right });
    const found = [rows.TAIL, rows.RIGHT + rows.TAIL, rows.ITERATIONS].map((row) => block[row + i]);
    expect(found).toEqual([speeds.leftTail, speeds.rightTail, iterations]);
  });
});
