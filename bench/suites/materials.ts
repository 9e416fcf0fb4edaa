import type { CaseInput } from "../../src/index";
import { stepRunner, wavyFlow } from "../flows";
import { race, report } from "../race";

const air = { type: "ideal", gamma: 1.4, cv: 1 };
const OTHERS = {
  "two gases": { type: "ideal", gamma: 5 / 3, cv: 4 },
  "gas and liquid": { type: "stiffened", gamma: 4.4, pInf: 6, cv: 1 },
};

/** The wavy flow, with a share of a second material that varies everywhere. */
function wavyMixture(cells: number[], other: (typeof OTHERS)[keyof typeof OTHERS]): CaseInput {
  const { eos, initial, ...flow } = wavyFlow(cells);
  const fraction = { other: "0.5 + 0.4 * sin(2 * pi * (2 * x + y - z))" };
  return { ...flow, materials: { air, other }, initial: [{ ...(initial as object[])[0], material: "air", fraction }] };
}

export default async function materials(): Promise<void> {
  for (const cells of [[4096], [512, 512], [64, 64, 64]]) {
    for (const [name, other] of Object.entries(OTHERS)) {
      const runners = [await stepRunner(name, wavyMixture(cells, other)), await stepRunner("one gas", wavyFlow(cells))];
      report(`Two materials, default scheme, ${cells.join(" x ")}, one thread`, "cell updates", await race(runners));
    }
  }
}
