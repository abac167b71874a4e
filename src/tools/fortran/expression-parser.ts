import { fail } from "./faults.js";
import { findName } from "./names.js";
import { realConstant } from "./operands.js";
import {
  type Call,
  type Count,
  type Element,
  type Expression,
  isArray,
  isSimpleInteger,
  type Name,
  type Operator,
  type Program,
  type Statement,
  type Token,
  type Variable,
} from "./program.js";
import { findSubscripts, type Subscripted } from "./subscripts.js";
import { Cursor, integerOf, isSeparator } from "./tokens.js";

/** Parses the expressions and operands of one statement, whose names are in the table already. */
export class ExpressionParser extends Cursor {
  private readonly subscripts: ReadonlyMap<Token, Subscripted>;

  constructor(
    readonly statement: Statement,
    readonly program: Program,
    code: number,
  ) {
    super(statement.tokens, code);
    this.subscripts = findSubscripts(statement, program);
  }

  /** ["+" | "-"] term {("+" | "-") term}. A leading minus belongs to the first power alone. */
  expression(): Expression {
    const negative = this.take("-");
    if (!negative) this.take("+");
    const first = this.power();
    const term = (start: Expression): Expression => this.chain(start, ["*", "/"], () => this.power());
    return this.chain(term(negative ? { kind: "minus", operand: first } : first), ["+", "-"], () => term(this.power()));
  }

  /** The name that the current token spells, if it spells one. */
  name(): Name | undefined {
    return this.token.kind === "name" ? findName(this.token, this.statement, this.program) : undefined;
  }

  /** variable | array "(" subscripts ")"; or, if `allowArray`, a whole array. */
  reference(allowArray = false): Variable | Element {
    const { token } = this;
    const name = this.name();
    if (name?.role !== "variable") {
      if (name)
        fail(
          this.code,
          token.at,
          `A variable must stand here, but ${name.text} is a subprogram, or an array that lacks its DIMENSION.`,
        );
      return this.unexpected("a variable");
    }
    const subscripted = this.subscripts.get(token);
    this.index = subscripted?.end ?? this.index + 1;
    if (subscripted) return { kind: "element", name, subscript: subscripted.subscript, at: token.at };
    if (isArray(name) && !allowArray) fail(this.code, token.at, `${name.text} is an array, and needs a subscript.`);
    return { kind: "name", name };
  }

  simpleInteger(): Name {
    const name = this.name();
    if (!name || !isSimpleInteger(name)) return this.unexpected("a simple integer variable");
    this.next();
    return name;
  }

  count(): Count {
    if (this.token.kind === "name") return { kind: "name", name: this.simpleInteger() };
    return { kind: "integer", value: this.integer("an unsigned integer or a simple integer variable") };
  }

  /** The number of a statement, which is known to exist: a FORMAT, or else one to branch to. */
  label(use: "format" | "branch"): number {
    const { text, at } = this.token;
    const label = /^\d+$/.test(text) ? this.program.labels.get(Number(text)) : undefined;
    const code = use === "format" ? 46 : 43;
    if (!label) return this.unexpected("a statement number", isSeparator(this.token) ? this.code : code);
    if (label.isFormat !== (use === "format")) {
      fail(code, at, `Statement ${text} is ${label.isFormat ? "" : "not "}a FORMAT.`);
    }
    label.isBranchTarget ||= use === "branch";
    return Number(this.next().text);
  }

  /** name "(" argument {"," argument} ")". A whole argument of a CALL statement may be given a value by it. */
  call(name: Name, definesArguments = false): Call {
    const { at } = this.next();
    this.expect("(");
    const operands = this.list(() => this.argument(definesArguments));
    this.expect(")");
    const wanted = name.text === "FLOAT" || name.text === "IFIX" ? 1 : name.argumentCount;
    if (name.role === "statement-function" && (wanted === undefined || name.text === this.definedFunction())) {
      fail(this.code, at, `The statement function ${name.text} is not defined before this use.`);
    }
    if (wanted !== undefined && wanted !== operands.length) {
      fail(this.code, at, `${name.text} takes ${wanted} argument(s), not ${operands.length}.`);
    }
    return { kind: "call", name, operands };
  }

  private definedFunction(): string | undefined {
    return this.statement.kind === "statement-function" ? this.tokens[0].text : undefined;
  }

  private argument(defines: boolean): Expression {
    const name = this.name();
    const after = this.tokens[this.subscripts.get(this.token)?.end ?? this.index + 1];
    if (!name || !(after.text === "," || after.text === ")")) return this.expression();
    if (name.role === "variable") {
      name.defined ||= defines;
      return this.reference(true);
    }
    if (!name.isExternal) {
      const code = defines && name.role === "subprogram" ? 39 : this.code;
      fail(code, this.token.at, `Only a subprogram that is named in EXTERNAL can be passed, and ${name.text} is not.`);
    }
    this.next();
    return { kind: "name", name };
  }

  private chain(first: Expression, operators: readonly Operator[], operand: () => Expression): Expression {
    let left = first;
    for (;;) {
      const operator = operators.find((sign) => sign === this.token.text);
      if (!operator) return left;
      const { at } = this.next();
      left = { kind: "operation", operator, left, right: operand(), at };
    }
  }

  /** primary ["**" power] */
  private power(): Expression {
    return this.chain(this.primary(), ["**"], () => this.power());
  }

  /** constant | reference | call | "(" expression ")" */
  private primary(): Expression {
    const name = this.name();
    if (name) return name.role !== "variable" && this.peek(1).text === "(" ? this.call(name) : this.reference();
    if (this.token.kind === "number") {
      const token = this.next();
      const value = integerOf(token);
      if (value !== undefined) return { kind: "integer", value };
      return { kind: "real", words: realConstant(token, this.program) };
    }
    if (!this.take("(")) this.unexpected('a variable, a constant or "("');
    const inner = this.expression();
    this.expect(")");
    return inner;
  }
}
