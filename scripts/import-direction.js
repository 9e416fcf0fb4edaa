// An ESLint rule: imports run down the layers, and only Node entry points use Node's own modules.
import { isBuiltin } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** From the bottom up. A file may import from its own layer and those below. Scripts and tests are above them all. */
const LAYERS = [
  ["assembly"],
  ["bindings", "src/case"],
  ["src/methods"],
  ["src/analysis", "src/io"],
  ["src"],
  ["src/cli", "src/web"],
];

const NODE_ONLY = ["src/cli", "bindings/platform-node.ts"];

const inProject = (path) => relative(ROOT, path).split(sep).join("/");
const isUnder = (path, folder) => path === folder || path.startsWith(`${folder}/`);

/** The layer of the deepest folder that holds `path`. */
function layerOf(path) {
  const holders = LAYERS.flatMap((folders, level) => folders.map((folder) => ({ folder, level })));
  const [deepest] = holders
    .filter(({ folder }) => isUnder(path, folder))
    .sort((a, b) => b.folder.length - a.folder.length);
  return deepest ?? { folder: path.split("/")[0], level: LAYERS.length };
}

export const importDirection = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = inProject(context.filename);
    const own = layerOf(file);
    if (own.level === LAYERS.length) return {};

    function check({ source }) {
      if (typeof source?.value !== "string") return;
      if (isBuiltin(source.value) && !NODE_ONLY.some((folder) => isUnder(file, folder))) {
        context.report({ node: source, message: `${file} must also run in browsers, which lack ${source.value}.` });
      }
      if (!source.value.startsWith(".")) return;
      const imported = layerOf(inProject(resolve(dirname(context.filename), source.value)));
      // Data, generated or not, belong to no layer.
      if (imported.level > own.level && imported.folder !== "build" && !source.value.endsWith(".json")) {
        context.report({ node: source, message: `${own.folder} lies below ${imported.folder}, so cannot import it.` });
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
