// Where the listing says that an error is. IBM's compiler counts at three different stages, by which it has discarded
// more and more of the specifications, so the same statement can get different counts.
import { zeroPadded } from "../../codes/words.js";
import { errorCode } from "./messages.js";
import { isSpecification } from "./order.js";
import type { Program, Statement, StatementKind } from "./program.js";

const LABEL_WIDTH = 5;
const LAST_ERROR_OF_ORDER = 6;
/** The specifications that outlast the first count. */
const KEPT: readonly StatementKind[] = ["EQUIVALENCE", "DATA", "DEFINE FILE"];

/** The lines under INVALID STATEMENTS. Each gives the last statement number, and a count of statements from there. */
export function invalidStatements({ statements }: Program): string[] {
  const earlyCounts = countBeforeFirstLabel(statements);
  const lines: string[] = [];
  let label = "00000";
  let count = 0;
  for (const statement of statements) {
    const { fault, kind } = statement;
    if (isDiscarded(statement) || (kind === "EQUIVALENCE" && !fault)) continue;
    if (statement.label !== undefined) [label, count] = [String(statement.label), 0];
    else if (fault) count = truePlace(statement) ?? earlyCounts.get(statement) ?? count + 1;
    else count++;
    if (!fault) continue;
    const place = count > 0 ? `${label.padEnd(LABEL_WIDTH)}+${zeroPadded(count, 3)}` : label;
    lines.push(` ${errorCode(fault.code)} ERROR AT STATEMENT NUMBER ${place}`);
  }
  return lines;
}

function isDiscarded(statement: Statement): boolean {
  return !statement.fault && isSpecification(statement) && !KEPT.includes(statement.kind);
}

/** Whether a statement is still whole when the opening specifications are counted. */
function isKept({ kind, fault }: Statement): boolean {
  return KEPT.includes(kind) && (!fault || fault.code > LAST_ERROR_OF_ORDER);
}

/** An error that is found early, among the opening specifications, shows its true place. */
function truePlace(statement: Statement): number | undefined {
  return isKept(statement) ? undefined : statement.ordinal;
}

/** Discarded specifications count only if a kept one comes next. The start of a loop's body ends this as a label does. */
function countBeforeFirstLabel(statements: readonly Statement[]): Map<Statement, number> {
  const counts = new Map<Statement, number>();
  let count = 0;
  for (const [index, statement] of statements.entries()) {
    if (statement.label !== undefined || statements[index - 1]?.action?.kind === "do") break;
    if (!isDiscarded(statement)) counts.set(statement, ++count);
    else if (!statement.ordinal || isKept(statements[index + 1])) count = statement.ordinal ?? 0;
  }
  return counts;
}
