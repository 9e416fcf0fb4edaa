import { transform } from "esbuild";
import { rollup } from "rollup";
import ts from "typescript";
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

/** The body of a function of (heap, heapInts, heapBytes, setting) that returns the module's exports. */
export async function compileJs(sources: Sources): Promise<Uint8Array> {
  const [entry] = sources.keys();
  // Rollup, because it keeps top-level constants `const`, and V8 folds those into the code.
  const bundle = await rollup({
    input: entry,
    plugins: [
      {
        name: "kernel-sources",
        resolveId: (specifier, importer) => (importer ? resolveImport(importer, specifier) : specifier),
        load: (path) => toJavaScript(sources.get(path) ?? ""),
      },
    ],
    onwarn: () => undefined,
  });
  const { output } = await bundle.generate({ format: "iife", name: "kernel" });
  const { code } = await transform(output[0].code, { minifyWhitespace: true, minifyIdentifiers: true });
  return new TextEncoder().encode(`${code}return kernel;`);
}
