import type { Fan, Side } from "../../methods/riemann";
import { fanRange, sampleFan, waveCurveDiagram, waveDiagram } from "../plot";
import { formatNumber, type Range } from "../plot/numbers";
import { varyingFields } from "./fields";
import { facts, figures, page, section, tables, type Cell, type Heading, type Table } from "./page";
import { profileFigures } from "./profiles";

export interface RiemannReport extends Partial<Heading> {
  fan: Fan;
  /** Says what the fields mean; `euler` by default. */
  model?: string;
  /** The time of the profiles; 1 by default. */
  time?: number;
  /** Where the jump is; 0 by default. */
  origin?: number;
  /** The range of x for the profiles. The default holds every wave. */
  range?: Range;
}

const DIGITS = 6;

function precise(value: number | undefined): Cell {
  return formatNumber(value ?? NaN, DIGITS);
}

export function stateTable(fan: Fan): Table {
  const [low, high] = fanRange(fan);
  const { star, speeds } = fan;
  const beside = (tail: number): Record<string, number> => fan.at((tail + (speeds.contact ?? tail)) / 2);
  const states: Record<string, Record<string, number>> = {
    left: fan.at(low),
    ...(star && {
      "star left": { ...beside(speeds.leftTail), rho: star.rhoLeft, u: star.u, p: star.pLeft ?? star.p },
      "star right": { ...beside(speeds.rightTail), rho: star.rhoRight, u: star.u, p: star.pRight ?? star.p },
    }),
    right: fan.at(high),
  };
  const all = Object.values(states);
  const names = Object.keys({ ...states.left, ...states.right }).filter(
    (name) => !["v", "w"].includes(name) || all.some((state) => state[name]),
  );
  return {
    caption: "States",
    columns: ["", ...names],
    rows: Object.entries(states).map(([label, state]) => [label, ...names.map((name) => precise(state[name]))]),
  };
}

export function waveTable({ waves, speeds }: Fan): Table {
  const wave = (side: Side, kind: string): Cell[][] =>
    kind === "none" ? [] : [[`${side} ${kind}`, precise(speeds[`${side}Head`]), precise(speeds[`${side}Tail`])]];
  const contact = speeds.contact === undefined ? [] : [["contact", precise(speeds.contact), precise(speeds.contact)]];
  return {
    caption: "Wave speeds",
    columns: ["", "head", "tail"],
    rows: [...wave("left", waves[0]), ...contact, ...wave("right", waves[1])],
  };
}

/** The page of an exact Riemann solution. */
export function riemannReport({ fan, model, time = 1, origin = 0, range, ...heading }: RiemannReport): string {
  const { xi, fields } = sampleFan(fan, range && [(range[0] - origin) / time, (range[1] - origin) / time]);
  const { names, note } = varyingFields([fields]);
  const x = xi.map((speed) => origin + speed * time);
  const pattern = [fan.waves[0], fan.vacuum ? "vacuum" : "contact", fan.waves[1]].filter((wave) => wave !== "none");
  return page(
    { ...heading, title: heading.title ?? "Riemann problem" },
    facts({
      Pattern: pattern.join(", "),
      "Star pressure": fan.star && precise(fan.star.p),
      "Star velocity": fan.star && precise(fan.star.u),
    }),
    tables([stateTable(fan), waveTable(fan)]),
    section("Waves", figures([waveDiagram(fan, { time, origin }), waveCurveDiagram(fan)], "large")),
    section(
      `Profiles at t = ${formatNumber(time, DIGITS)}`,
      profileFigures(names, [{ x, fields }], "x", { model }),
      note,
    ),
  );
}
