import { fieldsOf } from "../../analysis/state";
import { csvColumns } from "../../io/csv";
import { npyChunks } from "../../io/npy";
import { type TimedFile, vtkCollection, vtkCurves, vtkGrid, vtkGridExtension, vtkPieces } from "../../io/vtk";
import { boxOf } from "../../methods/ranks/partition";
import { ALONE, meet } from "../../methods/ranks/ranks";
import type { Simulation } from "../../methods/simulation";
import { type OutputFolder, safeName } from "../output-folder";

export interface Snapshot extends TimedFile {
  step: number;
  /** The file of the lines drawn over the fields, where the method has any. */
  curves?: string;
}

/** Whether a run of the case of this name may write such a file. */
export function isSnapshotFile(name: string, file: string): boolean {
  const stem = safeName(name);
  return (
    file.startsWith(stem) &&
    /^(-curves)?(-\d{4,}(-p\d+)?\.(csv|vt[irp]|pvti)|-\d{4,}-.+\.npy|\.pvd)$/.test(file.slice(stem.length))
  );
}

/** The number of the snapshot that a file belongs to, or NaN. */
export function snapshotNumber(name: string, file: string): number {
  return Number(isSnapshotFile(name, file) ? /-(\d{4,})/.exec(file.slice(safeName(name).length))?.[1] : NaN);
}

/** The numbered files of a run's fields, and the collections that list them. */
export class Snapshots {
  private listed = 0;
  private readonly stem: string;

  constructor(
    private readonly simulation: Simulation,
    private readonly folder: OutputFolder,
    readonly list: Snapshot[] = [],
  ) {
    this.stem = safeName(simulation.case.name);
  }

  /** False if this step has its snapshot already. */
  take(): boolean {
    const { simulation, folder, stem } = this;
    const { time, steps } = simulation;
    if (this.list.at(-1)?.step === steps) return false;
    const number = String(this.list.length).padStart(4, "0");
    const file = this.isProfile ? this.writeProfile(`${stem}-${number}`) : this.writeGrid(`${stem}-${number}`);
    if (simulation.case.output.npy) this.writeArrays(`${stem}-${number}`);
    const lines = this.isProfile ? [] : simulation.curves();
    const curves = lines.length > 0 ? `${stem}-curves-${number}.vtp` : undefined;
    if (curves) folder.write(curves, vtkCurves(lines, time));
    this.list.push({ file, time, step: steps, curves });
    return true;
  }

  saveCollections(): void {
    if (this.isProfile || this.listed === this.list.length) return;
    this.listed = this.list.length;
    this.folder.write(`${this.stem}.pvd`, vtkCollection(this.list));
    const curves = this.list.flatMap(({ time, curves }) => (curves ? { time, file: curves } : []));
    if (curves.length > 0) this.folder.write(`${this.stem}-curves.pvd`, vtkCollection(curves));
  }

  /** Where ranks share the grid, each writes its own box, beside its piece of the image. */
  private writeArrays(name: string): void {
    const { simulation, folder } = this;
    const { ranks } = simulation.partition;
    const fileOf = (field: string, rank: number): string =>
      `${name}-${safeName(field)}${ranks.count > 1 ? `-p${rank}` : ""}.npy`;
    const { mesh, fieldNames } = simulation;
    folder.claim(fieldNames.flatMap((field) => Array.from({ length: ranks.count }, (_, rank) => fileOf(field, rank))));
    for (const field of fieldNames)
      folder.write(fileOf(field, ranks.rank), npyChunks(simulation.field(field), mesh.cells));
  }

  private writeProfile(name: string): string {
    const { simulation, folder } = this;
    const { ranks } = simulation.partition;
    const file = `${name}.csv`;
    const lines = csvColumns({ x: simulation.mesh.centres[0], ...fieldsOf(simulation) });
    if (ranks.count === 1) folder.write(file, lines);
    else {
      const [heading, ...rows] = lines;
      const own = ranks.rank === 0 ? [heading, ...rows] : rows;
      folder.writeJointly(
        file,
        own.reduce((size, text) => size + Buffer.byteLength(text), 0),
        own,
      );
    }
    return file;
  }

  private writeGrid(name: string): string {
    const { simulation, folder } = this;
    const { ranks, cuts, first } = simulation.partition;
    const { grid } = simulation.case;
    if (ranks === ALONE) {
      const file = `${name}.${vtkGridExtension(simulation.mesh)}`;
      folder.write(file, vtkGrid(simulation));
      return file;
    }
    const pieces = Array.from({ length: ranks.count }, (_, rank) => ({
      ...boxOf(cuts, rank),
      file: `${name}-p${rank}.vti`,
    }));
    folder.claim(pieces.map(({ file }) => file));
    folder.write(pieces[ranks.rank].file, vtkGrid(simulation, { grid, first }));
    meet(ranks);
    if (ranks.rank === 0) folder.write(`${name}.pvti`, vtkPieces(simulation, grid, pieces));
    return `${name}.pvti`;
  }

  private get isProfile(): boolean {
    return this.simulation.mesh.cells.length === 1;
  }
}
