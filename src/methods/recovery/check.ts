// Words for recovery problems that are malformed or inadmissible.
import { FIELD_SLOT, NO_GAP, NO_MASS, NO_PSI } from "../../../assembly/models/relativistic/records";
import { InputError, type KeyPath, short } from "../../case/errors";
import { isList, isMapping, knownKeys } from "../../case/words";

const SLOT_PATHS: KeyPath[] = [["D"], ["E"], ["m", 0], ["m", 1], ["m", 2], ["B", 0], ["B", 1], ["B", 2]];

function refuse(path: KeyPath, problem: string): never {
  const full = ["conserved", ...path];
  throw new InputError(`${full.join(".")}: ${problem}`, full);
}

function componentsOf(vector: unknown, name: string): unknown[] {
  if (!isList(vector) || vector.length !== 3) refuse([name], "expected three components, [x, y, z]");
  return Array.from(vector);
}

/** The conserved state by slot; without B, the first five slots. */
function slotsOf(conserved: unknown): unknown[] {
  if (!isMapping(conserved)) refuse([], "expected a state, { D, m, B, E }");
  const { D, E, m, B } = knownKeys(conserved, ["D", "m", "B", "E"], ["conserved"]);
  return [D, E, ...componentsOf(m, "m"), ...(B === undefined ? [] : componentsOf(B, "B"))];
}

/** One state, as a batch. */
export function columnsOfState(conserved: unknown): Float64Array[] {
  return slotsOf(conserved).map((value, slot) =>
    typeof value === "number"
      ? Float64Array.of(value)
      : refuse(SLOT_PATHS[slot], `expected a number${isList(value) ? "; recoverBatch takes arrays" : ""}`),
  );
}

export function columnsOfBatch(conserved: unknown): Float64Array[] {
  const columns = slotsOf(conserved).map((values, slot) => {
    if (values instanceof Float64Array) return values;
    if (!isList(values)) refuse(SLOT_PATHS[slot], "expected a Float64Array with one value per state");
    return Float64Array.from(values, (value) => (typeof value === "number" ? value : NaN));
  });
  columns.forEach(({ length }, slot) => {
    if (length !== columns[0].length) refuse(SLOT_PATHS[slot], `has ${length} values, but D has ${columns[0].length}`);
  });
  return columns;
}

function brokenCondition(state: number[], outcome: number): string {
  const [D, E] = state;
  if (outcome === NO_MASS) return `D is ${short(D)}, but D > 0 must hold`;
  const least = Math.hypot(D, ...state.slice(2, FIELD_SLOT));
  if (outcome === NO_GAP) return `E is ${short(E)}, but E > sqrt(D^2 + m^2) = ${short(least)} must hold`;
  if (outcome !== NO_PSI) return "its pressure is lost in round-off beside E, so p > 0 cannot be told from p = 0";
  const field = short(Math.hypot(...state.slice(FIELD_SLOT)));
  return `Psi > 0 must hold, but E = ${short(E)} leaves the gas no pressure beside a field of strength ${field}`;
}

/** `index` is the state's place in a batch. */
export function refuseState(state: number[], outcome: number, index?: number): never {
  const which = index === undefined ? "the state" : `state ${index}`;
  const slot = state.findIndex((value) => !Number.isFinite(value));
  if (slot >= 0) refuse(SLOT_PATHS[slot], `${which} has ${state[slot]}, but needs a finite number`);
  return refuse([], `${which} is inadmissible: ${brokenCondition(state, outcome)}`);
}
