import { reject } from "./faults.js";
import type { Program, Statement, StatementKind } from "./program.js";

const Rank = { start: 0, header: 1, type: 2, dimension: 3, common: 4, equivalence: 5, data: 6, executable: 7 } as const;

/** For each specification, the latest that may come before it, and how far it brings the program. */
const SPECIFICATIONS: Partial<Record<StatementKind, readonly [latest: number, reaches: number]>> = {
  FUNCTION: [Rank.start, Rank.header],
  SUBROUTINE: [Rank.start, Rank.header],
  REAL: [Rank.type, Rank.type],
  INTEGER: [Rank.type, Rank.type],
  EXTERNAL: [Rank.executable, Rank.dimension],
  DIMENSION: [Rank.dimension, Rank.dimension],
  COMMON: [Rank.common, Rank.common],
  EQUIVALENCE: [Rank.equivalence, Rank.equivalence],
  DATA: [Rank.data, Rank.header],
  "DEFINE FILE": [Rank.data, Rank.header],
};

const TRANSFERS: readonly StatementKind[] = ["GO TO", "IF", "STOP", "RETURN", "CALL EXIT", "CALL LINK"];

export function isSpecification({ kind }: Statement): boolean {
  return kind in SPECIFICATIONS;
}

/** Whether control never passes from this statement to the next. */
export function isTransfer({ kind }: Statement): boolean {
  return TRANSFERS.includes(kind);
}

/** Checks the order of the statements, enters their numbers, and drops each CONTINUE that has none. */
export function checkOrder(program: Program): void {
  checkReachability(program.statements);
  checkSpecifications(program.statements);
  program.statements = program.statements.filter(({ kind, label }) => kind !== "CONTINUE" || label !== undefined);
  let inOpening = true;
  for (const [index, statement] of program.statements.entries()) {
    inOpening &&= isSpecification(statement) || (statement.fault !== undefined && statement.label === undefined);
    if (inOpening) statement.ordinal = index + 1;
  }
  for (const statement of program.statements) enterLabel(statement, program);
}

function checkSpecifications(statements: readonly Statement[]): void {
  let rank: number = Rank.start;
  for (const statement of statements) {
    const [latest, reaches] = SPECIFICATIONS[statement.kind] ?? [Rank.executable, Rank.executable];
    if (rank > latest) reject(statement, 5);
    if (isSpecification(statement) || statement.kind === "END") statement.label = undefined;
    const endsEquivalences = rank === Rank.equivalence && latest === Rank.data;
    rank = Math.max(rank, endsEquivalences ? Rank.data : reaches);
  }
}

function checkReachability(statements: readonly Statement[]): void {
  let afterTransfer = false;
  for (const statement of statements) {
    const { kind, label } = statement;
    if (kind === "END" || kind === (label === undefined ? "CONTINUE" : "FORMAT")) continue;
    if (afterTransfer && label === undefined) reject(statement, 6);
    afterTransfer = !statement.fault && isTransfer(statement);
  }
}

function enterLabel(statement: Statement, { labels }: Program): void {
  const { label, kind } = statement;
  if (label === undefined) return;
  if (labels.has(label)) {
    reject(statement, 9, `An earlier statement has the number ${label}. Give this one another.`);
    statement.label = undefined;
  } else labels.set(label, { isFormat: kind === "FORMAT", referenced: false, isBranchTarget: false });
}
