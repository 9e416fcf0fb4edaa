// Inlines the js build's small functions. V8 stops inlining after about 900 bytes of bytecode, which one flux exceeds,
// and from there on it boxes every double that is passed or returned.
import ts from "typescript";

const { factory, SyntaxKind } = ts;

/** In syntax nodes, after the function's own calls have been inlined. */
const LARGEST = 260;

/** A function without loops or early returns, as one expression. */
interface Template {
  parameters: readonly ts.ParameterDeclaration[];
  locals: string[];
  value: ts.Expression;
  /** How often each name occurs in `value`. */
  uses: Map<string, number>;
  hasEffects: boolean;
}

function nodesOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(
      ts.isPropertyAccessExpression(node) ? factory.createExpressionStatement(node.expression) : node,
      visit,
    );
  };
  visit(root);
  return nodes;
}

function declaredIn(root: ts.Node): string[] {
  return nodesOf(root).flatMap((node) =>
    ts.isVariableDeclaration(node) || ts.isParameter(node) ? [(node.name as ts.Identifier).text] : [],
  );
}

/** What a node assigns to, if it does. */
function targetOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment ? node.left : undefined;
  }
  const counts =
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken].includes(node.operator);
  return counts ? node.operand : undefined;
}

function isCallOfOurs(node: ts.Node): boolean {
  const isMath = (callee: ts.Node): boolean =>
    ts.isPropertyAccessExpression(callee) && (callee.expression as ts.Identifier).text === "Math";
  return ts.isCallExpression(node) && !isMath(node.expression);
}

/** Whether it writes to memory, calls something that may, or assigns to anything but `own`. */
function hasEffects(root: ts.Node, own: string[] = []): boolean {
  return nodesOf(root).some((node) => {
    const target = targetOf(node);
    return isCallOfOurs(node) || (target && !(ts.isIdentifier(target) && own.includes(target.text)));
  });
}

function sequence(parts: ts.Expression[]): ts.Expression {
  return factory.createParenthesizedExpression(
    parts.reduce(factory.createComma, parts.shift() ?? factory.createNumericLiteral(0)),
  );
}

function asExpression(statement: ts.Statement, isLast: boolean): ts.Expression | undefined {
  const all = (parts: (ts.Expression | undefined)[]): ts.Expression | undefined =>
    parts.includes(undefined) ? undefined : sequence(parts as ts.Expression[]);
  if (ts.isExpressionStatement(statement)) return statement.expression;
  if (ts.isReturnStatement(statement)) return isLast ? statement.expression : undefined;
  if (ts.isBlock(statement))
    return all(statement.statements.map((inner, n, { length }) => asExpression(inner, isLast && n === length - 1)));
  if (ts.isVariableStatement(statement)) {
    return all(
      statement.declarationList.declarations.flatMap(({ name, initializer }) =>
        initializer ? [factory.createAssignment(name as ts.Identifier, initializer)] : [],
      ),
    );
  }
  if (!ts.isIfStatement(statement)) return undefined;
  const [yes, no] = [statement.thenStatement, statement.elseStatement ?? factory.createBlock([])].map((branch) =>
    asExpression(branch, false),
  );
  return yes && no && factory.createConditionalExpression(statement.expression, undefined, yes, undefined, no);
}

function templateOf({ parameters, body }: ts.FunctionDeclaration, largest: number): Template | undefined {
  const value = asExpression(body!, true);
  const locals = declaredIn(body!);
  const names = [...locals, ...parameters.flatMap(declaredIn)];
  // Two blocks that declare one name would come to share it.
  if (!value || new Set(names).size < names.length) return undefined;
  const nodes = nodesOf(value);
  if (nodes.filter((node) => !ts.isParenthesizedExpression(node)).length > largest) return undefined;
  const uses = new Map<string, number>();
  for (const node of nodes) if (ts.isIdentifier(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
  return { parameters, locals, value, uses, hasEffects: hasEffects(value, locals) };
}

function renamed(root: ts.Node, names: Map<string, ts.Expression>): ts.Node {
  if (ts.isIdentifier(root)) return names.get(root.text) ?? root;
  if (ts.isPropertyAccessExpression(root)) return root;
  return ts.visitEachChild(root, (child) => renamed(child, names), undefined);
}

/** `constants` are the caller's names that the callee cannot change. */
function expand(
  template: Template,
  args: readonly ts.Expression[],
  constants: Set<string>,
  temporary: () => ts.Identifier,
): ts.Expression {
  const assigned = nodesOf(template.value).map((node) => (targetOf(node) as ts.Identifier | undefined)?.text);
  const ordered = args.some((arg) =>
    hasEffects(
      arg,
      nodesOf(arg).flatMap((node) => (ts.isIdentifier(node) && node.text.startsWith("$$") ? [node.text] : [])),
    ),
  );
  const names = new Map<string, ts.Expression>(template.locals.map((name) => [name, temporary()]));
  const steps = template.parameters.flatMap((parameter, n) => {
    const [name] = declaredIn(parameter);
    // Rollup drops the arguments that are not used.
    const arg = args[n] ?? parameter.initializer ?? factory.createNumericLiteral(0);
    const isAtom = ts.isNumericLiteral(arg) || (ts.isIdentifier(arg) && constants.has(arg.text));
    const movable = !ordered && (isAtom || (!template.hasEffects && (template.uses.get(name) ?? 0) <= 1));
    if (movable && !assigned.includes(name)) {
      names.set(name, isAtom ? arg : factory.createParenthesizedExpression(arg));
      return [];
    }
    names.set(name, temporary());
    return [factory.createAssignment(names.get(name)!, arg)];
  });
  return sequence([...steps, renamed(template.value, names) as ts.Expression]);
}

/** `source` is one bundled module, in which every top-level name is unique. `forced` are inlined whatever their size. */
export function inlineFunctions(source: string, forced: string[]): string {
  const file = ts.createSourceFile("kernel.js", source, ts.ScriptTarget.ES2022);
  const originals = new Map(file.statements.filter(ts.isFunctionDeclaration).map((node) => [node.name!.text, node]));
  const topConstants = file.statements
    .filter(ts.isVariableStatement)
    .filter((node) => node.declarationList.flags & ts.NodeFlags.Const)
    .flatMap(declaredIn);
  const done = new Map<string, { declaration: ts.FunctionDeclaration; template?: Template }>();

  function inlined(name: string): { declaration: ts.FunctionDeclaration; template?: Template } {
    if (done.has(name)) return done.get(name)!;
    const original = originals.get(name)!;
    // Until it is finished, a recursive call finds no template.
    done.set(name, { declaration: original });
    const own = new Set(declaredIn(original));
    const constants = new Set([...own, ...topConstants]);
    const temporaries: ts.Identifier[] = [];
    // None outlives its statement. Counting afresh in each makes repeated code alike, which packs smaller.
    let inUse = 0;
    const temporary = (): ts.Identifier => (temporaries[inUse++] ??= factory.createIdentifier(`$$${inUse}`));
    const visit = (before: ts.Node): ts.Node => {
      if (ts.isStatement(before)) inUse = 0;
      const node = ts.visitEachChild(before, visit, undefined);
      if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return node;
      const callee = node.expression.text;
      const template = originals.has(callee) && !own.has(callee) ? inlined(callee).template : undefined;
      if (!template) return node;
      const bound = [...template.locals, ...template.parameters.flatMap(declaredIn)];
      const shadowed = [...template.uses.keys()].some((used) => own.has(used) && !bound.includes(used));
      return shadowed ? node : expand(template, node.arguments, constants, temporary);
    };
    const { statements } = visit(original.body!) as ts.Block;
    const list = factory.createVariableDeclarationList(
      temporaries.map((id) => factory.createVariableDeclaration(id)),
      ts.NodeFlags.Let,
    );
    const body = factory.createBlock([
      ...(temporaries.length > 0 ? [factory.createVariableStatement(undefined, list)] : []),
      ...statements,
    ]);
    const declaration = factory.createFunctionDeclaration(
      undefined,
      undefined,
      name,
      undefined,
      original.parameters,
      undefined,
      body,
    );
    done.set(name, { declaration, template: templateOf(declaration, forced.includes(name) ? Infinity : LARGEST) });
    return done.get(name)!;
  }

  const statements = file.statements.map((node) =>
    ts.isFunctionDeclaration(node) ? inlined(node.name!.text).declaration : node,
  );
  return ts.createPrinter({ removeComments: true }).printFile(factory.updateSourceFile(file, statements));
}
