import fc from "fast-check";
import { expect, test } from "vitest";
import { Runtime } from "../../bindings";
import { gaussLegendre } from "../../src/methods/quadrature";
import { solveRiemann } from "../../src/methods/riemann";
import { formulas, lx17, tnt } from "../support/materials";
import { expectWithin } from "../support/riemann-reference";

const runtime = await Runtime.open();
const solve = (left, right, options = {}) => solveRiemann(runtime, { left, right, solver: "general", options });
const PROBLEMS = Number(process.env.RIEMANN_PROBLEMS ?? 2000);

/** Each draws an EOS and a state of about the density `d` and the pressure `k`; `between` is even in the logarithm. */
const draws = {
  ideal: (between, d, k) => ({ eos: { type: "ideal", gamma: 1 + between(0.03, 4) }, rho: d, p: k }),
  stiffened: (between, d, k) => {
    const pInf = k * between(0.01, 1e3);
    return { eos: { type: "stiffened", gamma: 1 + between(0.1, 7), pInf }, rho: d, p: k - pInf * between(1e-6, 0.9) };
  },
  "noble-abel": (between, d, k) => {
    const eos = {
      type: "noble-abel",
      gamma: 1 + between(0.1, 2),
      pInf: k * between(0.01, 100),
      b: between(1e-3, 0.9) / d,
    };
    return { eos: { ...eos, q: -k / d }, rho: d, p: k };
  },
  "van-der-waals": (between, d, k) => {
    const eos = { type: "van-der-waals", a: (3 * k) / d / d, b: 1 / (3 * d), R: 1, cv: between(1.5, 100) };
    return { eos, rho: d * between(0.01, 2.5), p: k * between(1, 30) };
  },
  jwl: (between, d, k) => {
    const { A, B, ...rest } = between(1, 4) < 2 ? tnt : lx17;
    return { eos: { ...rest, A: A * k, B: B * k, rho0: d }, rho: d * between(0.03, 2), p: k * between(0.3, 100) };
  },
  "mie-gruneisen": (between, d, k) => {
    const eos = {
      type: "mie-gruneisen",
      rho0: d,
      c0: Math.sqrt((10 * k) / d),
      s: between(1, 1.6),
      gamma0: between(0.5, 2),
    };
    return { eos, rho: d * between(0.98, 1.05), p: k * between(1e-3, 10) };
  },
  tait: (between, d, k) => ({
    eos: { type: "tait", gamma: 1 + between(0.2, 7), A: k, B: k * between(1, 1e3), rho0: d },
    rho: d * between(0.8, 1.3),
  }),
  isothermal: (between, d, k) => ({ eos: { type: "isothermal", c: Math.sqrt(k / d) }, rho: d }),
  hydrogen: (between) => ({ eos: { type: "hydrogen" }, rho: between(1e-20, 1e-5), T: between(100, 1e5) }),
};
const CAN_TEAR = ["van-der-waals", "jwl", "mie-gruneisen"];

function* problems(seed, count, types) {
  const units = fc.sample(fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })), { seed, numRuns: 30 * count });
  const unit = () => units.pop() / 2 ** 30;
  const between = (low, high) => low * (high / low) ** unit();
  for (let n = 0; n < count; n++) {
    const pair = [0, 1].map(() => types[Math.floor(unit() * types.length * 0.999)]);
    const [d, k] = pair.includes("hydrogen") ? [1e-12, 1] : [between(1e-20, 1e20), between(1e-20, 1e20)];
    const spread = between(1.0001, 1e4);
    const [left, right] = pair.map((type) =>
      draws[type](between, d * between(1 / spread, spread), k * between(1 / spread, spread)),
    );
    const speed = Math.sqrt(k / d) * between(1e-4, 100);
    yield [left, unit() < 0.03 ? { rho: 0 } : right].map((state) => ({ ...state, u: speed * (2 * unit() - 1) }));
  }
}

/** Mass, momentum and, unless the fluid is barotropic, energy, in the frame that moves at `frame`; then their fluxes. */
function conserved(eos, { rho, u, p, e }, frame) {
  const w = u - frame;
  const energy = rho * ((formulas[eos.type].energy?.(eos, rho, p) ?? e) + 0.5 * w * w);
  const count = ["tait", "isothermal"].includes(eos.type) ? 2 : 3;
  return [[rho, rho * w, energy].slice(0, count), [rho * w, rho * w * w + p, (energy + p) * w].slice(0, count)];
}

/** The conservation laws, integrated from the outer state across a shock, or across a fan down to `end`. */
function expectBalance(fan, eos, outer, inner, head, end, tolerance) {
  const [[before, fluxBefore], [after, fluxAfter]] = [outer, inner].map((state) => conserved(eos, state, outer.u));
  const content = before.map(() => 0);
  const { points, weights } = gaussLegendre(head === end ? 1 : 8);
  points.forEach((point, n) => {
    const [inside] = conserved(eos, fan.at(head + (end - head) * (0.5 + point)), outer.u);
    if (head !== end) inside.forEach((amount, k) => (content[k] += weights[n] * (end - head) * amount));
  });
  const speed = Math.abs(head - outer.u) + inner.c + 1e-5 * Math.abs(outer.u);
  before.forEach((_, k) => {
    const change = fluxAfter[k] - (end - outer.u) * after[k] - (fluxBefore[k] - (head - outer.u) * before[k]);
    const size = Math.max(outer.rho, inner.rho) * speed ** (k + 1) + speed * Math.abs(after[k]);
    expectWithin(change + content[k], 0, tolerance * size, `balance ${k}`);
  });
}

function expectWave(fan, { eos }, k) {
  const outer = fan.at(k ? Infinity : -Infinity);
  const [head, tail] = k ? [fan.speeds.rightHead, fan.speeds.rightTail] : [fan.speeds.leftHead, fan.speeds.leftTail];
  const sign = 2 * k - 1;
  if (fan.waves[k] === "shock") {
    const edge = fan.star?.u ?? fan.edges[k ? "right" : "left"];
    const inner = fan.at(0.5 * (head + edge));
    expect(inner.rho).toBeGreaterThanOrEqual(outer.rho);
    expect(sign * (head - outer.u)).toBeGreaterThan(outer.c * (1 - 1e-8));
    return expectBalance(fan, eos, outer, inner, head, head, 1e-9);
  }
  const noise = 1e-13 * Math.abs(outer.p) + 1e-13 * (eos.pInf ?? eos.B ?? 0) * (eos.type === "jwl" ? 0 : 1);
  for (const share of [0.3, 0.95]) {
    const xi = head + share * (tail - head);
    const state = fan.at(xi);
    const modulus = state.rho * state.c ** 2;
    const resolved = modulus > 1e9 * noise;
    if (resolved) expectWithin(state.u + sign * state.c, xi, 1e-9 * (outer.c + Math.abs(xi)), "characteristic");
    const p = formulas[eos.type].isentrope?.(eos, outer, state.rho);
    if (p !== undefined && resolved) expectWithin(state.p, p, 1e-9 * modulus + noise, "isentrope");
  }
  // Eight Gauss points resolve a fan only while it is shallow.
  const end = head + (tail - head) * Math.min(1, (0.02 * outer.c) / Math.abs(tail - head));
  if (end !== head) expectBalance(fan, eos, outer, fan.at(end), head, end, 1e-9);
}

function attempt(left, right, options) {
  try {
    return solve(left, right, options);
  } catch (error) {
    return error;
  }
}

const mirror = (state) => ({ ...state, u: -state.u });

function checkProblem(left, right, tally) {
  const [fan, mirrored] = [attempt(left, right), attempt(mirror(right), mirror(left))];
  const types = [left, right].map(({ eos }) => eos?.type);
  if (fan instanceof Error) {
    expect(mirrored).toBeInstanceOf(Error);
    const tears = types.some((type) => CAN_TEAR.includes(type));
    const cause = fan.message.match(/non-convex|(rarefaction|shock) leaves|state is outside/)?.[0];
    // Far below any density of interest, the end of recombination is so abrupt that hydrogen is not convex.
    const thinHydrogen =
      types.includes("hydrogen") && /non-convex near rho = [\d.]+e-([3-9]\d|\d{3})/.test(fan.message);
    const overflows = types.includes("isothermal") && fan.message.includes("beyond the range of doubles");
    expect((tears && cause !== undefined) || thinHydrogen || overflows, fan.message).toBe(true);
    return tally.add(cause ?? "doubles");
  }
  expect(mirrored.speeds.leftTail + fan.speeds.rightTail).toBe(0);
  expect(mirrored.speeds.rightHead + fan.speeds.leftHead).toBe(0);
  expect([mirrored.star?.p, mirrored.star?.rhoLeft]).toEqual([fan.star?.p, fan.star?.rhoRight]);
  [left, right].forEach((side, k) => side.rho > 0 && expectWave(fan, side, k));
  tally.add(fan.vacuum ? "vacuum" : fan.waves.join());
}

function forEachProblem(seed, count, types, check) {
  for (const [left, right] of problems(seed, count, types)) {
    try {
      check(left, right);
    } catch (error) {
      error.message += ` in ${JSON.stringify({ left, right })}`;
      throw error;
    }
  }
}

test("random pairs of materials obey the conservation laws and mirror to the bit, or are refused with the cause", () => {
  const tally = new Set();
  const quick = Object.keys(draws).filter((type) => type !== "hydrogen");
  forEachProblem(1, PROBLEMS, quick, (left, right) => checkProblem(left, right, tally));
  forEachProblem(2, PROBLEMS / 50, ["hydrogen", "hydrogen", "ideal", "jwl"], (l, r) => checkProblem(l, r, tally));
  const patterns = ["shock,shock", "shock,rarefaction", "rarefaction,shock", "rarefaction,rarefaction", "vacuum"];
  expect([...tally]).toEqual(expect.arrayContaining([...patterns, "non-convex", "rarefaction leaves"]));
}, 600_000);

test("on stiffened gases, both iterations agree with the closed form", () => {
  forEachProblem(3, PROBLEMS / 20, ["ideal", "stiffened"], (left, right) => {
    const exact = solveRiemann(runtime, { left, right });
    const speed = Math.max(...Object.values(exact.speeds).map(Math.abs));
    for (const iteration of ["secant", "bisection"]) {
      const fan = solve(left, right, { iteration });
      expect(fan.vacuum).toBe(exact.vacuum);
      for (const [name, value] of Object.entries(exact.speeds))
        expectWithin(fan.speeds[name], value, 1e-9 * speed, name);
      for (const name of exact.star ? ["rhoLeft", "rhoRight"] : []) {
        expectWithin(fan.star[name], exact.star[name], 1e-8 * exact.star[name], name);
      }
    }
  });
}, 600_000);
