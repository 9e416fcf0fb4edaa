import { escapeText } from "../markup";
import { vtkFileTag } from "./xml";

export interface TimedFile {
  time: number;
  /** Relative to the collection. */
  file: string;
}

/** A `.pvd` file, which ParaView opens as one series in time. */
export function vtkCollection(files: TimedFile[]): string {
  const sets = files.map(({ time, file }) => `<DataSet timestep="${time}" part="0" file="${escapeText(file)}"/>\n`);
  return `${vtkFileTag("Collection")}<Collection>\n${sets.join("")}</Collection>\n</VTKFile>\n`;
}
