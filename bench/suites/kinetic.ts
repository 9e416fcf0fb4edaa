import { raceBackends, wavyFlow } from "../flows";

export default async function kinetic(): Promise<void> {
  const eos = { type: "ideal", gamma: 5 / 3 };
  const races: [title: string, cells: number[], options: object][] = [
    ["Gauss rule, 256 x 256", [256, 256], { quadrature: "gauss" }],
    ["Gauss rule, 40 x 40 x 40", [40, 40, 40], { quadrature: "gauss" }],
    ["trapezoidal rule, 28 intervals, 256 x 256", [256, 256], { intervals: 28 }],
    ["Monte Carlo, 50 samples, 256 x 256", [256, 256], { samples: 50 }],
  ];
  for (const [title, cells, options] of races) {
    const flow = { ...wavyFlow(cells, { method: "kinetic", cfl: 0.5, ...options }), eos };
    await raceBackends(`Kinetic iteration, ${title}, one thread`, flow);
  }
}
