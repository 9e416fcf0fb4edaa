// What the explorer makes of a solved problem.
import { csvColumns } from "../../io/csv";
import { fanRange, linePlot, sampleFan, waveCurveDiagram, waveDiagram } from "../../io/plot";
import { fieldTitle, varyingFields } from "../../io/report/fields";
import type { Fan, RiemannProblem } from "../../methods/riemann";
import { caseText, inline } from "../case-text";
import { el } from "../dom";

/** Always drawn, so that the plots stay in place while a slider moves. */
const USUAL = ["rho", "u", "p"];
const CELLS = 400;

/** The plots escape all of their text, and are read as XML. */
function figure(svg: string): HTMLElement {
  return el("figure", {}, new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
}

export function fanFigures(fan: Fan, model: string): HTMLElement[] {
  const { xi, fields } = sampleFan(fan);
  const names = [...new Set([...USUAL, ...varyingFields([fields]).names])].filter((name) => name in fields);
  const profiles = names.map((name) =>
    linePlot({
      title: fieldTitle(name, model),
      x: { label: "x / t" },
      y: { label: name },
      series: [{ x: xi, y: fields[name] }],
    }),
  );
  const diagrams = [waveDiagram(fan), waveCurveDiagram(fan)];
  return [...diagrams, ...profiles].map(figure);
}

export function fanCsv(fan: Fan): string[] {
  const { xi, fields } = sampleFan(fan);
  return [...csvColumns({ "x/t": xi, ...fields })];
}

/** A shock tube from -1 to 1 that ends before the waves leave it. */
export function tubeText({ model, left, right }: RiemannProblem, fan: Fan): string {
  const [{ eos: leftEos, ...leftState }, { eos: rightEos, ...rightState }] = [left, right];
  const alike = inline(leftEos) === inline(rightEos);
  return caseText({
    name: "riemann",
    model,
    ...(alike ? { eos: leftEos } : { materials: { left: leftEos, right: rightEos } }),
    grid: { cells: [CELLS], lower: [-1], upper: [1] },
    initial: [
      { ...(!alike && { material: "right" }), ...rightState },
      { where: "x < 0", ...(!alike && { material: "left" }), ...leftState },
    ],
    time: { end: Number((1 / Math.max(...fanRange(fan).map(Math.abs))).toPrecision(2)) },
  });
}
