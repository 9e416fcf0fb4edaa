import { InputError } from "../../case/errors";
import { parseOverride } from "../../case/overrides";
import type { Case } from "../../case/types";
import { shown } from "../../case/words";
import { loadCase } from "../read-case";
import type { Header } from "./format";

/** All of a case that the state so far depends on, or that would make the rest of the run another flow. */
function fixedPart(flow: Case): string {
  return JSON.stringify({ ...flow, data: undefined, output: undefined, time: { ...flow.time, end: undefined } });
}

function refuseSetting(text: string): never {
  const message = `a resumed run can change only time.end and output, so the setting ${shown(text)} is refused`;
  throw new InputError(`${message}; start a new run to change the rest`, parseOverride(text).path);
}

/** A checkpoint's case, with settings that may change when it ends and what it writes. */
export function amendCase(header: Header, overrides: readonly string[], name: string): Case {
  let saved: Case;
  try {
    saved = loadCase(header.case);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${name}, written by Hugoniot ${header.program}, has a case that is refused: ${error.message}`,
    );
  }
  const sectionOf = (text: string): string => String(parseOverride(text).path[0]).toLowerCase();
  for (const text of overrides) if (!["time", "output"].includes(sectionOf(text))) refuseSetting(text);
  const flow = overrides.length === 0 ? saved : loadCase(saved, overrides);
  if (fixedPart(flow) !== fixedPart(saved)) {
    refuseSetting(
      overrides.find((text) => sectionOf(text) === "time" && !/^time\.end\s*=/i.test(text)) ?? overrides[0],
    );
  }
  for (const [probe, position] of Object.entries(flow.output.probes ?? {})) {
    if (`${saved.output.probes?.[probe] ?? position}` === `${position}`) continue;
    throw new InputError("a probe that has a record cannot move; add one of another name", ["output", "probes", probe]);
  }
  if (flow.time.end < Math.min(header.time, saved.time.end)) {
    const message = `end is ${flow.time.end}, but the checkpoint is already at t = ${header.time}; give a later end`;
    throw new InputError(message, ["time", "end"]);
  }
  return flow;
}
