import { fail } from "./faults.js";
import type { Name, Program, Statement, Token } from "./program.js";
import { isValidName } from "./tokens.js";

export function checkName(token: Token): Token {
  if (isValidName(token)) return token;
  const { kind, text, at } = token;
  if (kind !== "name") fail(7, at, `Expected a name, but ${text ? `found "${text}"` : "the statement ends"}.`);
  return fail(7, at, `${text} is too long: a name has at most five characters.`);
}

export function newName({ text, at }: Token, { source }: Statement): Name {
  return {
    text,
    mode: /^[I-N]/.test(text) ? "integer" : "real",
    role: "variable",
    dimensions: [],
    takesSubscripts: false,
    inCommon: false,
    isDummy: false,
    isExternal: false,
    defined: false,
    firstMention: { source, at },
  };
}

/** What a name means in this statement, where a statement function's dummies hide the program's names. */
export function findName({ text }: Token, { dummies }: Statement, { names }: Program): Name | undefined {
  return dummies?.find((dummy) => dummy.text === text) ?? names.get(text);
}

/** Finds a name, or else enters it. */
export function enterName(token: Token, statement: Statement, program: Program): Name {
  const known = findName(checkName(token), statement, program);
  if (known) return known;
  const name = newName(token, statement);
  program.names.set(name.text, name);
  return name;
}

/** A FUNCTION may not change its arguments or COMMON. */
export function isProtected({ isDummy, inCommon }: Name, { subprogram }: Program): boolean {
  return subprogram?.isFunction === true && (isDummy || inCommon);
}

/** Whether a parenthesis after this name starts a subscript, not a list of arguments. */
export function opensSubscript({ takesSubscripts, inCommon }: Name): boolean {
  return takesSubscripts || inCommon;
}
