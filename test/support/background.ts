import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";

/** Starts a program that a test will signal. It is killed if it outlives the test. */
export function startProgram(program: string, args: string[], options) {
  const child = spawn(program, args, options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, ...output })));
  onTestFinished(() => void child.kill("SIGKILL"));

  async function until(condition: () => boolean) {
    while (!condition()) {
      if (child.exitCode !== null || child.signalCode !== null) throw new Error(`it ended too soon: ${output.stderr}`);
      await sleep(1);
    }
  }
  return { child, ended, until };
}
