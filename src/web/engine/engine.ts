// All that the page asks of the solver. It runs in a worker, so that no step holds up the page.
import type { Backend } from "../../../bindings";
import { InputError } from "../../case/errors";
import { describeError, locateError } from "../../case/locate";
import type { Case } from "../../case/types";
import type { Mapping } from "../../case/words";
import { parseCase } from "../../methods/read-case";
import { createSolver } from "../../solver";
import { withSection } from "../case-text";
import { type Examples, riemannExamples } from "./examples";
import { type Frame, frameOf, type Look } from "./frame";
import { Lanes } from "./lanes";
import { type Menus, menusOf } from "./menus";
import { Race, type Racer } from "./race";

export interface Refusal {
  message: string;
  line?: number;
}

export interface Opened {
  /** The case of each lane. */
  flows: Case[];
  /** Why the second scheme is not among them. */
  secondRefusal?: string;
}

function refusalOf(error: unknown, text: string): Refusal {
  locateError(error, text);
  return { message: describeError(error), line: error instanceof InputError ? error.line : undefined };
}

export class Engine {
  private readonly solver = createSolver();
  private lanes?: Lanes;
  private race?: Race;

  async describe(): Promise<{ backend: Backend; threads: number }> {
    const { backend, threads } = await this.solver;
    return { backend, threads };
  }

  /** Sets up a case, and the same with a `second` scheme. A refusal leaves the earlier case as it was. */
  async open(text: string, second?: Mapping): Promise<Opened | Refusal> {
    const solver = await this.solver;
    let lanes: Lanes;
    try {
      lanes = await Lanes.open(solver, parseCase(text));
    } catch (error) {
      return refusalOf(error, text);
    }
    this.lanes?.dispose();
    this.lanes = lanes;
    let secondRefusal: string | undefined;
    try {
      if (second) lanes.add(await solver.simulate(parseCase(withSection(text, "scheme", second))));
    } catch (error) {
      secondRefusal = error instanceof Error ? error.message : String(error);
    }
    return { flows: lanes.list.map(({ simulation }) => simulation.case), secondRefusal };
  }

  menus(text: string, second?: Mapping): Menus {
    return menusOf(text, second);
  }

  /** Steps until every lane has passed `time`, or `milliseconds` are spent. */
  advance(time: number, milliseconds: number): Promise<void> {
    return this.lanes!.advance(time, milliseconds);
  }

  step(): Promise<void> {
    return this.lanes!.step();
  }

  /** `brief` leaves out errors that would slow a run down. */
  frame(look: Look, brief: boolean): Frame {
    return frameOf(this.lanes!, look, brief);
  }

  csv(): Blob {
    return new Blob([...this.lanes!.csv()]);
  }

  riemannExamples(): Examples {
    return riemannExamples();
  }

  async prepareRace(text: string): Promise<{ racers: Racer[]; cells: number[] } | Refusal> {
    try {
      const flow = parseCase(text);
      this.race = await Race.prepare(flow);
      return { racers: this.race.racers, cells: flow.grid.cells };
    } catch (error) {
      return refusalOf(error, text);
    }
  }

  lap(racer: number): Promise<number> {
    return this.race!.lap(racer);
  }

  racersAgree(): boolean {
    return this.race!.agree();
  }
}
