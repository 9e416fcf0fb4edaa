import type { Mapping } from "../../case/words";
import { equationsOfState } from "../../methods/eos";
import { models } from "../../methods/models";
import { choicesOf } from "../../methods/options";
import type { Side } from "../../methods/riemann";
import { inline } from "../case-text";
import { capitalised, el, labelled, menu } from "../dom";
import { typedValue } from "../typed-value";
import { type Draft, eosTypes, isRelativistic } from "./draft";

export interface SideChanges {
  /** The draft has been changed in place. */
  edited(): void;
  chooseEos(type: string): void;
}

const VELOCITY = /^[uvw]$/;
/** A slider of a positive quantity reaches this many powers of ten each way. */
const DECADES = 2;
const NEARLY_LIGHT = 0.99;

/** From a slider's place, between -1 and 1, to a value and back. */
interface Track {
  value(place: number): number;
  place(value: number): number;
}

function trackOf(name: string, present: unknown, topSpeed: number): Track {
  const size = Math.abs(Number(present)) || 0;
  if (VELOCITY.test(name) || !(Number(present) > 0)) {
    const reach = VELOCITY.test(name) ? Math.max(topSpeed, size) : 2 * size || 1;
    return { value: (place) => reach * place, place: (value) => value / reach };
  }
  return { value: (place) => size * 10 ** (DECADES * place), place: (value) => Math.log10(value / size) / DECADES };
}

/** As people write it, and to the last bit: 6e8, 5/3. */
function numberText(value: number): string {
  if (Math.abs(value) >= 1e6) return value.toExponential().replace("+", "");
  const divisor = [3, 7, 9].find((below) => Math.round(value * below) / below === value);
  return divisor && !Number.isInteger(value) ? `${Math.round(value * divisor)}/${divisor}` : String(value);
}

function shown(value: unknown): string {
  if (typeof value === "number") return numberText(value);
  return value === undefined ? "" : typeof value === "string" ? value : inline(value);
}

function set(owner: Mapping, key: string, value: unknown): void {
  if (value === undefined) delete owner[key];
  else owner[key] = value;
}

/** The controls of one state and its EOS, from the registries. `speed` is that of the fastest wave, if there is a solution. */
export function sideForm(draft: Draft, side: Side, speed: number | undefined, change: SideChanges): HTMLElement {
  // What a problem lacks may be among the optional keys.
  const unsolved = speed === undefined;
  const state = draft[side];
  const { variables } = models[draft.model];
  const topSpeed = isRelativistic(draft.model) ? NEARLY_LIGHT : Number((3 * (speed ?? 1)).toPrecision(1));

  const box = (owner: Mapping, key: string, name: string, typed?: () => void): HTMLInputElement => {
    const input = el("input", { name, value: shown(owner[key]), spellcheck: false, autocapitalize: "off" });
    input.oninput = () => {
      set(owner, key, typedValue(input.value));
      typed?.();
      change.edited();
    };
    return input;
  };

  const variable = (name: string): HTMLElement => {
    const slider = el("input", {
      type: "range",
      min: "-1",
      max: "1",
      step: "0.01",
      ariaLabel: `${side} ${name}, slider`,
    });
    let track: Track;
    const centre = (): void => {
      track = trackOf(name, state[name], topSpeed);
      slider.value = String(track.place(Number(state[name]) || 0));
      slider.ariaValueText = shown(state[name]);
    };
    const input = box(state, name, `${side}.${name}`, centre);
    input.ariaLabel = `${side} ${name}`;
    slider.oninput = () => {
      state[name] = Number(track.value(slider.valueAsNumber).toPrecision(3));
      slider.ariaValueText = input.value = shown(state[name]);
      change.edited();
    };
    centre();
    return Object.assign(labelled(name, input, slider), { title: variables[name] ?? "" });
  };

  const { parameters } = equationsOfState[state.eos.type];
  const parameter = (key: string): HTMLElement => {
    const option = parameters[key];
    const name = `${side}.eos.${key}`;
    const fallback = shown(option.safeParse(undefined).data);
    const words = Object.entries(choicesOf(option)).map(([word, about]) => ({ value: word, label: word, about }));
    const selected = words.findIndex(({ value }) => value === (state.eos[key] ?? fallback));
    const control =
      words.length > 0
        ? menu(name, key, words, selected, (word) => (set(state.eos, key, word), change.edited()))
        : labelled(key, Object.assign(box(state.eos, key, name), { placeholder: fallback }));
    return Object.assign(control, { title: option.description ?? "" });
  };

  const types = eosTypes(draft.model).map((type) => ({
    value: type,
    label: type,
    about: equationsOfState[type].about,
  }));
  const names = Object.keys({ rho: "", u: "", ...variables, ...state }).filter((name) => name !== "eos");
  const inUse = (name: string): boolean => name === "u" || (VELOCITY.test(name) ? !!state[name] : name in state);
  const isWanted = (key: string): boolean => key in state.eos || !parameters[key].safeParse(undefined).success;
  const spare = [
    ...names.filter((name) => !inUse(name)).map(variable),
    ...Object.keys(parameters)
      .filter((key) => !isWanted(key))
      .map(parameter),
  ];
  return el(
    "fieldset",
    `lane lane-${side === "left" ? 0 : 1} state`,
    el("legend", {}, `${capitalised(side)} state`),
    names.filter(inUse).map(variable),
    menu(
      `${side}.eos`,
      "EOS",
      types,
      types.findIndex(({ value }) => value === state.eos.type),
      change.chooseEos,
    ),
    Object.keys(parameters).filter(isWanted).map(parameter),
    spare.length > 0 && el("details", { open: unsolved }, el("summary", {}, "More"), spare),
  );
}
