import type { CaseInput } from "../../src/index";
import { stepRunner, wavyFlow } from "../flows";
import { race, report } from "../race";

const tnt = { type: "jwl", A: 8.545, B: 0.205, R1: 4.6, R2: 1.35, omega: 0.25, rho0: 1.84 };

const MATERIALS: Record<string, CaseInput["eos"]> = {
  ideal: { type: "ideal", gamma: 1.4 },
  jwl: tnt,
  "van-der-waals": { type: "van-der-waals", a: 0.1, b: 0.1, R: 1, cv: 3 },
  tabulated: { type: "tabulated", from: tnt, ranges: { rho: [0.05, 6], p: [0.05, 20] } },
};

/** The same waves in hydrogen that is half dissociated, where its temperature is hardest to find. */
function wavyHydrogen(cells: number[]): CaseInput {
  const flow = wavyFlow(cells);
  const [{ rho, p, u, v }] = flow.initial as Record<string, string>[];
  const initial = [{ rho: `1e-12 * (${rho})`, p: `0.1 * (${p})`, u: `3e5 * ${u}`, v: `3e5 * ${v}` }];
  return { ...flow, eos: { type: "hydrogen" }, initial };
}

export default async function equationsOfState(): Promise<void> {
  const cells = [256, 256];
  const runners = await Promise.all([
    ...Object.entries(MATERIALS).map(([name, eos]) => stepRunner(name, { ...wavyFlow(cells), eos })),
    stepRunner("hydrogen", wavyHydrogen(cells)),
  ]);
  report("Equations of state, default scheme, 256 x 256, one thread", "cell updates", await race(runners));
}
