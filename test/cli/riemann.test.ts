import { expect, test } from "vitest";
import { workplace } from "../support/cli";

test("negative numbers and named variables give Toro's second test", () => {
  const { json, files } = workplace();
  const { star, waves, samples } = json("riemann --left 1,-2,0.4,v=0.3 --right rho=1,u=2,p=2/5 --at -0.01,0.01");
  expect(waves).toEqual(["rarefaction", "rarefaction"]);
  expect(star.p).toBeCloseTo(0.00189387342005, 12);
  expect(samples.map(({ v }) => v)).toEqual([0.3, 0]);
  expect(files()).toEqual([]);
});

test("each side may have its own EOS", () => {
  const states = "riemann --left 1,0,2 --right 0.125,0,0.1 --gamma 1.4".split(" ");
  const { stdout } = workplace().hugoniot([...states, "--eos-left", "{type: stiffened, gamma: 2, pInf: 0e8}"]);
  expect(stdout).toMatch(/star left +0\.4638598588 +1\.275709681 +0\.4303319372/);
  expect(stdout).toMatch(/left rarefaction[^]*contact[^]*right shock/);
});

test("a vacuum is named", () => {
  expect(workplace().hugoniot("riemann --left 1,-10,0.4 --right 1,10,0.4").stdout).toMatch(/^vacuum$/m);
});

test("a case gives the profile on its own grid, and the plots", () => {
  const { hugoniot, files, columns } = workplace();
  hugoniot("riemann sod --out exact");
  expect(files("exact")).toEqual(["p-u.svg", "profile.csv", "report.html", "summary.json", "x-t.svg"]);
  const { x, rho } = columns("exact/profile.csv");
  expect([x.length, x[0]]).toEqual([400, 0.00125]);
  // The shock has reached 0.5 + 0.2 * 1.75216.
  expect(rho.slice(339, 341)).toEqual([expect.closeTo(0.265573711705, 10), 0.125]);
});

test.each([
  ["--left 1,0,1", /both states/],
  ["--left 1,0,-1 --right 1,0,1", /^error: left\.p: the pressure/],
  ["--left 1,0,1,2 --right 1,0,1", /name any other variable/],
  ["--left 1,0,1 --right 1,0,1 --eos stifened", /did you mean "stiffened"/],
  ["shu-osher", /shu-osher\.yaml:\d+: .*two constant states/],
])("riemann %s is refused", (args, message) => {
  expect(workplace().hugoniot(`riemann ${args}`, 2).stderr).toMatch(message);
});
