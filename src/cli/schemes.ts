// Which schemes `compare` runs.
import { InputError } from "../case/errors";
import type { Case } from "../case/types";
import { chooseName } from "../case/words";
import { choicesOf } from "../methods/options";
import { methods } from "../methods/registry";
import type { CaseSource } from "./case-source";
import { splitList } from "./options";

export type Variant = { label: string; settings: string[] } & ({ flow: Case } | { refusal: InputError });

const SCHEME = "scheme.";

function variantOf(source: CaseSource, settings: string[]): Variant {
  const label = settings
    .map((setting) => (setting.startsWith(SCHEME) ? setting.slice(SCHEME.length) : setting))
    .join(", ");
  try {
    return { label, settings, flow: source.resolve(settings) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { label, settings, refusal: error };
  }
}

const isAccepted = (variant: Variant): boolean => "flow" in variant;

/** Keys are the scheme's own, with or without "scheme." in front. Any other would change the problem. */
function schemeKey(key: string): string {
  const name = key.trim().replace(/^scheme\./i, "");
  if (name.includes(".")) throw new InputError(`${key} is not a key of the scheme; change it for every run with --set`);
  return name;
}

/** Every value that the registries have for a key, as far as the case accepts it. */
function everyChoice(source: CaseSource, { scheme }: Case, key: string): string[] {
  const { options } = methods[scheme.method];
  const name = chooseName("key", key, ["method", ...Object.keys(options)], ["scheme"]);
  const choices = Object.keys(name === "method" ? methods : choicesOf(options[name]));
  if (choices.length === 0) throw new InputError(`--vary ${key} needs values, as in ${name}=0.4,0.8`);
  return choices
    .map((choice) => `${SCHEME}${name}=${choice}`)
    .filter((setting) => isAccepted(variantOf(source, [setting])));
}

function settingsOfScheme(text: string): string[] {
  return splitList(text).map((item) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(item) ?? [];
    if (!key) throw new InputError(`--scheme ${text}: write key=value, as in flux=roe,reconstruction=minmod`);
    return `${SCHEME}${schemeKey(key)}=${value}`;
  });
}

function alternativesOf(source: CaseSource, flow: Case, text: string): string[] {
  const [, key, values] = /^([^=]*)(?:=(.*))?$/s.exec(text)!;
  const name = schemeKey(key);
  if (values === undefined) return everyChoice(source, flow, name);
  return splitList(values).map((value) => `${SCHEME}${name}=${value}`);
}

/** The case's own method with each flux that suits it, and each other method that suits it. */
function defaultSettings(source: CaseSource, flow: Case): string[] {
  const fluxes = "flux" in methods[flow.scheme.method].options ? everyChoice(source, flow, "flux") : [];
  const own = `${SCHEME}method=${flow.scheme.method}`;
  return [...fluxes, ...everyChoice(source, flow, "method").filter((method) => fluxes.length === 0 || method !== own)];
}

/**
 * Each of `schemes` with every combination of the values in `varied`. A combination may be refused and stay as a row,
 * but a setting that is refused wherever it appears is bad input.
 */
export function variantsOf(source: CaseSource, flow: Case, schemes: string[] = [], varied: string[] = []): Variant[] {
  const lists = varied.map((text) => alternativesOf(source, flow, text));
  if (schemes.length + varied.length === 0) lists.push(defaultSettings(source, flow));
  const variants = lists
    .reduce(
      (combinations, list) => combinations.flatMap((settings) => list.map((setting) => [...settings, setting])),
      schemes.length > 0 ? schemes.map(settingsOfScheme) : [[]],
    )
    .map((settings) => variantOf(source, settings));
  const accepted = new Set(variants.filter(isAccepted).flatMap(({ settings }) => settings));
  for (const variant of variants) {
    if ("refusal" in variant && !variant.settings.every((setting) => accepted.has(setting))) {
      throw new InputError(`${variant.label}: ${variant.refusal.message}`);
    }
  }
  return variants;
}
