// The two random tests of Cai, Qiu and Wu (2024, 4.1 and 4.2).
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Eos, Primitives, RecoveryProblem } from "../../src/index";

/** Uniform in [0, 1). */
export type Random = () => number;
export type SampleSet = 1 | 2;

export function seeded(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Its first numbers still show the seed.
  generator.jump();
  return () => uniformFloat64(generator);
}

export function randomState(set: SampleSet, random: Random): Primitives {
  const thermal = (): number => (set === 1 ? 1000 * random() + 1e-11 : 0.01 * random() + 1e-13);
  const vector = (size: number): number[] => [0, 1, 2].map(() => size * (2 * random() - 1));
  const speed = set === 1 ? (1 - 1e-10) * random() : 0.99 + (0.01 - 1e-16) * random();
  const direction = vector(1);
  const length = Math.sqrt(dot(direction, direction));
  return {
    rho: thermal(),
    p: thermal(),
    v: direction.map((x) => (speed * x) / length),
    B: vector(set === 1 ? 100 : 10),
  };
}

function dot(a: number[], b: number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function enthalpy({ type, gamma }: Eos, T: number): number {
  if (type === "mathews") return 2.5 * T + Math.sqrt(2.25 * T * T + 1);
  if (type === "ryu-chattopadhyay") return (2 * (6 * T * T + 4 * T + 1)) / (3 * T + 2);
  return 1 + (Number(gamma) * T) / (Number(gamma) - 1);
}

/** The state map (1.3), written apart from the kernels because it is what they are checked against. */
export function conservedOf(eos: Eos, { rho, v, B, p }: Primitives): Required<RecoveryProblem["conserved"]> {
  const slowness = 1 - dot(v, v);
  const inertia = (rho * enthalpy(eos, p / rho)) / slowness + dot(B, B);
  const alignment = dot(v, B);
  return {
    D: rho / Math.sqrt(slowness),
    m: v.map((speed, n) => inertia * speed - alignment * B[n]),
    B,
    E: inertia - p - 0.5 * (dot(B, B) * slowness + alignment ** 2),
  };
}
