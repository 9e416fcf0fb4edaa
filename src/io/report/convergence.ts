import { observedOrders } from "../../analysis/convergence";
import type { ErrorNorms } from "../../analysis/errors";
import type { Case } from "../../case/types";
import { linePlot, type Series } from "../plot";
import { formatError } from "../plot/numbers";
import { caseSection, gridText, schemeText } from "./case";
import { fieldTitle, leadingField } from "./fields";
import { facts, figures, page, section, tables, type Table } from "./page";

export interface ConvergenceReport {
  flow: Case;
  /** From the coarsest grid to the finest. */
  grids: { cells: number[]; errors: Record<string, ErrorNorms>; seconds?: number }[];
  /** What the errors are measured against. The default is "the exact solution". */
  reference?: string;
  /** The field to show first. The default is the density. */
  field?: string;
  warnings?: string[];
}

const NORMS = { L1: "L1", L2: "L2", Linf: "L∞" } as const;
const NORM_KEYS = Object.keys(NORMS) as (keyof ErrorNorms)[];

/** The fields that have an error on some grid, the leading one first. */
function measuredFields({ grids, field }: ConvergenceReport): string[] {
  const all = Object.keys(grids[0]?.errors ?? {});
  const names = all.filter((name) => grids.some(({ errors }) => errors[name]?.Linf !== 0));
  const lead = field ?? leadingField(names.length > 0 ? names : all);
  return all.length > 0 ? [lead, ...names.filter((name) => name !== lead)] : [];
}

function ladder({ grids }: ConvergenceReport, name: string): { cells: number[]; errors: number[][] } {
  return {
    cells: grids.map(({ cells }) => Math.max(...cells)),
    errors: NORM_KEYS.map((norm) => grids.map(({ errors }) => errors[name]?.[norm] ?? NaN)),
  };
}

/** If the error falls, lines of the two whole orders around the observed one, from just under the first point. */
function referenceSlopes(cells: number[], errors: number[]): Series[] {
  const observed = observedOrders(cells, errors).findLast(Number.isFinite);
  if (observed === undefined || observed < 0.25) return [];
  const lower = Math.max(1, Math.floor(observed));
  return [lower, lower + 1].map((order, k) => ({
    label: `order ${order}`,
    colour: k === 0 ? "ink" : 3,
    style: "dashed",
    x: cells,
    y: cells.map((count) => 0.6 * errors[0] * (cells[0] / count) ** order),
  }));
}

/** Error against resolution on log axes, as SVG. */
export function convergencePlot(study: ConvergenceReport, name = measuredFields(study)[0] ?? "rho"): string {
  const { cells, errors } = ladder(study, name);
  const series = NORM_KEYS.map((norm, k): Series => ({ label: NORMS[norm], style: "marked", x: cells, y: errors[k] }));
  return linePlot({
    title: fieldTitle(name, study.flow.model),
    x: { label: study.flow.grid.cells.length > 1 ? "cells along the longest axis" : "cells", log: true, ticks: cells },
    y: { label: "error", log: true },
    series: [...series, ...referenceSlopes(cells, errors[0])],
  });
}

function orderTable(study: ConvergenceReport, name: string): Table {
  const { cells, errors } = ladder(study, name);
  const orders = errors.map((list) =>
    [NaN, ...observedOrders(cells, list)].map((order) => (Number.isFinite(order) ? order.toFixed(2) : undefined)),
  );
  return {
    caption: fieldTitle(name, study.flow.model),
    columns: ["cells", ...NORM_KEYS.flatMap((norm) => [NORMS[norm], "order"])],
    rows: study.grids.map((grid, n) => [
      gridText(grid.cells),
      ...errors.flatMap((list, k) => [formatError(list[n]), orders[k][n]]),
    ]),
  };
}

/** The page of one case on a ladder of grids. */
export function convergenceReport(study: ConvergenceReport): string {
  const { flow, grids, reference = "the exact solution", warnings } = study;
  const names = measuredFields(study);
  const times = grids
    .filter(({ seconds }) => seconds !== undefined)
    .map((grid) => [gridText(grid.cells), grid.seconds]);
  return page(
    { title: `Convergence of ${flow.name}`, about: flow.about, warnings },
    facts({ Model: flow.model, Scheme: schemeText(flow), "Measured against": reference }),
    section("Error against resolution", figures(names.map((name) => convergencePlot(study, name)))),
    section(
      "Errors and observed orders",
      tables([
        ...names.map((name) => orderTable(study, name)),
        { caption: "Run time", columns: ["cells", "seconds"], rows: times },
      ]),
    ),
    caseSection(flow),
  );
}
