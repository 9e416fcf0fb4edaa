import { transform } from "esbuild";
import { rollup } from "rollup";
import ts from "typescript";
import { inlineFunctions } from "./inline-js";
import { resolveImport, type Sources } from "./sources";

const { factory } = ts;

/** Memory access and casts are written out in place: V8 would soon exhaust its inlining budget on them. */
function expandCall(name: string, args: readonly ts.Expression[]): ts.Expression | undefined {
  const element = (address: ts.Expression, offset?: ts.Expression): ts.Expression =>
    factory.createElementAccessExpression(
      factory.createIdentifier("heap"),
      offset ? factory.createAdd(address, offset) : address,
    );
  switch (name) {
    case "load":
    case "read":
      return element(args[0], args[1]);
    case "store":
    case "write":
      return factory.createParenthesizedExpression(factory.createAssignment(element(args[0], args[1]), args[2]));
    case "sqrt":
    case "abs":
      return factory.createCallExpression(factory.createIdentifier(`Math.${name}`), undefined, args);
    case "i32":
      return factory.createParenthesizedExpression(factory.createBitwiseOr(args[0], factory.createNumericLiteral(0)));
    case "f64":
    case "any":
    case "all":
      return factory.createParenthesizedExpression(args[0]);
  }
}

const expandCalls: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return node;
    return expandCall(node.expression.text, node.arguments) ?? node;
  };
  return (file) => visit(file) as ts.SourceFile;
};

function toJavaScript(source: string): string {
  const linked = source.replace(
    /\bdeclare (?:const|function) (\w+)[^;]*;/g,
    (_, name: string) => `const ${name} = /* @__PURE__ */ setting("${name}");`,
  );
  return ts.transpileModule(linked, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
    transformers: { after: [expandCalls] },
  }).outputText;
}

/** Rollup, because it keeps top-level constants `const`, and V8 folds those into the code. */
async function bundle(entry: string, load: (path: string) => string, format: "es" | "iife"): Promise<string> {
  const resolveId = (specifier: string, importer?: string): string =>
    importer ? resolveImport(importer, specifier) : specifier;
  const build = await rollup({
    input: entry,
    plugins: [{ name: "kernel-sources", resolveId, load }],
    onwarn: () => undefined,
  });
  return (await build.generate({ format, name: "kernel" })).output[0].code;
}

/** The body of a function of (heap, heapInts, heapBytes, setting) that returns the module's exports. */
export async function compileJs(sources: Sources): Promise<Uint8Array> {
  const [entry] = sources.keys();
  const forced = [...[...sources.values()].join("").matchAll(/@inline\s*\*\/\s*(?:export )?function (\w+)/g)].map(
    (match) => match[1],
  );
  const inlined = inlineFunctions(await bundle(entry, (path) => toJavaScript(sources.get(path) ?? ""), "es"), forced);
  // The second pass drops the functions that nothing calls any more. Names stay, since modules that share them pack smaller.
  const { code } = await transform(await bundle(entry, () => inlined, "iife"), { minifyWhitespace: true });
  return new TextEncoder().encode(`${code}return kernel;`);
}
