import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { coreImageHash, encodeCoreImage } from "../../src/formats/core-image.js";
import { moduleHash } from "../../src/formats/dsf.js";
import { bundledCartridgePath } from "../../src/host/package-files.js";
import { buildCoreLoad } from "../../src/tools/linker/build.js";
import { NO_RECORDS } from "../../src/tools/linker/load-request.js";
import { librarySystem } from "../../src/tools/linker/load-systems.js";
import { newCartridge } from "../../src/tools/storage/direct.js";
import { cartridgeAt, runOurs } from "../support/jobs.js";
import { asmStep, assembled, compiled, libfRoutine, mainline, stored, subroutine, xeqStep } from "./support.js";

const standIn = (level) => ({ ...assembled(`ILS 0${level}; DC /0033; DC 0; END`), subtype: 1 });
const SYSTEM = { ILS02: standIn(2), ILS04: standIn(4), FLIPR: assembled("ENT FLIPR; FLIPR:BSS 20; END") };

function build(main, routines = {}, request = {}) {
  const modules = Object.entries(routines).map(([name, text]) => [
    name,
    typeof text === "string" ? assembled(text) : text,
  ]);
  const system = librarySystem(new Map([...Object.entries(SYSTEM), ...modules]), 16384);
  return buildCoreLoad({ mainline: typeof main === "string" ? assembled(main) : main, ...request }, system);
}

const locals = (...names) => ({ records: { ...NO_RECORDS, locals: [{ mainline: "", names }] } });
const codes = ({ listing }) => listing.map((line) => line.slice(0, 4));

describe("the core load builder", () => {
  it("relocates modules, and joins them through the transfer vector", () => {
    const { image } = build(mainline("CALL A; LIBF B"), { A: subroutine("A"), B: libfRoutine("B") });
    const program = [0x1000, 0x4480, 0x3fff, 0x4377, 0x6038, 0, 0, 0x4c80, 0x204, 0, 0x1000, 0x4c80, 0x3ff5, 0];
    expect([...image.program]).toEqual(program);
    expect([...image.vector]).toEqual([0, 0x4c00, 0x208, 0, 0, 0, 0, 0, 0, 0, 0x204]);
    expect(image.header).toMatchObject({ executionAddress: 0x1fe, xr3: 0x3f7e, wordCount: 55, vectorLength: 11 });
  });

  it("says where each module is, and why", () => {
    const inner = assembled(subroutine("B"));
    const { placements } = build(mainline("CALL A"), { A: subroutine("A", "CALL B"), B: inner }, locals("A"));
    expect(placements.map(({ name, reason, overlay }) => [name, reason, overlay])).toEqual([
      ["", "the mainline", undefined],
      ["B", "called by A", undefined],
      ["FLIPR", "needed to read overlays", undefined],
      ["A", "named on a control record", "LOCAL A"],
    ]);
    expect(placements[1]).toMatchObject({ hash: moduleHash(inner), address: 0x202, relocation: 0x202, length: 4 });
  });

  it("keeps the text beyond an ORG that leads back before the END", () => {
    const { image } = build("ABS; ORG /500; START:EXIT; ORG /600; DC 7; ORG /550; DC 1; END START");
    expect(image.program[0x100]).toBe(7);
  });

  it("tells how to add a routine that IBM's library never had", () => {
    const main = compiled("      I=MOD(7,2)+IARR(1)\n      CALL EXIT\n      END\n");
    const [mod, array] = build(main).diagnostics.map(({ message }) => message);
    expect(mod).toContain("decks/site-routines.job");
    expect(array).toMatch(/\*STORE +WS +UA +IARR.*no DIMENSION/);
  });

  it("names the site routines of the mainline's precision", () => {
    const main = compiled("*EXTENDED PRECISION\n      X=TAN(1.)\n      CALL EXIT\n      END\n");
    expect(build(main).diagnostics[0].message).toContain("decks/site-routines-extended.job");
  });

  it("warns of a chain between LOCALs that R 17 misses", () => {
    const routines = { A: subroutine("A", "CALL MID"), MID: subroutine("MID", "CALL B"), B: subroutine("B") };
    expect(codes(build(mainline("CALL A"), routines, locals("A", "B")))).toEqual(["R 17", "R 18"]);
    const missed = build(mainline("CALL MID; CALL A"), routines, locals("A", "B"));
    expect(missed.image).toBeDefined();
    expect(missed.diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining("LOCAL B") }]);
  });

  it("refuses more names than the load table holds", () => {
    const calls = Array.from({ length: 376 }, (_, index) => `CALL N${index}`).join(";");
    expect(codes(build(mainline(calls)))).toEqual(["R 07", "R 18"]);
  });

  it("gives an image or a message for any module", () => {
    const word = fc.nat(0xffff);
    const size = fc.oneof(fc.nat(40), word);
    const name = fc.constantFrom("A", "B", "DISK1", "ILS02", "FLIPR");
    const item = fc.oneof(
      fc.record({ kind: fc.constantFrom("absolute", "relocatable"), value: word }),
      fc.record({ kind: fc.constantFrom("libf", "call", "dsa"), name }),
    );
    const module = (types, entry) =>
      fc.record({
        type: fc.constantFrom(...types),
        subtype: fc.constantFrom(0, 1, 2, 3, 8),
        precision: fc.constantFrom(0, 0x81),
        length: size,
        commonLength: fc.oneof(fc.constant(0), size),
        workAreaLength: fc.constant(0),
        fileWord: fc.nat(2),
        entries: fc.tuple(fc.record({ name: fc.constant(entry), address: size })),
        levels: fc.array(fc.constantFrom(2, 4, 9), { maxLength: 1 }),
        text: fc.array(fc.record({ address: size, items: fc.array(item, { maxLength: 3 }) }), { maxLength: 2 }),
      });
    const sub = (entry) => module([3, 4, 5, 6], entry);
    const property = fc.property(module([1, 2, 2], ""), sub("A"), sub("B"), fc.boolean(), (main, A, B, local) => {
      const { image, listing } = build(main, { A, B }, local ? locals("A") : {});
      if (image) expect(encodeCoreImage(image).length).toBeGreaterThan(0);
      else expect(listing.at(-1)).toMatch(/^R 18/);
    });
    fc.assert(property, { seed: 1130, numRuns: 800 });
  });
});

describe("the builder under the monitor", () => {
  it("points at the card that calls a missing routine, and at the column of a bad record", () => {
    const deck = `// JOB\n${asmStep(mainline("CALL NONE"))}// XEQ\n// JOB\n${xeqStep(["*FILES(1,A,8000)"])}`;
    expect(runOurs(deck).diagnostics).toMatchObject([
      { code: "R 16", position: { line: 4 }, card: expect.stringContaining("CALL    NONE") },
      { code: "M 27", position: { line: 10, column: 12 } },
    ]);
  });

  it("finds the placements of a stored core image when it is run", () => {
    const store = "// DUP\n*STORECI    WS  UA  IMAGE\n";
    const other = `${asmStep(mainline())}// XEQ\n`;
    const deck = `// JOB\n${stored("MYA", subroutine("MYA"))}${asmStep(mainline("CALL MYA"))}${store}${other}// XEQ IMAGE\n`;
    expect(runOurs(deck).station.programs.describe(0x202)).toBe("/0202 (deck:4)");
  });

  it("maps a file on another drive without its drive code", () => {
    const cartridges = [cartridgeAt(bundledCartridgePath()), newCartridge(0x2222)];
    const program = asmStep(mainline("", "F:FILE 1,3,320,U,K; K:DC 0"));
    const { printer } = runOurs(`// JOB    1234 2222\n${program}${xeqStep(["*FILES(1,,2222)"])}`, { cartridges });
    expect(printer).toContain("    1 0000  0003  2222  1018\n");
  });

  it("tells images apart by their hash", () => {
    const [one, other] = ["DC 1", "DC 2"].map((body) => coreImageHash(encodeCoreImage(build(mainline(body)).image)));
    expect(one).not.toBe(other);
  });

  it("hands the caller's registers and indicators to a LOCAL", () => {
    const show = "STD.L /3000; STX.L1 /3002; STX.L2 /3003; STS.L /3004";
    const set = "LDX.1 11; LDX.2 22; LDD K; LDS 2; CALL MYA; WAIT; K:DEC 65538";
    const deck = `// JOB\n${stored("MYA", subroutine("MYA", show))}${asmStep(mainline(set))}${xeqStep(["*LOCAL,MYA"])}`;
    const { machine } = runOurs(deck, { onWait: "stop" }).station;
    expect([0, 1, 2, 3, 4].map((offset) => machine.read(0x3000 + offset) & 0xff)).toEqual([1, 2, 11, 22, 2]);
  });

  it("computes the same with no SOCALs, with two and with three", () => {
    const job = (words) => `// JOB
// FOR
*IOCS(1132 PRINTER,DISK)
*ONE WORD INTEGERS
      DIMENSION N(${words})
      DEFINE FILE 1(3,4,U,K)
      DO 1 I=1,3
      N(I)=I
      X=SQRT(FLOAT(N(I)))*EXP(1.0)+SIN(0.5)
      WRITE(1'I) X
      READ(1'I) Y
      Z=ALOG(Y)
    1 WRITE(3,2) Y,Z
    2 FORMAT(' RESULT',2F9.4)
      CALL EXIT
      END
// XEQ       L
`;
    const figure = (printer, code) => Number.parseInt(new RegExp(`${code}  (\\w{4})`).exec(printer)[1], 16);
    const results = (printer) => printer.match(/RESULT.*/g);
    const plain = runOurs(job(10)).printer;
    const full = 10 + figure(plain, "R 41");
    const two = runOurs(job(full + 50)).printer;
    const three = runOurs(job(full + 50 + figure(two, "R 41") + 50)).printer;
    expect(results(plain)).toEqual([
      "RESULT   3.1977   1.1624",
      "RESULT   4.3236   1.4641",
      "RESULT   5.1876   1.6462",
    ]);
    expect([two.includes("SOCAL 2"), two.includes("SOCAL 3"), three.includes("SOCAL 3")]).toEqual([true, false, true]);
    expect([results(two), results(three)]).toEqual([results(plain), results(plain)]);
  });
});
