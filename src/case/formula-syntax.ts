// Text to syntax tree: jsep, bent from JavaScript's grammar to a mathematician's. Its global tables stay untouched.
import jsep from "jsep";
import { InputError } from "./errors";

const LONGEST_FORMULA = 10_000;
const DEEPEST_NESTING = 100;

export type Syntax =
  | { type: "Literal"; value: unknown; raw: string }
  | { type: "Identifier"; name: string }
  | { type: "Group"; inner: Syntax }
  | { type: "UnaryExpression"; operator: string; argument: Syntax }
  | { type: "BinaryExpression"; operator: string; left: Syntax; right: Syntax }
  | { type: "ConditionalExpression"; test: Syntax; consequent: Syntax; alternate: Syntax }
  | { type: "Call"; name: string; args: Syntax[] };

/** The members of jsep's parser class that are used here; its typings leave the class out. */
interface JsepParser {
  readonly expr: string;
  readonly char: string;
  index: number;
  throwError(message: string): never;
  gobbleSpaces(): void;
  gobbleExpression(): Syntax | false;
  gobbleBinaryExpression(): Syntax | false;
  gobbleBinaryOp(): string | false;
  gobbleToken(): Syntax | false;
  gobbleNumericLiteral(): Syntax;
  gobbleIdentifier(): { type: "Identifier"; name: string };
  gobbleArguments(closingCode: number): Syntax[];
}

const { Jsep } = jsep as unknown as { Jsep: new (text: string) => JsepParser };

const BINARY_OPERATORS = new Set(["+", "-", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "&&", "||"]);

class FormulaParser extends Jsep {
  private nesting = 0;
  /** While true, `and` and `or` end the expression: `not a < b and c` is `(not (a < b)) and c`. */
  private negating = false;

  whole(): Syntax {
    const syntax = this.gobbleExpression();
    if (this.char) this.unexpected();
    return syntax;
  }

  override throwError(message: string): never {
    throw new InputError(`${message[0].toLowerCase()}${message.slice(1)} at column ${this.index + 1}`);
  }

  override gobbleExpression(): Syntax {
    const syntax = this.within(false, () => super.gobbleExpression());
    // jsep would take `2 x` for two expressions.
    if (!"),:".includes(this.char)) this.unexpected();
    return syntax;
  }

  override gobbleBinaryOp(): string | false {
    this.gobbleSpaces();
    const start = this.index;
    const operator = this.take(/and\b/y) ? "&&" : this.take(/or\b/y) ? "||" : super.gobbleBinaryOp();
    const logical = operator === "&&" || operator === "||";
    if (operator && BINARY_OPERATORS.has(operator) && !(logical && this.negating)) return operator;
    this.index = start;
    return false;
  }

  /** Powers are read here, so that they bind tighter than a sign, and to the right. */
  override gobbleToken(): Syntax {
    const sign = this.take(/[-+]/y);
    if (sign) return { type: "UnaryExpression", operator: sign, argument: this.operand() };
    if (this.take(/!|not\b/y)) {
      const argument = this.within(true, () => this.gobbleBinaryExpression());
      return { type: "UnaryExpression", operator: "!", argument };
    }
    const left = this.primary();
    return this.take(/\^|\*\*/y) ? { type: "BinaryExpression", operator: "^", left, right: this.operand() } : left;
  }

  private operand(): Syntax {
    return this.within(this.negating, () => this.gobbleToken());
  }

  private primary(): Syntax {
    if (/[\d.]/.test(this.char)) return this.gobbleNumericLiteral();
    if (this.take(/\(/y)) {
      const inner = this.gobbleExpression();
      return this.take(/\)/y) ? { type: "Group", inner } : this.throwError('expected ")"');
    }
    if (!/[\p{L}_]/u.test(this.char)) this.unexpected();
    const word = this.gobbleIdentifier();
    return this.take(/\(/y) ? { type: "Call", name: word.name, args: this.gobbleArguments(")".charCodeAt(0)) } : word;
  }

  /** Every recursion passes through here. */
  private within(negating: boolean, read: () => Syntax | false): Syntax {
    if (++this.nesting > DEEPEST_NESTING) this.throwError(`more than ${DEEPEST_NESTING} levels of nesting`);
    const outer = this.negating;
    this.negating = negating;
    const syntax = read() || this.unexpected();
    this.negating = outer;
    this.nesting--;
    return syntax;
  }

  private take(pattern: RegExp): string | undefined {
    this.gobbleSpaces();
    pattern.lastIndex = this.index;
    const text = pattern.exec(this.expr)?.[0];
    this.index += text?.length ?? 0;
    return text;
  }

  private unexpected(): never {
    if (!this.char) this.throwError("expected a value");
    const hint = this.char === "=" ? " (compare with ==)" : /[\w(]/.test(this.char) ? " (multiply with *)" : "";
    this.throwError(`unexpected ${JSON.stringify(this.char)}${hint}`);
  }
}

export function parseSyntax(text: string): Syntax {
  if (text.length > LONGEST_FORMULA) throw new InputError(`${text.length} characters; the limit is ${LONGEST_FORMULA}`);
  return new FormulaParser(text).whole();
}
