import { fail } from "./faults.js";
import { findName, opensSubscript } from "./names.js";
import {
  elementCount,
  isArray,
  isSimpleInteger,
  type Name,
  type Program,
  type Statement,
  type Subscript,
  type Token,
  wordsOf,
} from "./program.js";
import { Cursor, firstCloser, integerOf } from "./tokens.js";

/** A subscripted array, with the index of the token that follows it. */
export interface Subscripted {
  readonly subscript: Subscript;
  readonly end: number;
}

/** `factor` times `variable`, plus `addend`. */
interface Term {
  readonly variable?: Name;
  readonly factor: number;
  readonly addend: number;
}

const FORMS = "a subscript of the form 3, I, I+3, I-3, 2*I or 2*I+3, with I a simple integer variable";

/** Works out all the subscripts of a statement, keyed by the array's token. Their faults outrank those of syntax. */
export function findSubscripts(statement: Statement, program: Program): Map<Token, Subscripted> {
  const found = new Map<Token, Subscripted>();
  const cursor = new Cursor(statement.tokens, 33);
  while (cursor.token.kind !== "end") {
    const token = cursor.next();
    const array = findName(token, statement, program);
    if (!array || !opensSubscript(array) || !cursor.take("(")) continue;
    if (statement.kind === "statement-function") fail(32, token.at);
    const inEquivalence = statement.kind === "EQUIVALENCE";
    const miscounted = (): never => {
      const detail = isArray(array)
        ? `${array.text} has ${array.dimensions.length} dimension(s), and needs as many subscripts.`
        : `${array.text} has no dimensions, or they are at fault.`;
      return inEquivalence && isArray(array) ? fail(31, token.at) : fail(35, token.at, detail);
    };
    const inside = cursor.tokens.slice(cursor.index, firstCloser(cursor.tokens, cursor.index));
    const count = 1 + inside.filter(({ text }) => text === ",").length;
    if (count > array.dimensions.length) miscounted();
    const terms = cursor.list(() => term(cursor, program));
    if (!cursor.take(")")) cursor.unexpected(FORMS);
    if (count < array.dimensions.length && !(inEquivalence && count === 1)) miscounted();
    found.set(token, { subscript: combine(array, terms, token, program), end: cursor.index });
  }
  return found;
}

/** k | [c "*"] v [("+" | "-") k] */
function term(cursor: Cursor, { names }: Program): Term {
  const constant = integerOf(cursor.token);
  if (constant === 0) fail(33, cursor.token.at, "Subscripts start at 1.");
  if (constant !== undefined) {
    cursor.next();
    if (!cursor.take("*")) return { factor: 0, addend: constant };
  }
  const variable = names.get(cursor.token.text);
  if (variable?.mode === "integer" && variable.role !== "variable" && cursor.peek(1).text !== "(") {
    fail(34, cursor.token.at, `${variable.text} names a subprogram, so it has no value here. Use an integer variable.`);
  }
  if (!variable || !isSimpleInteger(variable)) return cursor.unexpected(FORMS);
  cursor.next();
  const sign = cursor.take("+") ? 1 : cursor.take("-") ? -1 : 0;
  return { variable, factor: constant ?? 1, addend: sign && sign * cursor.integer(FORMS) };
}

function combine(array: Name, terms: readonly Term[], { at }: Token, { options }: Program): Subscript {
  const size = wordsOf(array.mode, options);
  const variables: Subscript["terms"][number][] = [];
  let offset = 0;
  let stride = size;
  for (const [position, { variable, factor, addend }] of terms.entries()) {
    offset += (addend - 1) * stride;
    if (variable) variables.push({ variable, stride: factor * stride });
    stride *= array.dimensions[position];
  }
  if (variables.length === 0 && offset >= elementCount(array) * size) {
    fail(35, at, `This element is past the end of ${array.text}(${array.dimensions.join()}).`);
  }
  return { offset, terms: variables };
}
