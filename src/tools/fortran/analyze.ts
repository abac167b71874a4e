import { classify, WITH_REAL_CONSTANTS } from "./classify.js";
import { compileData } from "./data.js";
import { declare, forEachOfKind } from "./declarations.js";
import { defineFile } from "./define-file.js";
import { attempt } from "./faults.js";
import { checkFlow } from "./flow.js";
import { compileFormat } from "./format.js";
import { enterOperands, enterRealConstants, monitorCall } from "./operands.js";
import { checkOrder } from "./order.js";
import type { Program } from "./program.js";
import type { SourceProgram } from "./source-reader.js";
import { parseEquivalence, parseStatement } from "./statement-parser.js";

/**
 * Checks a program that ends with END, and gives each sound statement its action. A statement keeps the first fault
 * found in it, so the passes run in the order of IBM's.
 */
export function analyze({ options, statements: sources }: Pick<SourceProgram, "options" | "statements">): Program {
  const statements = sources.map((source, index) => classify(source, options, index === 0));
  const program: Program = {
    options,
    statements,
    names: new Map(),
    labels: new Map(),
    realConstants: new Map(),
    integerConstants: new Set(),
    files: [],
    equivalences: [],
    initialValues: [],
    isSubprogram: statements.some(({ kind }) => kind === "FUNCTION" || kind === "SUBROUTINE"),
  };
  checkOrder(program);
  declare(program);
  forEachOfKind(program, [...WITH_REAL_CONSTANTS, "DATA"], enterRealConstants);
  forEachOfKind(program, ["DEFINE FILE"], defineFile);
  forEachOfKind(program, ["CALL EXIT", "CALL LINK"], monitorCall);
  enterOperands(program);
  forEachOfKind(program, ["DATA"], compileData);
  forEachOfKind(program, ["FORMAT"], compileFormat);
  forEachOfKind(program, ["EQUIVALENCE"], parseEquivalence);
  for (const statement of program.statements) attempt(statement, () => parseStatement(statement, program));

  checkFlow(program);
  return program;
}
