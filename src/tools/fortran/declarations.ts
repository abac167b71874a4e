import { attempt, fail } from "./faults.js";
import { checkName, enterName } from "./names.js";
import { isArray, type Name, type Program, type Statement, type StatementKind, type Token } from "./program.js";
import { Cursor, integerOf, MAX_INTEGER } from "./tokens.js";

const MAX_DIMENSIONS = 3;

type Pass = (statement: Statement, program: Program) => void;

/** Runs a pass over the sound statements of some kinds. */
export function forEachOfKind(program: Program, kinds: readonly StatementKind[], pass: Pass): void {
  for (const statement of program.statements) {
    if (kinds.includes(statement.kind)) attempt(statement, () => pass(statement, program));
  }
}

/** Enters the declared names. The order of these passes is the order of the variables in core. */
export function declare(program: Program): void {
  forEachOfKind(program, ["COMMON"], common);
  forEachOfKind(program, ["FUNCTION", "SUBROUTINE"], header);
  forEachOfKind(program, ["DIMENSION"], (statement) => isEmpty(statement) || dimension(statement, program));
  forEachOfKind(program, ["REAL", "INTEGER", "EXTERNAL"], (statement) => {
    if (!isEmpty(statement)) (statement.kind === "EXTERNAL" ? external : type)(statement, program);
  });
}

function isEmpty({ tokens }: Statement): boolean {
  return tokens[0].kind === "end";
}

/** "(" size {"," size} ")" */
function dimensions(name: Name, cursor: Cursor): void {
  if (!cursor.take("(")) return;
  // In IBM's compiler a faulty DIMENSION leaves a name that is new to the table as it was.
  name.takesSubscripts ||= name.isDummy || cursor.code !== 16;
  // Any other name outside COMMON keeps one dimension.
  if (name.takesSubscripts && !name.inCommon) name.dimensions = [integerOf(cursor.token) ?? 0];
  const sizes = cursor.list(() => {
    const { at } = cursor.token;
    return cursor.integer("a constant size", 8) || fail(8, at, "An array's size cannot be 0.");
  });
  if (sizes.length > MAX_DIMENSIONS) fail(8, cursor.token.at, "An array has at most three dimensions.");
  cursor.expect(")", 8);
  if (sizes.reduce((count, size) => count * size) > MAX_INTEGER)
    fail(8, cursor.peek(-1).at, `An array has at most ${MAX_INTEGER} elements.`);
  Object.assign(name, { dimensions: sizes, takesSubscripts: true });
}

/** COMMON name [dimensions] {"," ...} */
function common(statement: Statement, program: Program): void {
  const cursor = new Cursor(statement.tokens, 10);
  cursor.list(() => {
    const token = checkName(cursor.next());
    if (program.names.has(token.text)) fail(11, token.at, `${token.text} is in COMMON already.`);
    const name = Object.assign(enterName(token, statement, program), { inCommon: true, defined: true });
    dimensions(name, cursor);
  });
  cursor.expectEnd();
}

/** (FUNCTION | SUBROUTINE) name ["(" dummy {"," dummy} ")"] */
function header(statement: Statement, program: Program): void {
  const cursor = new Cursor(statement.tokens, 12);
  const enterOwn = (): Name => {
    const token = checkName(cursor.next());
    const known = program.names.get(token.text);
    if (known) fail(known.inCommon ? 13 : 14, token.at);
    return enterName(token, statement, program);
  };
  const name = enterOwn();
  const isFunction = statement.kind === "FUNCTION";
  Object.assign(name, { mode: statement.mode ?? name.mode, role: isFunction ? "variable" : "subprogram" });
  const dummies: Name[] = [];
  program.subprogram = { name, isFunction, dummies };
  if (cursor.token.kind !== "end") {
    cursor.expect("(");
    cursor.list(() => dummies.push(Object.assign(enterOwn(), { isDummy: true, defined: true })));
    cursor.expect(")");
  }
  cursor.expectEnd();
  if (program.options.devices.length > 0) fail(15);
}

/** DIMENSION name dimensions {"," ...} */
function dimension(statement: Statement, program: Program): void {
  const cursor = new Cursor(statement.tokens, 16);
  cursor.list(() => {
    const token = cursor.next();
    const name = enterName(token, statement, program);
    if (name === program.subprogram?.name) fail(17, token.at);
    if (isArray(name)) fail(18, token.at);
    if (cursor.token.text !== "(") cursor.unexpected('"(" and the size', 8);
    dimensions(name, cursor);
  });
  cursor.expectEnd();
}

/** (REAL | INTEGER) name [dimensions] {"," ...} */
function type(statement: Statement, program: Program): void {
  const cursor = new Cursor(statement.tokens, 19);
  cursor.list(() => {
    const token = nextName(cursor);
    const name = enterName(token, statement, program);
    if (name === program.subprogram?.name) fail(20, token.at);
    if (isArray(name)) fail(18, token.at);
    name.mode = statement.kind === "REAL" ? "real" : "integer";
    dimensions(name, cursor);
  });
  cursor.expectEnd();
}

/** EXTERNAL name {"," name} */
function external(statement: Statement, program: Program): void {
  const cursor = new Cursor(statement.tokens, 19);
  cursor.list(() => {
    const token = nextName(cursor);
    if (token.text === "IFIX" || token.text === "FLOAT") fail(22, token.at);
    const name = enterName(token, statement, program);
    if (name === program.subprogram?.name || name.isExternal) fail(20, token.at);
    if (isArray(name)) fail(cursor.token.text === "(" ? 19 : 18, token.at);
    if (name.inCommon) fail(21, token.at);
    Object.assign(name, { role: "subprogram", isExternal: true });
  });
  cursor.expectEnd();
}

function nextName(cursor: Cursor): Token {
  return cursor.token.kind === "end" ? cursor.unexpected("a name") : cursor.next();
}
