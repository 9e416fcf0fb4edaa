// YAML text (JSON is YAML too), and the lines that its values stand on.
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { InputError, type KeyPath } from "./errors";
import { LIMITS } from "./limits";
import { sameWord, shown } from "./words";

const TAG_ADVICE = "YAML reads a leading ! as a tag; put quotes around the formula";
const TOO_DEEP = `lists and keys nest more than ${LIMITS.nesting} deep`;

function errorAt(message: string, text: string, offset: number): InputError {
  return Object.assign(new InputError(message), { line: text.slice(0, offset).split("\n").length });
}

/** Refuses what would be slow to parse, before it is parsed. */
function checkSize(text: string): void {
  if (text.length > LIMITS.text) {
    throw new InputError(`the text has ${text.length} characters, but a case may have at most ${LIMITS.text}`);
  }
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|#.*|[[\]{}]|(?:[-?] +)+/g)) {
    depth = Math.max(0, depth + Number("[{".includes(token)) - Number("]}".includes(token)));
    const dashes = "-?".includes(token[0]) ? token.replaceAll(" ", "").length : 0;
    if (depth + dashes > LIMITS.nesting) throw errorAt(TOO_DEEP, text, index);
  }
}

function wording({ code, message }: YAMLError): string {
  if (code === "TAB_AS_INDENT") return "the line is indented with a tab; YAML needs spaces";
  if (code === "RESOURCE_EXHAUSTION") return TOO_DEEP;
  if (code === "MULTIPLE_DOCS") return "a second document starts here; keep one case in a file";
  if (code === "TAG_RESOLVE_FAILED") return TAG_ADVICE;
  const hint =
    code === "BLOCK_AS_IMPLICIT_KEY" ? '; check the indentation, and put quotes around text that has ": " in it' : "";
  return `not valid YAML or JSON: ${message}${hint}`;
}

/** Blanks what pasting leaves behind, keeping every offset: no-break spaces, code fences and `//` comment lines. */
function withoutDebris(text: string): string {
  return text.replace(/[\u00A0\u202F\u3000]/g, " ").replace(/^[ \t]*(```|\/\/).*/gm, (line) => " ".repeat(line.length));
}

function parse(text: string, lineCounter?: LineCounter): Document.Parsed {
  checkSize(text);
  // The library's own check for repeated keys takes quadratic time, and does not name the key.
  return parseDocument(withoutDebris(text), {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
    stringKeys: true,
    merge: true,
  });
}

function checkNodes(document: Document.Parsed, text: string): void {
  const anchors = new Set<string>();
  let aliases = 0;
  visit(document, {
    Node(_, node, ancestors) {
      const refuse = (message: string, at = node): InputError => errorAt(message, text, at.range?.[0] ?? 0);
      if (node.tag === "!") throw refuse(TAG_ADVICE);
      if (isAlias(node)) {
        if (!anchors.has(node.source))
          throw refuse(`the alias *${node.source} has no anchor &${node.source} before it`);
        if (++aliases > LIMITS.aliases) throw refuse(`there are more than ${LIMITS.aliases} aliases`);
        if (ancestors.some((outer) => isNode(outer) && outer.anchor === node.source)) {
          throw refuse(`the alias *${node.source} lies inside what it stands for`);
        }
      } else if (node.anchor) anchors.add(node.anchor);
      // Each level of keys adds a mapping and a pair.
      if (ancestors.length > 2 * LIMITS.nesting + 1) throw refuse(TOO_DEEP);
      if (!isMap(node)) return;
      const seen = new Set<unknown>();
      for (const { key, value } of node.items) {
        // Keys without values come from stray commas, which get a better message later.
        if (!isScalar(key) || value === null) continue;
        if (seen.has(key.value)) throw refuse(`the key ${shown(key.value)} is given twice; keep one`, key);
        seen.add(key.value);
      }
    },
  });
}

/** The plain value of a text. Its InputErrors have a `line`, where one is at fault. */
export function readYaml(text: string): unknown {
  const document = parse(text);
  const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (fault) throw errorAt(wording(fault), text, Math.min(fault.pos[0], text.trimEnd().length));
  checkNodes(document, text);
  try {
    return document.toJS({ maxAliasCount: LIMITS.aliases + 1 });
  } catch (error) {
    if (error instanceof ReferenceError) throw new InputError(`aliases expand to more than ${LIMITS.aliases} copies`);
    throw new InputError(`not valid YAML or JSON: ${(error as Error).message}`);
  }
}

/** The line of the value at `path` or, where the text leaves that out, of the nearest thing around it. */
export function lineOf(text: string, path: KeyPath): number {
  const lines = new LineCounter();
  const document = parse(text, lines);
  let node: unknown = document.contents;
  let offset = document.contents?.range[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    let marker: unknown;
    if (isSeq(node) && typeof step === "number") marker = node = node.items[step];
    // A lone value stands for a list of one.
    else if (typeof step === "number") continue;
    else if (isMap(node)) {
      const keys = node.items.map(({ key }) => String(key));
      const pair = node.items[keys.indexOf(sameWord(step, keys) ?? step)];
      [marker, node] = [pair?.key, pair?.value];
    }
    if (!isNode(marker) || !marker.range) break;
    offset = marker.range[0];
  }
  return lines.linePos(offset).line;
}
