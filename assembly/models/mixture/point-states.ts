// As euler/point-states.ts, for states whose fractions may be out of range.
import { LANES, load, Ptr, RHO, store } from "../../lanes";
import { conserve } from "./cells";
import { closeState, gOf, stiffnessTimesG } from "./closure";

export function conserveStates(states: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) closeState(states + i);
  conserve(states, cells, stride, count);
}

export function markUnphysical(states: Ptr, marks: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    closeState(state);
    store(marks + i, 0, load(state, RHO) > 0 && gOf(state) > 0 && stiffnessTimesG(state) > 0 ? 0 : 1);
  }
}
