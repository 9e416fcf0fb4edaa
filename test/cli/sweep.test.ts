import { expect, test } from "vitest";
import { readParameters } from "../../src/cli/sweep/grid";
import { workplace } from "../support/cli";

const STREAM = `
constants: { speed: 1, density: 2 * speed }
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [8] }
initial: [{ rho: density, u: speed, p: 1 }]
boundaries: periodic
time: { end: 0.1 }
`;

test.each([
  ["0.1:0.3:0.1", [0.1, 0.2, 0.3]],
  ["-0.3:0.1:0.1", [-0.3, -0.2, -0.1, 0, 0.1]],
  ["3:1:-1,7", [3, 2, 1, 7]],
  ["100:500:*2", [100, 200, 400]],
  ["1:3", [1, 2, 3]],
  ["hll,[8, 4],{type: ideal},x < 0 ? 1 : 2", ["hll", "[8, 4]", "{type: ideal}", "x < 0 ? 1 : 2"]],
])("--vary reads %s", (text, values) => {
  expect(readParameters([`key=${text}`])).toEqual([{ key: "key", values }]);
});

test("every combination is a row, in order and whatever the number of processes, and a refused one says why", () => {
  const { write, json, files, columns } = workplace();
  write("stream.yaml", STREAM);
  const command = "sweep stream.yaml --vary constants.speed=-1,1:2 --vary scheme.flux=hll,hllc";
  const [alone, shared] = [1, 2].map((threads) => json(`${command} --threads ${threads} --out on-${threads}`));
  const withoutTimes = ({ points }) =>
    points.map((point) => ({ ...point, measures: { ...point.measures, seconds: 0 } }));
  expect(withoutTimes(shared)).toEqual(withoutTimes(alone));
  expect(shared.points[1]).toMatchObject({
    values: { "constants.speed": -1, "scheme.flux": "hllc" },
    failure: expect.stringMatching(/density/),
  });
  expect(shared.points.slice(2).map(({ measures }) => measures["total.momentumX"])).toEqual([2, 2, 8, 8]);
  expect(columns("on-2/sweep.csv")["constants.speed"]).toEqual([-1, -1, 1, 1, 2, 2]);
  expect(files("on-2")).toEqual(["report.html", "summary.json", "sweep.csv", "sweep.svg"]);
});

test("a run that fails is a row, and only all of them failing fails the command", () => {
  const { hugoniot } = workplace();
  const command = "sweep sod --set grid.cells=50 --threads 1 --vary time.step=";
  expect(hugoniot(`${command}0.002,0.1`).stdout).toMatch(
    /error\.rho\.L1.*\n +0.002 +0\.0.*\n +0.1 +failed: .* in cell/,
  );
  expect(hugoniot(`${command}0.1`, 1).stderr).toContain("every point failed");
});

test.each([
  ["--vary scheme.flux=hll,rusnaov", /did you mean "rusanov"/],
  ["--vary eos.gama=1.2,1.4", /did you mean "gamma"/],
  ["--vary constants.M=1,2", /no constant "M"/],
  ["--vary eos.gamma=1.2:1.6:-0.1", /never reaches its end/],
  ["--vary eos.gamma=1.2 --show max.rh", /did you mean "max.rho"/],
])("sweep sod %s is refused before any folder is made", (args, message) => {
  const { hugoniot, files } = workplace();
  expect(hugoniot(`sweep sod ${args}`, 2).stderr).toMatch(message);
  expect(files()).toEqual([]);
});
