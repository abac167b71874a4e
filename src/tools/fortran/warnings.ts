// Things that IBM's compiler accepts in silence, and that seldom do what was meant.
import type { Diagnostic } from "../../formats/diagnostic.js";
import { findUnit, LAST_COLUMN } from "./control-records.js";
import type { Generation } from "./generate.js";
import { wrongUnitHint } from "./hints.js";
import type { Expression, Program, Statement, Transfer } from "./program.js";
import { LABEL_COLUMNS, placeOf, placeOfCard, type SourceProgram } from "./source-reader.js";

type Place = Pick<Diagnostic, "position" | "card">;

const warning = (message: string, place: Place): Diagnostic => ({ severity: "warning", message, ...place });

const STATEMENT_IN_COLUMN_1 =
  /^(CALL +[A-Z][A-Z\d]{0,4} *(\(.*\))?|CONTINUE|COMMON +[A-Z\d(),]+|C[A-Z\d]{0,4} *= *\S+)$/;

/** Columns 73-80 may hold a name and a sequence number, but hardly an operator or a parenthesis. */
const OVERRUN = /^.{72}.*[()=+*/,']|^.{71}[A-Z.]{2}[A-Z. ]*$/;

export function warningsOf(source: SourceProgram, program: Program, { staleUses }: Generation): Diagnostic[] {
  const ignored = source.ignored.map((card) => {
    return warning("This control record is not understood, and is ignored. Check its spelling.", placeOfCard(card, 1));
  });
  const hidden = source.comments
    .filter(({ text }) => STATEMENT_IN_COLUMN_1.test(text.trimEnd()))
    .map((card) =>
      warning("The C in column 1 makes this a comment. A statement starts in column 7.", placeOfCard(card, 1)),
    );
  const swallowed = program.statements
    .flatMap(({ fault, source }) => (fault ? [] : source.cards.slice(1)))
    .filter(({ text }) => /[A-Z]/.test(text.slice(0, LABEL_COLUMNS)))
    .map((card) =>
      warning(
        "Column 6 makes this a continuation of the card before. A statement starts in column 7.",
        placeOfCard(card, LABEL_COLUMNS + 1),
      ),
    );
  const overruns = source.statements
    .flatMap(({ cards }) => cards)
    .filter(({ text }) => OVERRUN.test(text))
    .map((card) =>
      warning(
        "Text past column 72 is ignored. Continue on a card with a mark in column 6.",
        placeOfCard(card, LAST_COLUMN + 1),
      ),
    );
  const stale = staleUses.map(({ statement, element: { name, at }, variable }) => {
    const message =
      `This element of ${name.text} is found with an earlier value of ${variable.text}, as IBM's compiler does not ` +
      `notice the change. Put ${variable.text}=${variable.text} before the statement.`;
    return warning(message, placeOf(statement.source, at));
  });
  return [
    ...ignored,
    ...hidden,
    ...swallowed,
    ...overruns,
    ...program.statements.flatMap((s) => statementWarnings(s, program)),
    ...stale,
  ];
}

function statementWarnings({ action, source }: Statement, program: Program): Diagnostic[] {
  if (!action) return [];
  if (action.kind === "transfer") {
    const message = unitWarning(action, program);
    return message ? [warning(message, placeOf(source))] : [];
  }
  if (action.kind === "assign" && /^ *DO +\d+ +[A-Z]/.test(source.text)) {
    return [
      warning(`This sets the variable ${action.target.name.text}. A DO needs a comma: DO 10 I=1,5.`, placeOf(source)),
    ];
  }
  if (action.kind !== "call" && !("value" in action)) return [];
  const expression = action.kind === "call" ? action : action.value;
  return surprises(expression).map(({ at, message }) => warning(message, placeOf(source, at)));
}

function surprises(expression: Expression): { at?: number; message: string }[] {
  if (expression.kind === "minus") return surprises(expression.operand);
  if (expression.kind === "call") {
    const { name, operands } = expression;
    const message = `A call does not say how many arguments it has, so ${name.text} takes two. Nest the calls.`;
    return /^A?M(AX|IN)[01]$/.test(name.text) && name.role === "subprogram" && operands.length > 2
      ? [{ message }]
      : operands.flatMap(surprises);
  }
  if (expression.kind !== "operation") return [];
  const { operator, left, right, at } = expression;
  if (operator === "/" && left.kind === "integer" && right.kind === "integer" && left.value < right.value) {
    return [
      { at, message: `${left.value}/${right.value} divides integers, and gives 0. Add decimal points for a fraction.` },
    ];
  }
  return [left, right].flatMap(surprises);
}

function unitWarning({ verb, unit, format }: Transfer, { options, isSubprogram }: Program): string | undefined {
  if (format === undefined || unit.kind !== "integer") return undefined;
  const known = findUnit(unit.value);
  const wrong = wrongUnitHint(verb, unit.value);
  if (wrong || !known || isSubprogram || options.devices.includes(known.device)) return wrong;
  return `Unit ${known.unit} is not set up, so this will stop with F001. Add *IOCS(${known.spelling}).`;
}
