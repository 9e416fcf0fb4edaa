import { range } from "d3-array";
import type { BlowUpCriteria } from "../../analysis/blow-up";
import type { Mesh } from "../../case/mesh";
import type { Characteristics, Family } from "../../methods/glimm/bands";
import type { Content } from "../markup";
import { linePlot, type Series } from "../plot";
import { axisNames } from "./fields";
import { figures, paragraph, tables } from "./page";

const titleOf = ({ name }: Family, k: number): string => `Family ${k + 1} (${name})`;

/** The paths as one series, broken between them and wherever one wraps around a periodic domain. */
function pathSeries({ paths }: Family, times: number[], length: number): Series {
  const points = paths.flatMap((path) =>
    range(times.length).flatMap((n) => {
      const joined = n > 0 && Math.abs(path[n] - path[n - 1]) < length / 2;
      return [...(joined ? [] : [[NaN, NaN]]), [path[n], times[n]]];
    }),
  );
  return { x: points.map(([x]) => x), y: points.map(([, time]) => time), colour: "ink" };
}

/** Each family's curves over x and t, with the path of a band that is a shock, and the band test. */
export function characteristicFigures({ verdict, times, families }: Characteristics, mesh: Mesh): Content {
  const [edges] = mesh.edges;
  const plots = families.map((family, k) => {
    const x = family.bands.map(({ position }) => position ?? NaN);
    const band: Series[] =
      family.verdict === "shock" ? [{ label: "band", x, y: times, style: "points", colour: 1 }] : [];
    return linePlot({
      title: titleOf(family, k),
      x: { label: axisNames(mesh.geometry)[0] },
      y: { label: "t" },
      series: [pathSeries(family, times, edges[edges.length - 1] - edges[0]), ...band],
    });
  });
  const rows = families.map((family, k) => {
    const { curves, width, position } = family.bands.at(-1)!;
    return [titleOf(family, k), family.verdict, curves, width, position];
  });
  return [
    paragraph(`Verdict of the band test: ${verdict}. A shock is a band of curves that gains more and grows no wider.`),
    figures(plots),
    tables([{ columns: ["characteristics", "verdict", "curves in the band", "width", "position"], rows }]),
  ];
}

export function blowUpTable(criteria: BlowUpCriteria): Content {
  const answer = (holds: boolean): string => (holds ? "yes" : "no");
  const rows = [
    ["sound outside is slow enough", answer(criteria.softEnough)],
    ["energy is nowhere below that outside", answer(criteria.denseEnough)],
    ["nothing moves inwards", answer(criteria.outgoing)],
    ["outward momentum over its bound", criteria.momentumRatio],
    ["a singularity is certain", answer(criteria.certain)],
  ];
  return tables([{ caption: "Blow-up criteria of the initial data", columns: ["condition", ""], rows }]);
}
