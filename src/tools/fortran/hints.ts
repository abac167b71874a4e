// What people type who know a later FORTRAN, and what the 1130 wants instead.
import { findUnit, UNITS } from "./control-records.js";
import type { Fault } from "./faults.js";
import type { Program, SourceStatement, Statement } from "./program.js";

const ARITHMETIC_IF = "IF (X-Y) 10,20,30 goes to 10, 20 or 30 as X-Y is negative, zero or positive.";
const FORMATTED = "Write WRITE(3,10) X for the printer or READ(2,10) X for cards, with 10 FORMAT(F10.2).";

/** Each pattern is matched against a rejected statement without its blanks and literals. The first match wins. */
const HINTS: readonly (readonly [pattern: RegExp, hint: string])[] = [
  [/^(IF\(.*\)THEN|ELSE|ELSEIF\(.*|ENDIF)$/, `The 1130 has no block IF. ${ARITHMETIC_IF}`],
  [/\.(EQ|NE|LT|LE|GT|GE|AND|OR|NOT)\.|^IF\(.*(\)[A-Z]|[=>])/, `The 1130 has no logical IF. ${ARITHMETIC_IF}`],
  [/^PROGRAM[A-Z\d_]*$/, "There is no PROGRAM statement. Remove it; a *NAME record before the source names a program."],
  [/^IMPLICIT/, "There is no IMPLICIT statement. Names that start with I to N are integers, and the rest reals."],
  [/^(PRINT|PUNCH|TYPE|ACCEPT)[\d*']|^READ[\d*]/, `The 1130 has only READ and WRITE with a unit. ${FORMATTED}`],
  [/^(READ|WRITE)\((\*|[^,)]*,[*'])/, `Every READ and WRITE needs a unit number and a numbered FORMAT. ${FORMATTED}`],
  [/^READ\([^)]*(END|ERR)=/, "READ has no END= or ERR=. End the data with a card that the program tests for."],
  [/^DOUBLEPRECISION|^REAL\*8/, "There is no double precision. *EXTENDED PRECISION gives every real nine digits."],
  [/^(REAL|INTEGER)(\*|::)/, "A type statement is just REAL or INTEGER and the names: INTEGER A,B(10)."],
  [/^(LOGICAL|COMPLEX)[A-Z]|\.(TRUE|FALSE)\./, "The only types are INTEGER and REAL."],
  [/^CHARACTER[A-Z*(]/, "There is no CHARACTER type. Keep text in integers, two characters each, with A2 or DATA."],
  [/^PARAMETER\(/, "There is no PARAMETER statement. Write the number, or set a variable with DATA."],
  [/^(ENDDO$|DOWHILE\(|DO[A-Z][A-Z\d]*=.*,)/, "A loop is DO 10 I=1,N, and ends at the statement 10 CONTINUE."],
  [
    /^DO\d+,?[A-Z][A-Z\d]*=.*[-+*/(].*,|^DO\d+[A-Z][A-Z\d]*=.*,.*[-+*/(]/,
    "A DO counts upward, between unsigned integers or simple integer variables. Compute its limits beforehand.",
  ],
  [/^END(PROGRAM|SUBROUTINE|FUNCTION)/, "A program ends with END alone."],
  [
    /^(DIMENSION|REAL|INTEGER).*[(,][A-Z][A-Z\d]*\)/,
    "An array's size is a constant, even for an argument. Give the size that the caller's array has.",
  ],
  [/^DATA\(/, "DATA has no implied DO. Name the whole array: DATA A/10*0./."],
  [/^(OPEN|CLOSE)\(/, "There is no OPEN or CLOSE. *IOCS names the devices, and DEFINE FILE the disk files."],
  [/^COMMON\//, "COMMON has no named blocks. Remove the name and its slashes."],
  [/^(ASSIGN\d|GOTO[A-Z])/, "There is no assigned GO TO. Use a computed one: GO TO (10,20,30),I."],
  [/^(BLOCKDATA|SAVE|ENTRY|NAMELIST|INCLUDE)(?!.*=)/, "The 1130's FORTRAN does not have this statement."],
  [/^CALLTSTART$/, "The routine that starts a trace is spelled TSTRT."],
  [/^CALL.*('|[(,]\d+H)/, "A literal cannot be an argument. Put it in a variable with DATA, and pass that."],
  [/^WRITE\([^)']*\).*'/, "A literal cannot stand in the list. Put it in the FORMAT."],
  [/^DATA.*[/,*]\d+H/, "DATA takes a literal between apostrophes, not with H."],
  [/^(?!FORMAT)[A-Z\d(),]+='/, "A literal cannot be assigned. Give it to a variable with DATA, and assign that."],
  [/"/, "A literal stands between apostrophes, not double quotes."],
  [/!/, "A comment has a card to itself, with C in column 1."],
  [/\^/, "A power is written **."],
  [/^(?!FORMAT|DATA).*=.*[-+*/][-+]/, "Two operators cannot touch. Put the second in parentheses: X**(-2)."],
];

/** What the cards say, before the compiler translated the signs that it does not know. */
function asPunched({ cards }: SourceStatement): string {
  const text = cards.map((card) => card.text.slice(6, 72)).join("");
  return text.replace(/'[^']*'/g, "''").replaceAll(" ", "");
}

export function hintFor(statement: Statement, { code }: Fault, program: Program): string | undefined {
  const { source } = statement;
  const text = asPunched(source);
  return (
    marginHint(source) ??
    HINTS.find(([pattern]) => pattern.test(text))?.[1] ??
    (code === 45 ? iocsHint(statement, program) : undefined)
  );
}

/** Text in the first six columns spoils its own statement or, by marking a continuation, the one before. */
function marginHint({ cards }: SourceStatement): string | undefined {
  if (cards.some(({ text }) => /^[*!]/.test(text))) {
    return "A comment has C in column 1; a control record, with * there, comes before all statements and comments.";
  }
  return cards.some(({ text }) => /^[ \d]{0,5}[A-Z]/.test(text) && !/^ {5}[A-Z][^A-Z]/.test(text))
    ? "A statement starts in column 7: columns 1-5 are for its number, and column 6 marks a continuation."
    : undefined;
}

/** For a unit that does not exist, or cannot be used that way. */
export function wrongUnitHint(verb: string, unit: number): string | undefined {
  const known = findUnit(unit);
  const usual =
    verb === "READ"
      ? "Cards are read from unit 2, and the keyboard is 6."
      : "The printer is unit 3, and the typewriter 1.";
  if (!known) return `The 1130 has no unit ${unit}. ${usual}`;
  if (verb === "READ" ? known.reads : known.writes) return undefined;
  return `Unit ${unit} is the ${known.spelling.toLowerCase()}, which cannot ${verb}. ${usual}`;
}

function iocsHint({ kind, tokens }: Statement, { options }: Program): string | undefined {
  const known = UNITS.find(({ unit }) => String(unit) === tokens[1]?.text);
  if (!known || options.devices.length > 0) return undefined;
  const cure =
    wrongUnitHint(kind, known.unit) ?? `For unit ${known.unit}, put *IOCS(${known.spelling}) before the program.`;
  return `No *IOCS record names the devices. ${cure}`;
}
