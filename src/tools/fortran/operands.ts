// The passes that enter constants and names, before any statement's syntax is looked at.
import { attempt, fail } from "./faults.js";
import { labelPlaces, referToLabel } from "./label-references.js";
import { checkName, enterName, findName, newName, opensSubscript } from "./names.js";
import { isSpecification } from "./order.js";
import type { Program, Statement, StatementKind, Token } from "./program.js";
import { encodeReal } from "./real-constants.js";
import { closerOf, firstCloser, integerOf, isRealConstant, isValidName } from "./tokens.js";

const MAX_FUNCTION_DUMMIES = 15;
const WITHOUT_OPERANDS: readonly StatementKind[] = ["FORMAT", "CALL EXIT", "CALL LINK"];

export function realConstant({ text, at }: Token, { options }: Program, negative = false): number[] {
  return encodeReal(text, options.extendedPrecision === true, negative) ?? fail(23, at);
}

/** Those of DATA are only checked. */
export function enterRealConstants(statement: Statement, program: Program): void {
  for (const token of statement.tokens.filter(isRealConstant)) {
    const words = realConstant(token, program);
    if (statement.kind !== "DATA") program.realConstants.set(words.join(), words);
  }
}

/** Enters names and integer constants from left to right, and tells statement functions from assignments. */
export function enterOperands(program: Program): void {
  let functionsMayFollow = true;
  for (const statement of program.statements) {
    const { kind } = statement;
    if (WITHOUT_OPERANDS.includes(kind) || (isSpecification(statement) && kind !== "EQUIVALENCE")) continue;
    attempt(statement, () => {
      if (functionsMayFollow && looksLikeFunction(statement, program)) enterFunction(statement, program);
      else if (kind === "assignment" ? isValidName(statement.tokens[0]) : kind !== "EQUIVALENCE")
        functionsMayFollow = false;
      enterTokens(statement, program);
      if (statement.kind === "statement-function") ignoreLabel(statement, program);
    });
  }
}

function ignoreLabel(statement: Statement, { labels }: Program): void {
  labels.delete(statement.label ?? 0);
  statement.label = undefined;
}

function looksLikeFunction({ kind, tokens: [first, second] }: Statement, { names }: Program): boolean {
  const name = names.get(first.text);
  return kind === "assignment" && first.kind === "name" && second.text === "(" && !name?.takesSubscripts;
}

function enterFunction(statement: Statement, program: Program): void {
  const { tokens } = statement;
  statement.kind = "statement-function";
  const name = enterName(tokens[0], statement, program);
  if (name.role !== "variable" || name.inCommon || name.isDummy || name === program.subprogram?.name) {
    fail(41, tokens[0].at, `The name ${name.text} is in use already, and is not an array.`);
  }
  name.role = "statement-function";
  const dummies = tokens.slice(2, closerOf(tokens, 1)).filter(({ kind }) => kind === "name");
  statement.dummies = dummies.map((token, position) => {
    if (position === MAX_FUNCTION_DUMMIES || dummies.slice(0, position).some(({ text }) => text === token.text)) {
      fail(25, token.at);
    }
    // Type statements do not reach these names.
    return { ...newName(checkName(token), statement), isDummy: true, defined: true };
  });
}

function enterTokens(statement: Statement, program: Program): void {
  const isLabel = labelPlaces(statement, program);
  let subscriptEnd = -1;
  for (const [index, token] of statement.tokens.entries()) {
    if (index < subscriptEnd) {
      if (token.kind === "name") enterName(token, statement, program);
    } else if (isLabel(index)) referToLabel(statement, index, program);
    else if (token.kind === "name") subscriptEnd = enterOperand(statement, index, program) ?? subscriptEnd;
    else if (token.kind === "number" && !isRealConstant(token)) {
      program.integerConstants.add(integerOf(token) ?? fail(24, token.at));
    }
  }
}

/** A name that is called is a subprogram everywhere. For an array element, returns where the subscript ends. */
function enterOperand(statement: Statement, index: number, program: Program): number | undefined {
  const { tokens, kind } = statement;
  const isNew = !findName(tokens[index], statement, program);
  const name = enterName(tokens[index], statement, program);
  const opens = tokens[index + 1].text === "(";
  if (opens && opensSubscript(name)) {
    const end = firstCloser(tokens, index);
    return tokens[end].kind === "end" ? fail(26, tokens[index + 1].at) : end;
  }
  const isCalled = opens || (kind === "CALL" && index === 0 && (isNew || name.isDummy));
  if (isCalled && name.role === "variable" && name !== program.subprogram?.name) name.role = "subprogram";
  return undefined;
}

/** CALL EXIT; CALL LINK "(" name ")" */
export function monitorCall(statement: Statement): void {
  const [open, name, close, end] = statement.tokens;
  if (statement.kind === "CALL EXIT" && open.kind === "end") statement.action = { kind: "exit" };
  else if (statement.kind === "CALL LINK" && open.text === "(" && isValidName(name) && close.text === ")") {
    statement.action = end.kind === "end" ? { kind: "link", program: name.text } : fail(3, end.at);
  } else fail(3, open.at);
}
