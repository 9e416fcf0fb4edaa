import { type Command, InvalidArgumentError, Option } from "commander";
import { asRiemannProblem } from "../../analysis/exact/recognise-riemann";
import { InputError } from "../../case/errors";
import { meshOf } from "../../case/mesh";
import { csvColumns } from "../../io/csv";
import { fanRange, waveCurveDiagram, waveDiagram } from "../../io/plot";
import { riemannReport } from "../../io/report";
import { textTable } from "../../io/text-table";
import type { Fan, RiemannProblem, Side } from "../../methods/riemann";
import type { Solver } from "../../solver";
import { openCase } from "../case-source";
import {
  addExamples,
  addSharedOptions,
  CASE_ARGUMENT,
  type SharedOptions,
  splitList,
  wholeNumber,
  withSolver,
} from "../options";
import { OutputFolder, REPORT_FILE, SUMMARY_FILE } from "../output-folder";
import { jsonText, printResult, printWarnings } from "../print";
import { problemOfFlags, type ProblemOptions } from "../riemann-problem";

interface Placement {
  time: number;
  x0: number;
  domain?: [number, number];
  cells: number;
}

interface RiemannOptions extends SharedOptions, ProblemOptions, Partial<Placement> {
  at?: number[];
}

interface Solved extends Placement {
  name: string;
  problem: RiemannProblem;
  fan: Fan;
}

const FILES = { profile: "profile.csv", waves: "x-t.svg", curves: "p-u.svg" };
const PROBLEM_FLAGS = ["left", "right", "gamma", "eos", "eosLeft", "eosRight", "model"] as const;
const DIGITS = 10;
const MOST_CELLS = 1e7;

function numbers(wanted: string, isValid: (values: number[]) => boolean = () => true): (text: string) => number[] {
  return (text) => {
    const values = splitList(text).map((item) => (item === "" ? NaN : Number(item)));
    if (values.every(Number.isFinite) && isValid(values)) return values;
    throw new InvalidArgumentError(`Give ${wanted}.`);
  };
}

function numberAbove(bound: number, wanted: string): (text: string) => number {
  return (text) => numbers(wanted, (values) => values.length === 1 && values[0] > bound)(text)[0];
}

async function solve(solver: Solver, fileOrId: string | undefined, options: RiemannOptions): Promise<Solved> {
  if (fileOrId === undefined) {
    const problem = problemOfFlags(options);
    return { name: "riemann", problem, fan: solver.riemann(problem), time: 1, x0: 0, cells: 1000 };
  }
  if (PROBLEM_FLAGS.some((flag) => options[flag] !== undefined)) {
    throw new InputError("give a case or states, not both; --set changes a case, as in --set eos.gamma=1.67");
  }
  const source = openCase(fileOrId, options.set);
  const flow = source.resolve();
  return source.locating(() => {
    const placed = asRiemannProblem(flow);
    if (!placed)
      throw new InputError("a Riemann problem has two constant states, split by a plane such as x < 0.5", ["initial"]);
    const { axis, x0, ...problem } = placed;
    const fan = solver.riemann(problem);
    if (!solver.exact(flow)?.fan)
      printWarnings(["this solves the initial jump alone, as a planar one without sources or boundaries"]);
    const { grid, time } = flow;
    const domain: Placement["domain"] = [grid.lower[axis], grid.upper[axis]];
    return { name: flow.name, problem, fan, time: time.end - time.start, x0, domain, cells: grid.cells[axis] };
  });
}

/** Values at the cell centres, as a run on that grid has them. */
function profile({ fan, time, x0, cells }: Solved, [lower, upper]: [number, number]): Record<string, Float64Array> {
  const [x] = meshOf({ cells: [cells], lower: [lower], upper: [upper], geometry: "cartesian" }).centres;
  const columns: Record<string, Float64Array> = { x };
  x.forEach((position, cell) => {
    for (const [name, value] of Object.entries(fan.at((position - x0) / time))) {
      (columns[name] ??= new Float64Array(cells).fill(NaN))[cell] = value;
    }
  });
  return columns;
}

function write(folder: OutputFolder, solved: Solved): string {
  const { name, fan, time, x0: origin } = solved;
  const [slowest, fastest] = fanRange(fan);
  const range = solved.domain ?? [origin + slowest * time, origin + fastest * time];
  folder.write(FILES.profile, csvColumns(profile(solved, range)));
  folder.write(FILES.waves, waveDiagram(fan, { time, origin }));
  folder.write(FILES.curves, waveCurveDiagram(fan));
  const { model } = solved.problem;
  return folder.write(
    REPORT_FILE,
    riemannReport({ title: `Exact solution: ${name}`, fan, model, time, origin, range }),
  );
}

function describe({ problem, fan }: Solved, samples: Record<string, number>[] = []): (string | false)[] {
  const { star, waves, speeds } = fan;
  const figure = (value: number | undefined): string =>
    value === undefined ? "-" : `${Number(value.toPrecision(DIGITS))}`;
  const row = (label: string, ...values: (number | undefined)[]): string[] => [label, ...values.map(figure)];
  const [left, right] = fanRange(fan).map((xi) => fan.at(xi));
  const material = (side: Side): string => {
    const { type, ...parameters } = problem[side].eos ?? problem.eos ?? { type: problem.model };
    return [type, ...Object.entries(parameters).map(([key, value]) => `${key} ${JSON.stringify(value)}`)].join(", ");
  };
  const given = (side: Side, { rho, u, p }: Record<string, number>): string[][] =>
    rho === 0 ? [] : [[...row(side, rho, u, p), material(side)]];
  const names = [...new Set(samples.flatMap(Object.keys))];
  return [
    textTable([
      ["state", "rho", "u", "p", "material"],
      ...given("left", left),
      ...(star
        ? [
            row("star left", star.rhoLeft, star.u, star.pLeft ?? star.p),
            row("star right", star.rhoRight, star.u, star.pRight ?? star.p),
          ]
        : [["vacuum"]]),
      ...given("right", right),
    ]),
    textTable([
      ["wave", "head speed", "tail speed"],
      ...(waves[0] === "none" ? [] : [row(`left ${waves[0]}`, speeds.leftHead, speeds.leftTail)]),
      ...(speeds.contact === undefined ? [] : [row("contact", speeds.contact, speeds.contact)]),
      ...(waves[1] === "none" ? [] : [row(`right ${waves[1]}`, speeds.rightHead, speeds.rightTail)]),
    ]),
    samples.length > 0 && textTable([names, ...samples.map((sample) => names.map((name) => figure(sample[name])))]),
  ];
}

async function riemann(solver: Solver, fileOrId: string | undefined, options: RiemannOptions): Promise<void> {
  const found = await solve(solver, fileOrId, options);
  const { time = found.time, x0 = found.x0, domain = found.domain, cells = found.cells } = options;
  const solved = { ...found, time, x0, domain, cells };
  const samples = options.at?.map((xi) => ({ xi, ...solved.fan.at(xi) }));
  const summary = { ...solved.problem, ...solved.fan, samples };
  let report: string | undefined;
  if (options.out !== undefined) {
    if (cells > MOST_CELLS)
      throw new InputError(`a profile may have at most ${MOST_CELLS} cells; give fewer with --cells`);
    const folder = OutputFolder.forFiles(solved.name, options, [SUMMARY_FILE, REPORT_FILE, ...Object.values(FILES)]);
    folder.write(SUMMARY_FILE, jsonText(summary));
    report = write(folder, solved);
  }
  printResult(options, summary, () => [...describe(solved, samples), report !== undefined && `Report: ${report}`]);
}

export function define(command: Command): void {
  const interval = numbers("two rising numbers, such as 0,1", (ends) => ends.length === 2 && ends[0] < ends[1]);
  command
    .summary("the exact solution of a Riemann problem")
    .description(
      "Solves a Riemann problem exactly, from two states or from a case. With --out it writes the profile and plots.",
    )
    .argument("[case]", CASE_ARGUMENT)
    .option("--left <state>", "rho,u,p, then any other variables by name; rho = 0 is a vacuum")
    .option("--right <state>", "likewise")
    .addOption(new Option("--gamma <number>", "an ideal gas with this gamma (default: 1.4)").conflicts("eos"))
    .option("--eos <eos>", "the equation of state of both sides, as in a case file")
    .option("--eos-left <eos>", "that of the left side alone")
    .option("--eos-right <eos>", "that of the right side alone")
    .option("--model <name>", "the equations (default: euler)")
    .option("--at <speeds>", "also give the state at these values of x/t", numbers("numbers, such as -0.5,0,0.5"))
    .option("--time <t>", "time of the profile (default: the case's, or 1)", numberAbove(0, "a time above 0"))
    .option("--x0 <x>", "position of the jump (default: the case's, or 0)", numberAbove(-Infinity, "a number"))
    .option("--domain <low,high>", "ends of the profile (default: the case's, or around the waves)", interval)
    .option("--cells <count>", "points of the profile (default: the case's, or 1000)", wholeNumber(1))
    .action((fileOrId: string | undefined, options: RiemannOptions) =>
      withSolver(options, (solver) => riemann(solver, fileOrId, options)),
    );
  addSharedOptions(command, { out: "nowhere", threads: false });
  addExamples(
    command,
    "--left 1,0,1 --right 0.125,0,0.1",
    "--left 1,-2,0.4 --right rho=1,u=2,p=0.4,v=0.3 --gamma 5/3 --at 0 --json",
    '--left 1000,0,1e9 --eos-left "{type: stiffened, gamma: 4.4, pInf: 6e8}" --right 50,0,1e5',
    "toro-3 --out exact",
  );
}
