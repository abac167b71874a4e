import { packEbcdic } from "../../codes/ebcdic.js";
import { fail } from "./faults.js";
import type { Statement } from "./program.js";

/** The high four bits of each word of a compiled format. */
const Field = {
  E: 0x0000,
  F: 0x1000,
  I: 0x2000,
  A: 0x3000,
  X: 0x4000,
  H: 0x5000,
  T: 0x6000,
  newRecord: 0x7000,
  repeatGroup: 0x8000,
  repeatField: 0x9000,
  end: 0xb000,
} as const;

const MAX_WIDTH = 145;
const MAX_REAL_WIDTH = 127;
const MAX_DECIMALS = 31;
const DECIMALS_SHIFT = 7;

export function compileFormat(statement: Statement): void {
  if (statement.source.label === undefined) fail(28);
  statement.action = { kind: "format", words: new FormatScanner(statement.source.text).format() };
}

/** Reads characters, not tokens: blanks count within literals and nowhere else. */
class FormatScanner {
  private readonly words: number[] = [];
  private at: number;
  private lastGroup = 0;

  constructor(private readonly text: string) {
    this.at = text.indexOf("T") + 1;
  }

  format(): number[] {
    if (!this.take("(")) this.unexpected('Expected "(".');
    this.fields(false);
    if (this.peek() !== "") this.unexpected("Nothing may follow the format's closing parenthesis.");
    return [...this.words, Field.end + this.words.length - this.lastGroup];
  }

  /** {field [","] | "/" [","]} ")" */
  private fields(inGroup: boolean): void {
    while (!this.take(")")) {
      if (this.take("/")) this.words.push(Field.newRecord);
      else this.field(inGroup);
      this.take(",");
    }
  }

  private field(inGroup: boolean): void {
    const count = this.number();
    const letter = this.peek();
    if (letter === "") this.unexpected("The format has no closing parenthesis.");
    if (letter === "(" && inGroup) this.unexpected("Groups in a format cannot be nested. Write the inner one out.");
    const allowed = count === undefined ? "(EFIAT'" : "(EFIAXHT";
    if (!allowed.includes(letter)) this.unexpected(`"${letter}" cannot stand here. ${FIELD_KINDS}`);
    this.at++;
    if (letter === "(") this.group(count ?? 1);
    else if (letter === "'") this.quoted();
    else if (letter === "H") this.counted(count ?? 0);
    else if (letter === "X") this.words.push(Field.X + (count ?? 0));
    else this.conversion(letter, count ?? 1);
  }

  private group(count: number): void {
    const start = this.words.length;
    this.lastGroup = start;
    this.fields(true);
    if (count > 1) this.words.push(Field.repeatGroup + count, (start - this.words.length - 1) & 0xffff);
  }

  private conversion(letter: string, count: number): void {
    const start = this.at - 1;
    const width = this.width();
    if (letter === "I" || letter === "A" || letter === "T") this.words.push(Field[letter] + width);
    else {
      const decimals = this.take(".") ? this.digits() : undefined;
      if (decimals === undefined) this.unexpected(`${letter} needs its decimal places, as in ${letter}${width}.2.`);
      if (decimals > MAX_WIDTH) fail(29, start);
      if (width > MAX_REAL_WIDTH || decimals > MAX_DECIMALS || decimals > width) fail(30, start);
      this.words.push((letter === "E" ? Field.E : Field.F) + (decimals << DECIMALS_SHIFT) + width);
    }
    if (count > 1) this.words.push(Field.repeatField + count);
    if (!",/)'T".includes(this.peek())) this.unexpected("Expected a comma after the field.");
  }

  private quoted(): void {
    const [spelling, body] = /^((?:[^']|'')*)'(?!')/.exec(this.text.slice(this.at)) ?? [];
    if (spelling === undefined) fail(29, this.at - 1, "This literal has no closing apostrophe.");
    const literal = body.replaceAll("''", "'");
    if (literal.length > MAX_WIDTH) fail(29, this.at - 1);
    if (literal) this.words.push(Field.H + literal.length, ...packEbcdic(literal));
    this.at += spelling.length;
  }

  private counted(length: number): void {
    this.words.push(Field.H + length, ...packEbcdic(this.text.slice(this.at, this.at + length)));
    this.at += length;
  }

  private width(): number {
    return this.number() ?? this.unexpected("Expected a width.");
  }

  /** A count or a width. */
  private number(): number | undefined {
    this.peek();
    const start = this.at;
    const value = this.digits();
    if (value === 0) fail(27, start, "A count or width cannot be 0.");
    return value !== undefined && value > MAX_WIDTH ? fail(29, start) : value;
  }

  private digits(): number | undefined {
    let digits = "";
    while (/\d/.test(this.peek())) digits += this.text[this.at++];
    return digits ? Number(digits) : undefined;
  }

  private peek(): string {
    while (this.text[this.at] === " ") this.at++;
    return this.text.charAt(this.at);
  }

  private take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  private unexpected(detail: string): never {
    return fail(27, Math.min(this.at, this.text.trimEnd().length), detail);
  }
}

const FIELD_KINDS = "A format has Iw, Fw.d, Ew.d, Aw, nX, Tn, nH, 'text' and /, with commas between them.";
