// Menus change a case by rewriting its text, so that the text is always the whole truth.
import { Document, isMap, isNode, isScalar, parseDocument, visit } from "yaml";
import { entryAt, keyIn } from "../case/overrides";
import type { Mapping } from "../case/words";
import { readYaml } from "../case/yaml";

/** YAML on one line, spaced as in the built-in cases. */
export function inline(value: unknown): string {
  const document = new Document(value, { flow: true, aliasDuplicateObjects: false });
  return document.toString({ lineWidth: 0 }).replaceAll("[ ", "[").replaceAll(" ]", "]").trimEnd();
}

/** A line for each section, or for each entry of a section that lists states. */
export function caseText(input: Mapping): string {
  const document = new Document(input, { aliasDuplicateObjects: false });
  visit(document, {
    Map(_, map, ancestors) {
      map.flow = ancestors.length > 1;
    },
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return document.toString({ lineWidth: 0 });
}

/** A valid case's text with one section replaced or added. The rest keeps its comments and layout. */
export function withSection(text: string, section: string, value: unknown): string {
  const input = readYaml(text) as Mapping;
  const key = keyIn(input, section);
  const root = parseDocument(text).contents;
  const pair = isMap(root) ? root.items.find((item) => String(item.key) === key) : undefined;
  const line = `${key}: ${inline(value)}`;
  let spliced = `${text.trimEnd()}\n${line}\n`;
  if (isNode(pair?.key) && isNode(pair.value)) {
    const end = text.slice(0, pair.value.range[1]).trimEnd().length;
    spliced = text.slice(0, pair.key.range[0]) + line + text.slice(end);
  }
  // JSON, or a section that holds an anchor, cannot be spliced.
  const wanted = { ...input, [key]: value };
  try {
    const result = readYaml(spliced);
    if (Object.keys(wanted).every((name) => inline(entryAt(result, name)) === inline(wanted[name]))) return spliced;
  } catch {
    // Written afresh below.
  }
  return caseText(wanted);
}
