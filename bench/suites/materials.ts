import type { CaseInput } from "../../src/index";
import { stepRunner, wavyFlow } from "../flows";
import { race, report } from "../race";

/** The wavy flow, with a share of a second gas that varies everywhere. */
function wavyMixture(cells: number[]): CaseInput {
  const { eos, initial, ...flow } = wavyFlow(cells);
  const materials = { air: { type: "ideal", gamma: 1.4, cv: 1 }, helium: { type: "ideal", gamma: 5 / 3, cv: 4 } };
  const fraction = { helium: "0.5 + 0.4 * sin(2 * pi * (2 * x + y - z))" };
  return { ...flow, materials, initial: [{ ...(initial as object[])[0], material: "air", fraction }] };
}

export default async function materials(): Promise<void> {
  for (const cells of [[4096], [512, 512], [64, 64, 64]]) {
    const runners = [await stepRunner("two gases", wavyMixture(cells)), await stepRunner("one gas", wavyFlow(cells))];
    report(`Two materials, default scheme, ${cells.join(" x ")}, one thread`, "cell updates", await race(runners));
  }
}
