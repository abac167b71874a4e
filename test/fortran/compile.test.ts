import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diskBlocksFor, dsfHeaderLength, encodeDsf } from "../../src/formats/dsf.js";
import { encodeReal, listReal } from "../../src/tools/fortran/real-constants.js";
import { randomProgram } from "./random-programs.js";
import { compile, compileLines } from "./support.js";

describe("real constants", () => {
  it.each([
    [".1", false, [0x6666, 0x667d], ".100000E 00"],
    ["1.E10", false, [0x4a81, 0x7ca2], ".100000E 11"],
    ["1.", true, [0x0081, 0x4000, 0x0000], ".100000000E 01"],
    [".99999999999999", true, [0x0080, 0x7fff, 0xffff], ".099999999E 01"],
    ["4294967297.", true, [0x00a1, 0x4000, 0x0000], ".429496729E 10"],
  ])("%s has IBM's words and listing", (text, extended, words, listed) => {
    expect(encodeReal(text, extended)).toEqual(words);
    expect(listReal(words)).toBe(listed);
  });
});

describe("storage", () => {
  const allocations = (source) => {
    const text = compile(`*LIST SYMBOL TABLE;${source}`).listing.join(" ");
    return [...text.matchAll(/(\w+)\([RI][ C]\)=(\w+)/g)].map(([, name, address]) => `${name}=${address}`).join(" ");
  };

  it.each([
    ["*ONE WORD INTEGERS;EQUIVALENCE (K,L);K=1;M=1;$", "K=0000 L=0000 M=0001"],
    ["*ONE WORD INTEGERS;EQUIVALENCE (K,L);1:K=1;M=1;$", "K=0000 L=0000 M=0002"],
    ["*ORIGIN 101;X=1.;I=1;$", "X=0066 I=0068"],
    [
      "DIMENSION A(5),B(5);COMMON C,D;EQUIVALENCE (P,A(3)),(X,Y),(A(1),D),(B(2),P);X=1.;$",
      "C=7FFE D=7FFC P=7FF8 A=7FFC B=7FFA X=0000 Y=0000",
    ],
  ])("is IBM's for %s", (source, expected) => {
    expect(allocations(source)).toBe(expected);
  });
});

describe("what IBM's compiler also accepts", () => {
  it.each([
    ["X=1.;EXTERNAL G;CALL S(G);$", "EXTERNAL G;X=1.;CALL S(G);$"],
    ["1:FORMAT(F8.2T40,A2T3);$", "1:FORMAT(F8.2,T40,A2,T3);$"],
  ])("%s", (source, usual) => {
    expect(compile(source).module.text).toEqual(compile(usual).module.text);
  });

  it("a unit that is in COMMON", () => {
    expect(compile("*IOCS(CARD);COMMON N;WRITE(N,1);1:FORMAT(I5);$").listing).not.toContain("UNREFERENCED STATEMENTS");
  });
});

describe("in Working Storage", () => {
  // Where each piece of text starts, and the count of disk blocks, are from dumps of IBM's object programs.
  it.each([
    [`*ONE WORD INTEGERS;${"I=I;".repeat(100)}$`, [12, 320, 468], 24],
    [`${"X=X;".repeat(60)}$`, [12, 322, 423], 22],
    ["DIMENSION A(200);DATA A/200*1./;$", [12, 320, 466, 470], 24],
    [`*ONE WORD INTEGERS;${"I=I;".repeat(22)}1:FORMAT(//);$`, [12, 118], 6],
    [`*ONE WORD INTEGERS;${"I=I;".repeat(31)}1:FORMAT(//);$`, [12, 158], 9],
  ])("a program is broken and counted as IBM's is (%#)", (source, expectedStarts, blocks) => {
    const words = encodeDsf(compile(source).module);
    const starts = [dsfHeaderLength(words)];
    while (words[starts.at(-1) + 1] > 0) starts.push(starts.at(-1) + words[starts.at(-1) + 1]);
    expect([starts, diskBlocksFor(words.length)]).toEqual([expectedStarts, blocks]);
  });

  it("a program that only links has no constants", () => {
    expect(compile("CALL LINK(NEXT);END").module.length).toBe(4);
  });
});

describe("debug information", () => {
  const { debug } = compile("SUBROUTINE S(N);DIMENSION A(2,3);COMMON K;10:A(N,1)=K;$R");

  it("gives each variable its type and place", () => {
    expect(debug.symbols).toEqual([
      { name: "K", type: "integer", base: "common", address: 0x7ffe, elementWords: 2 },
      { name: "A", type: "real", base: "module", address: 10, elementWords: 2, dimensions: [2, 3] },
      { name: "N", type: "integer", base: "parameter", address: 22, elementWords: 2 },
      { name: "10", type: "label", base: "module", address: 19 },
    ]);
  });

  it("covers the code with the lines that made it", () => {
    expect(debug.lines.map(({ address, length, position }) => [position.line, address, length])).toEqual([
      [1, 14, 5],
      [4, 19, 10],
      [5, 29, 2],
    ]);
  });
});

describe("mutated sources", () => {
  const edit = fc.record({
    card: fc.nat(),
    column: fc.nat(40),
    removed: fc.nat(3),
    inserted: fc.string({ unit: fc.constantFrom(..."(),=+-*/'.0159AEHIXZ $"), maxLength: 3 }),
    move: fc.nat(9),
  });

  it("give either an object program or a positioned error", () => {
    const property = fc.property(fc.nat(999), fc.nat(2), fc.array(edit, { minLength: 1 }), (seed, unit, edits) => {
      const cards = randomProgram(seed).units[unit];
      for (const { card, column, removed, inserted, move } of edits) {
        const at = card % (cards.length - 1);
        cards[at] = cards[at].slice(0, column) + inserted + cards[at].slice(column + removed);
        if (move === 0) cards.unshift(...cards.splice(at, 1));
      }
      const { module, diagnostics } = compileLines(cards);
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      expect(errors.length === 0).toBe(module !== undefined);
      for (const { position, message } of errors) expect(position && message).toBeTruthy();
      if (module) expect(encodeDsf(module).length).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 1130, numRuns: Number(process.env.FORTRAN_MUTANTS ?? 200) });
  });
});
