import { readYaml } from "../case/yaml";

/** What someone typed into a box: nothing, a number, a list or mapping in YAML, or else text such as a formula. */
export function typedValue(text: string): unknown {
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  if (Number.isFinite(Number(trimmed))) return Number(trimmed);
  try {
    return /^[[{]/.test(trimmed) ? readYaml(trimmed) : trimmed;
  } catch {
    // Whoever wants the value will say what is wrong with it.
    return trimmed;
  }
}
