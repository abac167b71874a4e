import { fail } from "./faults.js";
import type { Token } from "./program.js";

export const MAX_INTEGER = 32767;

/** A statement's text without its blanks, and where each character that is left came from. */
export interface PackedText {
  readonly text: string;
  readonly offsets: readonly number[];
}

export function pack(source: string, keepLiterals = false): PackedText {
  let text = "";
  let quoted = false;
  const offsets: number[] = [];
  for (const [offset, character] of [...source].entries()) {
    if (keepLiterals && character === "'") quoted = !quoted;
    if (character === " " && !quoted) continue;
    text += character;
    offsets.push(offset);
  }
  return { text, offsets };
}

const WITH_POINTS = String.raw`(?<number>\d*\.\d*E[+-][A-Z\d.]*|[\d.][A-Z\d.]*)|(?<name>[A-Z][A-Z\d.]*)|\*\*|.`;

/** The tokens of a statement, by the most that its constants can be. */
const PATTERNS = {
  integers: /(?<number>\d[A-Z\d]*)|(?<name>[A-Z][A-Z\d]*)|./g,
  reals: new RegExp(WITH_POINTS, "g"),
  literals: new RegExp(`(?<text>'(?:[^']|'')*')|${WITH_POINTS}`, "g"),
} as const;

/** Splits the text at its signs. Whether a name or a number is well formed is for later passes to say. */
export function tokenize({ text, offsets }: PackedText, start: number, constants: keyof typeof PATTERNS): Token[] {
  const tokens = [...text.slice(start).matchAll(PATTERNS[constants])].map(({ 0: spelling, index, groups }): Token => {
    const kind = (["text", "number", "name"] as const).find((group) => groups?.[group]) ?? "sign";
    return { kind, text: spelling, at: offsets[start + index] };
  });
  return [...tokens, { kind: "end", text: "", at: (offsets.at(-1) ?? -1) + 1 }];
}

export function isValidName({ kind, text }: Token): boolean {
  return kind === "name" && /^[A-Z\d]{1,5}$/.test(text);
}

export function isSeparator({ kind }: Token): boolean {
  return kind === "sign" || kind === "end";
}

/** Whether a token is taken for a real constant, well formed or not. */
export function isRealConstant({ kind, text }: Token): boolean {
  return (kind === "number" || kind === "name") && text.includes(".");
}

/** The value of an unsigned integer constant; undefined for any other token. */
export function integerOf({ text }: Token): number | undefined {
  return /^\d{1,5}$/.test(text) && Number(text) <= MAX_INTEGER ? Number(text) : undefined;
}

/** The index of the parenthesis that closes the first from `open` on, or that closes none; else of the end. */
export function closerOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (tokens[index].text === "(") depth++;
    else if (tokens[index].text === ")" && --depth <= 0) return index;
  }
  return tokens.length - 1;
}

/** The index of the first right parenthesis from `start` on, matched or not; or of the end if there is none. */
export function firstCloser(tokens: readonly Token[], start: number): number {
  return tokens.findIndex(({ kind, text }, index) => kind === "end" || (index >= start && text === ")"));
}

/** A place in a statement's tokens. `code` is the error that bad syntax draws there. */
export class Cursor {
  constructor(
    readonly tokens: readonly Token[],
    public code: number,
    public index = 0,
  ) {}

  get token(): Token {
    return this.peek(0);
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const { token } = this;
    this.index++;
    return token;
  }

  take(sign: string): boolean {
    const found = this.token.text === sign;
    if (found) this.index++;
    return found;
  }

  expect(sign: string, code = this.code): void {
    if (!this.take(sign)) this.unexpected(`"${sign}"`, code);
  }

  expectEnd(code = this.code): void {
    if (this.token.kind !== "end") this.unexpected("the end of the statement", code);
  }

  integer(what: string, code = this.code): number {
    const value = integerOf(this.token) ?? this.unexpected(what, code);
    this.index++;
    return value;
  }

  /** item {"," item} */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.take(",")) items.push(item());
    return items;
  }

  unexpected(wanted: string, code = this.code): never {
    const { kind, text, at } = this.token;
    return fail(code, at, `Expected ${wanted}, but ${kind === "end" ? "the statement ends" : `found "${text}"`}.`);
  }
}
