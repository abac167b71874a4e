// The plain data that passes between the compiler's stages.
import type { SourceCard } from "../../formats/card.js";
import type { Options } from "./control-records.js";
import type { Fault } from "./faults.js";

export type Mode = "integer" | "real";

/** A statement as it was punched. */
export interface SourceStatement {
  readonly cards: readonly SourceCard[];
  readonly label?: number;
  /** Columns 7-72 of each card, end to end. An offset into it, called `at`, gives a card and a column. */
  readonly text: string;
  readonly fault?: Fault;
}

export interface Token {
  /** A number is anything that starts with a digit or a point; "text" is a literal in a DATA statement. */
  readonly kind: "name" | "number" | "sign" | "text" | "end";
  readonly text: string;
  readonly at: number;
}

export type StatementKind =
  | "assignment"
  | "statement-function"
  | "BACKSPACE"
  | "CALL"
  | "CALL EXIT"
  | "CALL LINK"
  | "COMMON"
  | "CONTINUE"
  | "DATA"
  | "DEFINE FILE"
  | "DIMENSION"
  | "DO"
  | "END"
  | "END FILE"
  | "EQUIVALENCE"
  | "EXTERNAL"
  | "FIND"
  | "FORMAT"
  | "FUNCTION"
  | "GO TO"
  | "IF"
  | "INTEGER"
  | "PAUSE"
  | "READ"
  | "REAL"
  | "RETURN"
  | "REWIND"
  | "STOP"
  | "SUBROUTINE"
  | "WRITE"
  | "unknown";

/** Each pass fills in its part. A statement with a fault takes no part in later passes. */
export interface Statement {
  readonly source: SourceStatement;
  kind: StatementKind;
  /** What follows the keyword, closed by an "end" token. */
  readonly tokens: readonly Token[];
  /** Its number, unless that is ignored or taken. */
  label?: number;
  /** Its place, from 1, if it is among the specifications and unnumbered errors that open the program. */
  ordinal?: number;
  /** The mode that REAL FUNCTION or INTEGER FUNCTION gives. */
  readonly mode?: Mode;
  /** A statement function's own names. */
  dummies?: readonly Name[];
  action?: Action;
  /** The DO loops that end here, innermost first. */
  closes?: readonly Loop[];
  fault?: Fault;
}

/** An entry in the symbol table. */
export interface Name {
  readonly text: string;
  mode: Mode;
  role: "variable" | "subprogram" | "statement-function";
  /** Empty for all but arrays. */
  dimensions: readonly number[];
  /** Set even when the dimensions are at fault, so that the array is not then taken for a function. */
  takesSubscripts: boolean;
  inCommon: boolean;
  isDummy: boolean;
  isExternal: boolean;
  /** Whether anything in the program can give it a value. */
  defined: boolean;
  /** For a statement function. */
  argumentCount?: number;
  readonly firstMention: Mention;
}

export interface Mention {
  readonly source: SourceStatement;
  readonly at: number;
}

export interface Label {
  readonly isFormat: boolean;
  referenced: boolean;
  /** Whether a GO TO or an IF leads to it. */
  isBranchTarget: boolean;
}

/** An element lies `offset` words, plus each variable times its stride, below the array's address. */
export interface Subscript {
  readonly offset: number;
  readonly terms: readonly { readonly variable: Name; readonly stride: number }[];
}

export type Operator = "+" | "-" | "*" | "/" | "**";

export interface Variable {
  readonly kind: "name";
  readonly name: Name;
}

export interface Element {
  readonly kind: "element";
  readonly name: Name;
  readonly subscript: Subscript;
  readonly at: number;
}

export interface Call {
  readonly kind: "call";
  readonly name: Name;
  readonly operands: readonly Expression[];
}

export interface Operation {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
  readonly at: number;
}

/** An unsigned integer constant or a simple integer variable: a unit, or a parameter of a DO. */
export type Count = Variable | { readonly kind: "integer"; readonly value: number };

export type Expression =
  | Count
  | { readonly kind: "real"; readonly words: readonly number[] }
  | Element
  | Call
  | Operation
  | { readonly kind: "minus"; readonly operand: Expression };

export interface Loop {
  readonly index: Name;
  readonly first: Count;
  readonly last: Count;
  readonly step?: Count;
}

export type ListItem =
  Variable | Element | { readonly kind: "implied-do"; readonly items: readonly ListItem[]; readonly loop: Loop };

export interface Transfer {
  readonly kind: "transfer";
  readonly verb: "READ" | "WRITE" | "FIND";
  readonly unit: Count;
  /** With neither a format nor a record number, the transfer is unformatted. */
  readonly format?: number;
  readonly record?: Expression;
  readonly items: readonly ListItem[];
}

export type Action =
  | { readonly kind: "assign"; readonly target: Variable | Element; readonly value: Expression }
  | { readonly kind: "define-function"; readonly name: Name; readonly value: Expression }
  | { readonly kind: "format"; readonly words: readonly number[] }
  | { readonly kind: "go-to"; readonly label: number }
  | { readonly kind: "computed-go-to"; readonly labels: readonly number[]; readonly index: Name }
  | { readonly kind: "if"; readonly value: Expression; readonly labels: readonly number[] }
  | { readonly kind: "do"; readonly end: number; readonly loop: Loop }
  | { readonly kind: "halt"; readonly routine: "STOP" | "PAUSE"; readonly display: number }
  | { readonly kind: "position"; readonly routine: "BCKSP" | "REWND" | "EOF"; readonly unit: Count }
  | { readonly kind: "link"; readonly program: string }
  | { readonly kind: "continue" | "return" | "exit" }
  | Call
  | Transfer;

export interface DefinedFile {
  readonly number: number;
  readonly records: number;
  readonly recordWords: number;
  readonly associated: Name;
  readonly firstOfStatement: boolean;
}

/** A variable, or the element that lies `offset` words below an array's address. */
export interface Location {
  readonly name: Name;
  readonly offset: number;
}

export interface Equivalence {
  readonly statement: Statement;
  readonly members: readonly Location[];
}

/** Words that a DATA statement loads, upward from a location. */
export interface InitialValue extends Location {
  readonly statement: Statement;
  readonly words: readonly number[];
}

export interface Subprogram {
  readonly name: Name;
  readonly isFunction: boolean;
  readonly dummies: Name[];
}

/** All that analysis learns. Its tables keep the order of entry, which decides the order in core. */
export interface Program {
  readonly options: Options;
  statements: Statement[];
  readonly names: Map<string, Name>;
  readonly labels: Map<number, Label>;
  /** Keyed by the words, joined. */
  readonly realConstants: Map<string, readonly number[]>;
  readonly integerConstants: Set<number>;
  readonly files: DefinedFile[];
  readonly equivalences: Equivalence[];
  readonly initialValues: InitialValue[];
  /** True even when the FUNCTION or SUBROUTINE statement is at fault. */
  readonly isSubprogram: boolean;
  subprogram?: Subprogram;
}

export function wordsOf(mode: Mode, { extendedPrecision, oneWordIntegers }: Options): number {
  if (mode === "integer" && oneWordIntegers) return 1;
  return extendedPrecision ? 3 : 2;
}

export function elementCount({ dimensions }: Name): number {
  return dimensions.reduce((count, dimension) => count * dimension, 1);
}

export function isArray({ dimensions }: Name): boolean {
  return dimensions.length > 0;
}

export function isSimpleInteger(name: Name): boolean {
  return name.role === "variable" && name.mode === "integer" && !isArray(name);
}

/** An operation is integer only when both of its operands are. */
export function modeOf(expression: Expression): Mode {
  switch (expression.kind) {
    case "integer":
    case "real":
      return expression.kind;
    case "minus":
      return modeOf(expression.operand);
    case "operation":
      return modeOf(expression.left) === "integer" ? modeOf(expression.right) : "real";
    default:
      return expression.name.mode;
  }
}
