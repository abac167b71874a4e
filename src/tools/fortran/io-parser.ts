import type { ExpressionParser } from "./expression-parser.js";
import { fail } from "./faults.js";
import { isProtected } from "./names.js";
import { type Expression, isSimpleInteger, type ListItem, type Loop, modeOf, type Transfer } from "./program.js";
import { closerOf, firstCloser } from "./tokens.js";

const UNFORMATTED_UNIT = 10;

/** variable "=" count "," count ["," count] */
export function parseLoop(parser: ExpressionParser): Loop {
  const index = parser.simpleInteger();
  parser.expect("=");
  const first = parser.count();
  parser.expect(",");
  const last = parser.count();
  const step = parser.take(",") ? parser.count() : undefined;
  return { index, first, last, step };
}

/** (READ | WRITE | FIND) "(" unit ["," format | "'" record] ")" [item {"," item}] */
export function parseTransfer(parser: ExpressionParser, verb: Transfer["verb"]): Transfer {
  const { tokens } = parser;
  const apostrophe = tokens.slice(0, firstCloser(tokens, 0)).findIndex(({ text }) => text === "'");
  if (apostrophe > 2) fail(73, tokens[apostrophe].at, "An apostrophe belongs after a disk file's number.");
  checkDevices(parser);
  parser.expect("(");
  const unit = parser.count();
  const recordAt = parser.peek(1).at;
  const record = parser.take("'") ? recordNumber(parser) : undefined;
  if (verb === "FIND" && !record)
    parser.unexpected("an apostrophe and a record number", parser.token.text === "," ? 46 : 44);
  const format = !record && parser.take(",") ? parser.label("format") : undefined;
  parser.expect(")", record ? 73 : 44);
  if (!record && format === undefined && unit.kind === "integer" && unit.value !== UNFORMATTED_UNIT) {
    fail(
      44,
      tokens[1].at,
      `Only unit ${UNFORMATTED_UNIT} goes without a FORMAT. Give one: ${verb}(${unit.value},100).`,
    );
  }
  const mayBeEmpty = format !== undefined || (verb === "READ" && !record);
  if (verb !== "FIND" && !mayBeEmpty && parser.token.kind === "end") parser.unexpected("a list of variables");
  const hasList = verb !== "FIND" && parser.token.kind !== "end";
  if (hasList) parser.code = 47;
  const items = hasList ? parser.list(() => listItem(parser, verb)) : [];
  parser.expectEnd();
  if (record && modeOf(record) !== "integer") fail(73, recordAt, "A record number must be an integer.");
  return { kind: "transfer", verb, unit, format, record, items };
}

function checkDevices({ tokens, program: { options, isSubprogram, files } }: ExpressionParser): void {
  if (isSubprogram) return;
  const separator = tokens[2]?.text;
  if (separator === "'") {
    if (!options.devices.includes("DISK")) fail(45, undefined, "A disk file needs *IOCS(DISK) before the program.");
    if (files.length === 0) fail(70);
  } else if (!options.devices.some((device) => separator !== "," || device !== "DISK")) fail(45);
}

function recordNumber(parser: ExpressionParser): Expression {
  parser.code = 73;
  const record = parser.expression();
  parser.code = 44;
  return record;
}

/** "(" {item ","} loop ")". The loop is read first, as IBM's compiler reads it: that decides what counts as defined. */
function impliedDo(parser: ExpressionParser, verb: Transfer["verb"]): ListItem {
  const { tokens, index: open } = parser;
  let control = open + 1;
  while (control < tokens.length - 1 && tokens[control].text !== ")" && tokens[control + 1].text !== "=") {
    control = (tokens[control].text === "(" ? closerOf(tokens, control) : control) + 1;
  }
  parser.index = control;
  const index = parser.name();
  if (!index) parser.unexpected("the loop of an implied DO, such as I=1,N");
  if (isProtected(index, parser.program)) fail(47, parser.token.at);
  index.defined ||= isSimpleInteger(index);
  const loop = parseLoop(parser);
  parser.expect(")");
  const end = parser.index;
  const items: ListItem[] = [];
  for (parser.index = open + 1; parser.index < control; parser.expect(",")) items.push(listItem(parser, verb));
  parser.index = end;
  return { kind: "implied-do", items, loop };
}

/** reference | array | implied DO */
function listItem(parser: ExpressionParser, verb: Transfer["verb"]): ListItem {
  const { at, text } = parser.token;
  if (text === "(") return impliedDo(parser, verb);
  const item = parser.reference(true);
  if (verb !== "READ") return item;
  if (isProtected(item.name, parser.program)) {
    fail(47, at, `A FUNCTION may not read ${item.name.text}, which is an argument or in COMMON.`);
  }
  item.name.defined = true;
  return item;
}
