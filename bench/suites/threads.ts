import { fork } from "node:child_process";
import { once } from "node:events";
import { stepRunner, wavyFlow } from "../flows";
import { race, report, type Runner } from "../race";

/** All that two cores can give: two runs that share nothing. */
async function twoProcesses(cells: number[]): Promise<Runner> {
  const children = [0, 1].map(() => fork(new URL("../lone-runner.ts", import.meta.url), [JSON.stringify(cells)]));
  const answers = (): Promise<number[][]> => Promise.all(children.map((child) => once(child, "message")));
  const [[units]] = await answers();
  const work = async (): Promise<void> => {
    for (const child of children) child.send(0);
    await answers();
  };
  return { name: "two processes", units: 2 * units, work, dispose: () => children.forEach((child) => child.kill()) };
}

export default async function threads(): Promise<void> {
  for (const cells of [
    [512, 512],
    [128, 128, 128],
  ]) {
    const runners = [await stepRunner("two threads", wavyFlow(cells), { threads: 2 }), await twoProcesses(cells)];
    report(`Euler, default scheme, ${cells.join(" x ")}`, "cell updates", await race(runners));
  }
}
