// Teaches the AssemblyScript compiler that v128 is two doubles, so that lane code is plain infix TypeScript:
// arithmetic, comparisons, `&&`, `||`, `!` and `?:` work lane by lane, and a scalar is broadcast where lanes are expected.
import * as asc from "assemblyscript";

const { BinaryOp, Constraints, NodeKind, ReportMode, Token, Type, UnaryOp } = asc;

/** The compiler's members that are used here; most are private in its own typings. */
const PEELED_TRIPS = 2;

interface Internals extends Pick<asc.Compiler, "module" | "resolver" | "currentFlow" | "currentType"> {
  compileExpression(node: asc.Expression, type: asc.Type, constraints: number): number;
  convertExpression(value: number, from: asc.Type, to: asc.Type, explicit: boolean, node: asc.Node): number;
  compileBinaryExpression(node: asc.BinaryExpression, type: asc.Type, constraints: number): number;
  compileTernaryExpression(node: asc.TernaryExpression, type: asc.Type, constraints: number): number;
  compileUnaryPrefixExpression(node: asc.UnaryPrefixExpression, type: asc.Type, constraints: number): number;
  compileStatement(node: asc.Statement): number;
  compileForStatement(node: asc.ForStatement): number;
  makeIsTrueish(value: number, type: asc.Type, node: asc.Node): number;
}

const binaryOps = new Map<asc.Token, asc.BinaryOp>([
  [Token.Plus, BinaryOp.AddF64x2],
  [Token.Minus, BinaryOp.SubF64x2],
  [Token.Asterisk, BinaryOp.MulF64x2],
  [Token.Slash, BinaryOp.DivF64x2],
  [Token.LessThan, BinaryOp.LtF64x2],
  [Token.LessThan_Equals, BinaryOp.LeF64x2],
  [Token.GreaterThan, BinaryOp.GtF64x2],
  [Token.GreaterThan_Equals, BinaryOp.GeF64x2],
  [Token.Equals_Equals_Equals, BinaryOp.EqF64x2],
  [Token.Exclamation_Equals_Equals, BinaryOp.NeF64x2],
  [Token.Ampersand_Ampersand, BinaryOp.AndV128],
  [Token.Bar_Bar, BinaryOp.OrV128],
]);

const compoundOps = new Map<asc.Token, asc.Token>([
  [Token.Plus_Equals, Token.Plus],
  [Token.Minus_Equals, Token.Minus],
  [Token.Asterisk_Equals, Token.Asterisk],
  [Token.Slash_Equals, Token.Slash],
]);

function isLanes(compiler: Internals, node: asc.Expression): boolean {
  switch (node.kind) {
    case NodeKind.Literal:
      return false;
    case NodeKind.Parenthesized:
      return isLanes(compiler, (node as asc.ParenthesizedExpression).expression);
    case NodeKind.UnaryPrefix:
      return isLanes(compiler, (node as asc.UnaryPrefixExpression).operand);
    case NodeKind.Binary: {
      const { left, right } = node as asc.BinaryExpression;
      return isLanes(compiler, left) || isLanes(compiler, right);
    }
    case NodeKind.Ternary: {
      const { condition, ifThen, ifElse } = node as asc.TernaryExpression;
      return [condition, ifThen, ifElse].some((part) => isLanes(compiler, part));
    }
    default:
      return (
        compiler.resolver.resolveExpression(node, compiler.currentFlow, Type.auto, ReportMode.Swallow) === Type.v128
      );
  }
}

/** Compiles an operand to lanes. A scalar is compiled as a double first, so that `1 / 3` means what it does in JS. */
function operand(compiler: Internals, node: asc.Expression): number {
  const value = compiler.compileExpression(node, isLanes(compiler, node) ? Type.v128 : Type.f64, Constraints.None);
  const lanes = compiler.convertExpression(value, compiler.currentType, Type.v128, false, node);
  compiler.currentType = Type.v128;
  return lanes;
}

function patch(prototype: Internals): void {
  const { compileExpression, compileForStatement, convertExpression, makeIsTrueish } = prototype;
  const { compileBinaryExpression, compileTernaryExpression, compileUnaryPrefixExpression } = prototype;

  prototype.compileExpression = function (node, type, constraints) {
    if (type === Type.v128 && !isLanes(this, node) && node.kind !== NodeKind.Call) return operand(this, node);
    return compileExpression.call(this, node, type, constraints);
  };

  prototype.convertExpression = function (value, from, to, explicit, node) {
    if (to !== Type.v128 || from === Type.v128) return convertExpression.call(this, value, from, to, explicit, node);
    const { module } = this;
    const lanes =
      from === Type.bool
        ? module.unary(UnaryOp.SplatI32x4, module.binary(BinaryOp.SubI32, module.i32(0), value))
        : module.unary(UnaryOp.SplatF64x2, convertExpression.call(this, value, from, Type.f64, false, node));
    this.currentType = Type.v128;
    return lanes;
  };

  prototype.compileBinaryExpression = function (node, type, constraints) {
    const { operator, left, right, range } = node;
    if (operator === Token.Equals || !isLanes(this, node))
      return compileBinaryExpression.call(this, node, type, constraints);
    const plain = compoundOps.get(operator);
    if (plain !== undefined) {
      const value = asc.Node.createBinaryExpression(plain, left, right, range);
      const assignment = asc.Node.createBinaryExpression(Token.Equals, left, value, range);
      return compileBinaryExpression.call(this, assignment, type, constraints);
    }
    const op = binaryOps.get(operator);
    if (op === undefined) throw new Error(`${where(node)}: this operator does not work on lanes`);
    return this.module.binary(op, operand(this, left), operand(this, right));
  };

  prototype.compileTernaryExpression = function (node, type, constraints) {
    if (!isLanes(this, node)) return compileTernaryExpression.call(this, node, type, constraints);
    if (!isLanes(this, node.condition))
      return compileTernaryExpression.call(this, node, Type.v128, Constraints.ConvImplicit);
    const [yes, no, mask] = [node.ifThen, node.ifElse, node.condition].map((part) => operand(this, part));
    return this.module.simd_ternary(asc.SIMDTernaryOp.Bitselect, yes, no, mask);
  };

  prototype.compileUnaryPrefixExpression = function (node, type, constraints) {
    if (!isLanes(this, node)) return compileUnaryPrefixExpression.call(this, node, type, constraints);
    if (node.operator === Token.Minus) return this.module.unary(UnaryOp.NegF64x2, operand(this, node.operand));
    if (node.operator === Token.Exclamation) return this.module.unary(UnaryOp.NotV128, operand(this, node.operand));
    throw new Error(`${where(node)}: this operator does not work on lanes`);
  };

  // V8 hoists constants and invariants only out of a loop that is tested at its bottom.
  prototype.compileForStatement = function (node) {
    const { initializer, condition, incrementor, body, range } = node;
    if (!initializer || !condition || !incrementor) return compileForStatement.call(this, node);
    const loop = asc.Node.createDoStatement(
      body,
      asc.Node.createCommaExpression([incrementor, condition], range),
      range,
    );
    let guarded: asc.Statement = asc.Node.createIfStatement(condition, loop, null, range);
    // V8 never removes a loop that runs a known number of times, but it does fold the tests between peeled trips.
    const few = /\bfew\(.*?(?:, (\d))?\)$/.exec(condition.range.toString());
    for (let trip = few ? Number(few[1] ?? PEELED_TRIPS) : 0; trip > 0; trip--) {
      const steps = [body, asc.Node.createExpressionStatement(incrementor), guarded];
      guarded = asc.Node.createIfStatement(condition, asc.Node.createBlockStatement(steps, range), null, range);
    }
    return this.compileStatement(asc.Node.createBlockStatement([initializer, guarded], range));
  };

  prototype.makeIsTrueish = function (value, type, node) {
    if (type === Type.v128) throw new Error(`${where(node)}: lanes cannot steer a branch; use any(), all() or ?:`);
    return makeIsTrueish.call(this, value, type, node);
  };
}

function where({ range }: asc.Node): string {
  return `${range.source.normalizedPath}:${range.source.lineAt(range.start)}`;
}

patch(asc.Compiler.prototype as unknown as Internals);

/** Loading this module is what matters; asc only wants a class to instantiate. */
export default class LaneTransform {}
