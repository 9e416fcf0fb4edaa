import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, type TestContext } from "vitest";
import { need } from "./tools";

const READER = fileURLToPath(new URL("read-vtk.py", import.meta.url));

/** What VTK reads from each file, without a complaint. Python is slow to start, so give all the files at once. */
export function readVtk(context: Pick<TestContext, "skip">, ...files: string[]) {
  const options = { encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const { stdout, stderr } = spawnSync(need("vtk", context), [READER, ...files], options);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}
