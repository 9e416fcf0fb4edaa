// Runs the Athena++ binaries of a folder. Each is recognised by the configuration that it reports, not by its name.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export interface PeerProblem {
  model: "euler" | "srhd" | "srmhd";
  generator: string;
  /** PPM with RK3, in place of PLM with VL2. */
  highOrder?: boolean;
  cells: number[];
  lower?: number;
  boundary: "periodic" | "outflow";
  gamma: number;
  problem: Record<string, number | boolean>;
}

export interface PeerRun {
  /** In the main loop alone. */
  seconds: number;
  updates: number;
  /** Mean density error, where the problem was asked for one. */
  error: number;
}

interface Binary {
  path: string;
  model: string;
  generator: string;
  ghosts: number;
  flux: string;
}

function describe(path: string): Binary {
  const text = execFileSync(path, ["-c"], { encoding: "utf8" });
  const value = (key: string): string => new RegExp(`${key}:\\s*(\\S+)`).exec(text)?.[1] ?? "";
  const [relativistic, magnetic] = [value("Relativistic dynamics") === "ON", value("Magnetic fields") === "ON"];
  const model = relativistic ? (magnetic ? "srmhd" : "srhd") : magnetic ? "mhd" : "euler";
  return {
    path,
    model,
    generator: value("Problem generator"),
    ghosts: Number(value("ghost cells")),
    flux: value("Riemann solver"),
  };
}

/** One mesh block and no output. The CFL number is per axis, and so equals our default of 0.9 over all axes. */
function inputFile(setting: PeerProblem, limit: { steps?: number; time?: number }): string {
  const { cells, lower = 0, boundary, highOrder } = setting;
  const axes = [1, 2, 3].map((n) => ({
    [`nx${n}`]: cells[n - 1] ?? 1,
    [`x${n}min`]: lower,
    [`x${n}max`]: lower + 1,
    [`ix${n}_bc`]: boundary,
    [`ox${n}_bc`]: boundary,
  }));
  const blocks = {
    job: { problem_id: "peer" },
    time: {
      cfl_number: 0.9 / cells.length,
      nlim: limit.steps ?? -1,
      tlim: limit.time ?? 1e6,
      integrator: highOrder ? "rk3" : "vl2",
      xorder: highOrder ? 3 : 2,
      ncycle_out: 0,
    },
    mesh: Object.assign({}, ...axes),
    hydro: { gamma: setting.gamma },
    problem: setting.problem,
  };
  const lines = Object.entries(blocks).flatMap(([name, keys]) => [
    `<${name}>`,
    ...Object.entries(keys).map((pair) => pair.join(" = ")),
  ]);
  return lines.join("\n") + "\n";
}

function densityError(folder: string): number {
  const file = ["shock-errors.dat", "linearwave-errors.dat"].map((name) => join(folder, name)).find(existsSync);
  return file ? Number(readFileSync(file, "utf8").trim().split("\n").at(-1)!.trim().split(/\s+/)[5]) : NaN;
}

export class Peer {
  private readonly binaries: Binary[];

  constructor(folder: string) {
    const paths = readdirSync(folder).map((name) => resolve(folder, name));
    this.binaries = paths.filter((path) => statSync(path).isFile() && statSync(path).mode & 0o100).map(describe);
  }

  /** The binary with the fewest ghost cells that can run a problem. */
  binaryFor({ model, generator, highOrder }: PeerProblem): Binary | undefined {
    const able = this.binaries.filter(
      (b) => b.model === model && b.generator === generator && b.ghosts >= (highOrder ? 3 : 2),
    );
    return able.sort((a, b) => a.ghosts - b.ghosts)[0];
  }

  run(setting: PeerProblem, limit: { steps?: number; time?: number }): PeerRun {
    const folder = mkdtempSync(join(tmpdir(), "hugoniot-peer-"));
    try {
      writeFileSync(join(folder, "input"), inputFile(setting, limit));
      const text = execFileSync(this.binaryFor(setting)!.path, ["-i", "input"], { cwd: folder, encoding: "utf8" });
      const figure = (key: string): number => Number(new RegExp(`^${key}\\s*= (\\S+)`, "m").exec(text)?.[1]);
      if (!(figure("cpu time used") > 0)) throw new Error(`Athena++ did not finish:\n${text}`);
      return { seconds: figure("cpu time used"), updates: figure("zone-cycles"), error: densityError(folder) };
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
