import { packEbcdic } from "../../codes/ebcdic.js";
import { fail } from "./faults.js";
import { realConstant } from "./operands.js";
import {
  elementCount,
  isArray,
  type Location,
  type Mode,
  type Name,
  type Program,
  type Statement,
  type Token,
  wordsOf,
} from "./program.js";
import { Cursor, integerOf, isRealConstant, isSeparator } from "./tokens.js";

const MAX_REPEAT = 4095;
/** IBM's compiler holds a statement's values in a buffer, with three more words for each. */
const BUFFER_WORDS = 359;
const WORDS_PER_ENTRY = 3;

/** Consecutive elements that still await values. */
interface Target extends Location {
  readonly count: number;
}

/** A literal has no mode and no words until it meets its variable. */
interface Value {
  readonly count: number;
  readonly token: Token;
  readonly mode?: Mode;
  readonly words?: readonly number[];
}

/** DATA target {"," target} "/" value {"," value} "/" {"," ...} */
export function compileData(statement: Statement, program: Program): void {
  const cursor = new Cursor(statement.tokens, 75);
  const values = cursor.list(() => new DataList(cursor, statement, program).load()).flat();
  cursor.expectEnd();
  const realWords = wordsOf("real", program.options);
  if (values.reduce((sum, { words }) => sum + WORDS_PER_ENTRY + (words?.length ?? realWords), 0) > BUFFER_WORDS)
    fail(82);
}

/** Walks the names and the values of one list side by side. */
class DataList {
  private readonly names: Cursor;
  private rest?: Target;
  private started = false;

  constructor(
    private readonly values: Cursor,
    private readonly statement: Statement,
    private readonly program: Program,
  ) {
    this.names = new Cursor(values.tokens, 75, values.index);
    if (isSeparator(this.names.token)) values.unexpected("a name");
    while (values.token.kind !== "end" && values.token.text !== "/") values.next();
    values.expect("/");
  }

  /** The last array may be left short. */
  load(): Value[] {
    const values = this.values.list(() => {
      if (this.started && !this.rest && this.names.token.text !== ",") this.surplus();
      const value = this.value();
      this.give(value);
      return value;
    });
    this.values.expect("/", 76);
    if (this.names.take(",")) fail(76, this.names.token.at, "There are more names than values.");
    this.names.expect("/");
    return values;
  }

  private surplus(): never {
    return fail(this.names.token.text === "/" ? 76 : 75, this.values.token.at, "There are more values than names.");
  }

  /** name ["(" k {"," k} ")"] */
  private target(): Target {
    if (this.started && !this.names.take(",")) this.surplus();
    this.started = true;
    if (isSeparator(this.names.token)) this.names.unexpected("a name");
    const { text, at } = this.names.next();
    const name = this.program.names.get(text);
    if (!name || name.isDummy || name.isExternal) fail(80, at);
    name.defined = true;
    if (isArray(name) && this.names.take("(")) return { name, offset: this.offset(name, at), count: 1 };
    return { name, offset: 0, count: elementCount(name) };
  }

  private offset(array: Name, at: number): number {
    const subscripts = this.names.list(() => {
      const code = isSeparator(this.names.token) ? 75 : 24;
      return this.names.integer("a constant subscript", code) || fail(24, at, "Subscripts start at 1.");
    });
    this.names.expect(")", 33);
    const element = subscripts.reduceRight((later, k, i) => later * (array.dimensions[i] ?? 0) + k - 1, 0);
    if (subscripts.length !== array.dimensions.length || element >= elementCount(array)) {
      fail(33, at, `This is no element of ${array.text}(${array.dimensions.join()}).`);
    }
    return element * wordsOf(array.mode, this.program.options);
  }

  /** [count "*"] (["+" | "-"] number | "Z" digits | literal) */
  private value(): Value {
    const { values } = this;
    const count = values.peek(1).text === "*" ? values.integer("a repeat count", 24) || 1 : undefined;
    if (count && count > MAX_REPEAT) fail(75, values.peek(-1).at, `A repeat count is at most ${MAX_REPEAT}.`);
    if (count) values.next();
    const negative = values.take("-");
    const isSigned = negative || values.take("+");
    const { token } = values;
    const { kind, text, at } = token;
    if (text === "'" || text === "''") fail(78, at);
    if (isSeparator(token) || (isSigned && kind !== "number")) values.unexpected("a constant");
    values.next();
    const value = { count: count ?? 1, token };
    if (kind === "text") return value;
    if (isRealConstant(token)) return { ...value, mode: "real", words: realConstant(token, this.program, negative) };
    if (text.startsWith("Z") && !/^Z[\dA-F]{1,4}$/.test(text)) fail(79, at);
    const magnitude = text.startsWith("Z") ? Number.parseInt(text.slice(1), 16) : (integerOf(token) ?? fail(24, at));
    return { ...value, mode: "integer", words: [(negative ? -magnitude : magnitude) & 0xffff] };
  }

  /** Gives a value to as many elements as its count says. */
  private give(value: Value): void {
    for (let left = value.count; left > 0; ) {
      const { name, offset, count } = this.rest ?? this.target();
      const size = wordsOf(name.mode, this.program.options);
      const taken = Math.min(left, count);
      if (value.mode && value.mode !== name.mode) fail(77, value.token.at);
      const element = value.words ?? literal(value.token, name.mode === "integer" ? 1 : size);
      const words = taken > 1 ? Array.from({ length: taken * size }, (_, i) => element[i % element.length]) : element;
      if (name.role === "variable")
        this.program.initialValues.push({
          name,
          offset: offset + (taken - 1) * size,
          words,
          statement: this.statement,
        });
      this.rest = taken < count ? { name, offset: offset + taken * size, count: count - taken } : undefined;
      left -= taken;
    }
  }
}

function literal({ text, at }: Token, words: number): number[] {
  const characters = text.slice(1, -1).replaceAll("''", "'");
  if (characters.length > 2 * words) fail(78, at, `This variable holds at most ${2 * words} characters.`);
  return packEbcdic(characters.padEnd(2 * words));
}
