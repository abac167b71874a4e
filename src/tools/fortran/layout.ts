import { roundUpToEven } from "../../codes/words.js";
import { itemLength } from "../../formats/object-module.js";
import type { CodeItem, GeneratedCode, Mark } from "./code.js";
import { type Name, type Program, type Statement, wordsOf } from "./program.js";
import type { Storage } from "./storage.js";

/** Where the constants and the code lie, counting from the start of the program. */
export interface Layout {
  readonly realConstants: ReadonlyMap<string, number>;
  readonly integerConstants: ReadonlyMap<number, number>;
  readonly codeStart: number;
  /** In order of address. */
  readonly marks: ReadonlyMap<Mark, number>;
  /** The words that refer to each dummy. */
  readonly dummyUses: ReadonlyMap<Name, readonly number[]>;
  readonly statements: readonly { readonly statement: Statement; readonly address: number }[];
  readonly codeEnd: number;
  /** Rounded up to even. */
  readonly length: number;
}

export function layOut(program: Program, { items }: GeneratedCode, { variablesLength }: Storage): Layout {
  const { options, names, labels, statements } = program;
  const realWords = wordsOf("real", options);
  const realConstants = number(program.realConstants.keys(), variablesLength, realWords);
  const integerStart = variablesLength + realConstants.size * realWords;
  const integerConstants = number(program.integerConstants, integerStart, 1);
  const links = statements.filter(({ kind }) => kind === "CALL LINK");
  const tableIsEmpty = names.size + labels.size + realConstants.size + integerConstants.size + links.length === 0;
  // IBM's compiler packs the integers, but leaves room as if each were the size of a variable.
  const codeStart = integerStart + (tableIsEmpty ? 1 : integerConstants.size) * wordsOf("integer", options);
  const code = layOutCode(items, codeStart);
  return { realConstants, integerConstants, codeStart, ...code, length: roundUpToEven(code.codeEnd) };
}

function number<Key>(keys: Iterable<Key>, start: number, stride: number): Map<Key, number> {
  return new Map([...keys].map((key, index) => [key, start + index * stride]));
}

function dummyOf(item: CodeItem): Name | undefined {
  return item.kind === "address" && item.place.kind === "name" && item.place.name.isDummy ? item.place.name : undefined;
}

function layOutCode(
  items: readonly CodeItem[],
  start: number,
): Pick<Layout, "marks" | "dummyUses" | "statements" | "codeEnd"> {
  const useCounts = new Map<Name | undefined, number>();
  for (const dummy of items.map(dummyOf)) useCounts.set(dummy, (useCounts.get(dummy) ?? 0) + 1);
  const marks = new Map<Mark, number>();
  const dummyUses = new Map<Name, number[]>();
  const statements: Layout["statements"][number][] = [];
  let address = start;
  for (const item of items) {
    const dummy = dummyOf(item);
    if (dummy && !dummyUses.get(dummy)?.push(address)) dummyUses.set(dummy, [address]);
    if (item.kind === "mark") marks.set(item.mark, address);
    else if (item.kind === "statement") statements.push({ statement: item.statement, address });
    else if (item.kind === "uses") address += useCounts.get(item.dummy) ?? 0;
    else address += item.kind === "address" ? 1 : itemLength(item);
  }
  return { marks, dummyUses, statements, codeEnd: address };
}
