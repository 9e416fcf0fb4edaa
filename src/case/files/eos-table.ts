// A tabulated equation of state from a table with a row for each pair of density and pressure.
import { conformKeys } from "../conform";
import { InputError, type KeyPath, short } from "../errors";
import { entryAt } from "../overrides";
import { at, isMapping, type Mapping, sameWord } from "../words";
import { tableKeys } from "./keys";
import { type Files, openFile } from "./source";
import { Table } from "./table";

const PLANES = ["e", "c", "T"];

function gridded(table: Table): Mapping {
  const [rho, p] = [table.column("rho"), table.column("p")];
  const [densities, pressures] = [rho, p].map((values) => [...new Set(values.toSorted())]);
  const [iOf, jOf] = [densities, pressures].map((nodes) => new Map(nodes.map((value, k) => [value, k])));
  const rows = densities.map(() => new Map<number, number>());
  rho.forEach((density, row) => {
    const [line, j] = [rows[iOf.get(density)!], jOf.get(p[row])!];
    if (line.has(j)) {
      const node = `rho = ${short(density)}, p = ${short(p[row])}`;
      throw new InputError(`${table.placeOf(row)}: ${node} is given already at ${table.placeOf(line.get(j)!)}`);
    }
    line.set(j, row);
  });
  rows.forEach((line, i) => {
    if (line.size === pressures.length) return;
    const node = `rho = ${densities[i]}, p = ${pressures.find((_, j) => !line.has(j))}`;
    throw new InputError(`${table.name} has no row for ${node}; every density needs the same pressures`);
  });
  const planes = PLANES.filter((name) => name === "e" || table.has(name)).map((name) => {
    const values = table.column(name);
    return [name, rows.map((line) => pressures.map((_, j) => values[line.get(j)!]))];
  });
  return { file: table.name, rho: densities, p: pressures, ...Object.fromEntries(planes) };
}

/** An EOS as the user gave it, with the data of its `file` if it names one. */
export function withTableFile(eos: unknown, path: KeyPath, files?: Files): unknown {
  if (!isMapping(eos) || !entryAt(eos, "file") || entryAt(eos, "rho")) return eos;
  const keys = tableKeys();
  const entries = Object.entries(eos);
  const own = entries.filter(([key]) => sameWord(key, Object.keys(keys)));
  const options = conformKeys(keys, Object.fromEntries(own), path);
  const here = [...path, "file"];
  const data = at(here, () =>
    gridded(new Table(openFile(options.file, files, here), ["rho", "p", ...PLANES], options)),
  );
  return { ...Object.fromEntries(entries.filter((entry) => !own.includes(entry))), ...data };
}
