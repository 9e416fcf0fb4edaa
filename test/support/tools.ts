// Programs outside npm that some tests need. Where one is absent its tests skip with a notice, except in CI.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { TestContext } from "vitest";

function onPath(...names: string[]) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function pythonWithVtk() {
  const probe = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('vtkmodules'))";
  return ["/usr/bin/python3", "python3"].find((python) => spawnSync(python, ["-c", probe]).status === 0);
}

const tools = {
  vtk: { debian: "python3-vtk9", find: pythonWithVtk },
  chromium: { debian: "chromium", find: () => onPath("chromium", "chromium-browser", "google-chrome") },
  mpi: { debian: "mpich", find: () => onPath("mpiexec.mpich", "mpiexec") },
};

const found = new Map<string, string | undefined>();

/** The program to run (for VTK, a Python that has it), as in `test("...", (t) => { const path = need("mpi", t); })`. */
export function need(tool: keyof typeof tools, { skip }: Pick<TestContext, "skip">): string {
  if (!found.has(tool)) found.set(tool, tools[tool].find());
  const program = found.get(tool);
  if (program) return program;
  const notice = `this test needs ${tool}; on Debian, install ${tools[tool].debian}`;
  if (process.env.CI === "true") throw new Error(notice);
  console.warn(`skipped: ${notice}`);
  return skip(notice);
}
