import { Runtime } from "../../bindings";
import type { CaseInput } from "../../src/index";
import { BATCH_SIZE } from "../../src/methods/recovery/batch";
import { BACKENDS, raceBackends, wavyFlow } from "../flows";
import { race, report, type Runner } from "../race";
import { contestant, CONTESTANTS, fillBatch, score } from "../recovery/contest";
import { type SampleSet, seeded } from "../recovery/samples";

const SCORED_SAMPLES = 1e5;
const BATCHES_PER_CALL = 20;

function runner(runtime: Runtime, method: string, set: SampleSet, name: string): Runner {
  const { batch, recover } = contestant(runtime, method);
  fillBatch(batch, { type: "ideal", gamma: 5 / 3 }, set, BATCH_SIZE, seeded(set));
  // Answers overwrite the guesses, so each batch is loaded anew, as a user's would be.
  const given = batch.slots.map((slot) => slot.slice());
  const work = (): void => {
    for (let n = 0; n < BATCHES_PER_CALL; n++) {
      given.forEach((values, slot) => batch.slots[slot].set(values));
      recover(BATCH_SIZE);
    }
  };
  return { name, units: BATCHES_PER_CALL * BATCH_SIZE, work };
}

function printScores(runtime: Runtime, set: SampleSet): void {
  console.log(`\nRandom set ${set}, ideal gas, ${SCORED_SAMPLES} states`);
  const rows = CONTESTANTS.map((name) => {
    const { cheapStarts, ...figures } = score(runtime, name, set, "ideal", SCORED_SAMPLES);
    return [
      name,
      Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toPrecision(3))])),
    ];
  });
  console.table(Object.fromEntries(rows));
}

/** The field has no divergence: no component depends on its own coordinate. */
function wavyPlasma(cells: number[]): CaseInput {
  const flow = wavyFlow(cells);
  const field = { Bx: "0.7 + 0.3 * sin(2 * pi * y)", By: "cos(4 * pi * x)", Bz: "0.5 * sin(2 * pi * (x - y))" };
  const [gas] = flow.initial as object[];
  return { ...flow, model: "srmhd", eos: { type: "ideal", gamma: 5 / 3 }, initial: [{ ...gas, ...field }] };
}

export default async function recovery(): Promise<void> {
  const runtimes = await Promise.all(BACKENDS.map((backend) => Runtime.open(backend)));
  const [simd, scalar] = runtimes;
  for (const set of [1, 2] as const) {
    printScores(simd, set);
    const builds = runtimes.map((runtime) => runner(runtime, "newton", set, runtime.backend));
    report(`Recovery by Newton's method, random set ${set}`, "states", await race(builds));
    const methods = CONTESTANTS.map((method) => runner(scalar, method, set, method));
    report(`Recoveries in the scalar build, random set ${set}`, "states", await race(methods));
  }
  await raceBackends("Relativistic MHD, default scheme, 4096 cells, one thread", wavyPlasma([4096]));
  await raceBackends("Relativistic MHD, default scheme, 256 x 256, one thread", wavyPlasma([256, 256]));
}
