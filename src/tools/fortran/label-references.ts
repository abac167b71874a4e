// Finds the statement numbers that a statement refers to. Its syntax is not known yet, so they go by their places.
import { fail } from "./faults.js";
import { checkName, opensSubscript } from "./names.js";
import type { Program, Statement, Token } from "./program.js";
import { closerOf, firstCloser, isRealConstant, isSeparator } from "./tokens.js";

const LABEL = /^\d{1,5}$/;

const isOperand = (token: Token): boolean => !isSeparator(token) && !isRealConstant(token);

/** Which of a statement's tokens stand where statement numbers do. */
export function labelPlaces({ kind, tokens }: Statement, program: Program): (index: number) => boolean {
  const close = closerOf(tokens, 0);
  switch (kind) {
    case "IF":
      return (index) => index > close && isOperand(tokens[index]);
    case "GO TO":
      return (index) => (index === 0 ? tokens[0].text !== "(" : index < close && isOperand(tokens[index]));
    case "DO":
      return (index) => index === 0;
    case "READ":
    case "WRITE": {
      const place = formatPlace(tokens, program);
      return (index) => index === place;
    }
    default:
      return () => false;
  }
}

/** The last operand before the first right parenthesis, unless it is a unit that stands alone or in a record number. */
function formatPlace(tokens: readonly Token[], { names }: Program): number | undefined {
  const unit = names.get(tokens[1]?.text);
  const start = unit && opensSubscript(unit) && tokens[2].text === "(" ? firstCloser(tokens, 0) + 1 : 0;
  const close = firstCloser(tokens, start);
  if (tokens[close].kind === "end") return undefined;
  const place = tokens.findLastIndex((token, index) => index < close && !isSeparator(token));
  if (place < start || tokens[place - 1]?.text === "(" || isRealConstant(tokens[place])) return undefined;
  return tokens.slice(0, place).some(({ text }) => text === "'") ? undefined : place;
}

export function referToLabel({ kind, tokens }: Statement, index: number, { labels }: Program): void {
  const token = tokens[index];
  const { text, at } = token;
  const isFormat = kind === "READ" || kind === "WRITE";
  const code = isFormat ? 46 : 43;
  if (isFormat && token.kind === "name") checkName(token);
  if (!LABEL.test(text)) {
    const found = token.kind === "end" ? "the statement ends" : `found "${text}"`;
    fail(isFormat && /^\d+$/.test(text) ? 24 : code, at, `Expected a statement number, but ${found}.`);
  }
  const label = labels.get(Number(text)) ?? fail(code, at, `No statement has the number ${text}.`);
  // A loop refers to its last statement only once it is closed.
  label.referenced ||= kind !== "DO";
  if (kind === "GO TO" && index === 0 && tokens[1].text === ",") {
    fail(code, tokens[1].at, "A computed GO TO has its statement numbers in parentheses: GO TO (10,20),I.");
  }
}
