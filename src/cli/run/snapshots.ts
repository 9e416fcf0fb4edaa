import { fieldsOf } from "../../analysis/state";
import { csvColumns } from "../../io/csv";
import { type TimedFile, vtkCollection, vtkCurves, vtkGrid, vtkGridExtension } from "../../io/vtk";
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
  return file.startsWith(stem) && /^(-curves)?(-\d{4,}\.(csv|vt[irp])|\.pvd)$/.test(file.slice(stem.length));
}

/** The numbered files of a run's fields, and the collections that list them. */
export class Snapshots {
  readonly list: Snapshot[] = [];
  private listed = 0;
  private readonly stem: string;

  constructor(
    private readonly simulation: Simulation,
    private readonly folder: OutputFolder,
  ) {
    this.stem = safeName(simulation.case.name);
  }

  /** False if this step has its snapshot already. */
  take(): boolean {
    const { simulation, folder, stem } = this;
    const { mesh, time, steps } = simulation;
    if (this.list.at(-1)?.step === steps) return false;
    const number = String(this.list.length).padStart(4, "0");
    const file = `${stem}-${number}.${this.isProfile ? "csv" : vtkGridExtension(mesh)}`;
    folder.write(
      file,
      this.isProfile ? csvColumns({ x: mesh.centres[0], ...fieldsOf(simulation) }) : vtkGrid(simulation),
    );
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

  private get isProfile(): boolean {
    return this.simulation.mesh.cells.length === 1;
  }
}
