import { describe, expect, test } from "vitest";
import { hex } from "../../src/codes/words.js";
import { cardText } from "../../src/formats/card.js";
import { parseTextDeck } from "../../src/formats/deck.js";
import { runOurs } from "../support/jobs.js";
import { job, plottingInto, programOutput } from "./fortran-job.mjs";

const lines = (result) =>
  programOutput(result)
    .trim()
    .split(/\n+/)
    .map((line) => line.trim().replace(/ +/g, " "));
/** Without the last, which is for more cards. */
const waitCodes = ({ waits }) => waits.slice(0, -1).map(({ acc }) => hex(acc));
const printing = (statements, devices = "1132 PRINTER") => job([`*IOCS(${devices})`, "*ONE WORD INTEGERS"], statements);

describe("formatted I/O", () => {
  test("a number writes its digits and sign, and leaves the rest of its field", () => {
    const deck = printing(["I=1", "X=-.125", "WRITE(3,1) I,X", "1 FORMAT(' ABCDEFGHIJ',T2,I4,I5)"]);
    const result = runOurs(deck);
    expect(lines(result)).toEqual(["AB 1EFG-0J"]);
    expect(waitCodes(result)).toEqual(["F009"]);
  });

  test.each([
    ["1.5+2", "0.15000E 03", []],
    ["123456789012345678901234", "0.12345E 24", []],
    ["1E1.", "0.00000E 00", ["F007"]],
    ["1E1-1", "0.00000E 00", ["F005"]],
    ["1E--1", "0.00000E 00", ["F006"]],
    ["2E38", "0.00000E 00", ["F004"]],
  ])("reads %s", (field, value, codes) => {
    const statements = ["READ(2,1) X", "1 FORMAT(E30.0)", "WRITE(3,2) X", "2 FORMAT(E13.5)"];
    const result = runOurs(job(["*IOCS(CARD,1132 PRINTER)"], statements, [field.padStart(30)]));
    expect([lines(result), waitCodes(result)]).toEqual([[value], codes]);
  });

  test.each([
    ["I2/I2", 1],
    ["I2//I2", 2],
    ["I2/", 2],
    ["I2/1X,I2", 2],
    ["3(I2/)", 2],
  ])("one item under (%s) makes %d records", (format, records) => {
    const { typewriter } = runOurs(printing(["I=1", "WRITE(1,1) I", `1 FORMAT(${format})`], "TYPEWRITER"));
    expect(typewriter.match(/\n/g)).toHaveLength(records);
  });

  test("the extended logarithm works", () => {
    const statements = ["X=ALOG(6.)", "Y=2.**.5", "WRITE(3,1) X,Y", "1 FORMAT(2F12.7)"];
    const result = runOurs(job(["*IOCS(1132 PRINTER)", "*EXTENDED PRECISION"], statements));
    expect(lines(result)).toEqual(["1.7917594 1.4142135"]);
  });
});

describe("function faults", () => {
  test("FCTST clears them, and sets its first argument last", () => {
    const calls = ["X=SQRT(-1.)", "CALL FCTST(I,J)", "CALL FCTST(K,K)", "WRITE(3,1) I,J,K", "1 FORMAT(3I3)"];
    expect(lines(runOurs(printing(calls)))).toEqual(["1 4 2"]);
  });

  test("the arctangent of the largest reals is right, though IBM's is not", () => {
    const calls = ["X=ATAN(1.E38)", "Y=ATAN(-1.E38*9.)", "WRITE(3,1) X,Y", "1 FORMAT(2F9.5)"];
    expect(lines(runOurs(printing(calls)))).toEqual(["1.57079 -1.57079"]);
  });
});

describe("drivers", () => {
  const stars = ["WRITE(U,1)", "1 FORMAT(1X,120(1H*)/' A B'/'+   C')"];

  test.each([
    ["1132", 3, ""],
    ["1403", 5, ""],
    ["1132", 3, `${" ".repeat(55)}1\n*EQUAT(PRNTZ,PRTZ2)`],
  ])("the %s prints a full line of one character, and overprints (%#)", (printer, unit, equate) => {
    const deck = printing(
      stars.map((text) => text.replace("U,", `${unit},`)),
      `${printer} PRINTER`,
    );
    expect(lines(runOurs(deck.replace("// JOB", `// JOB${equate}`)))).toEqual(["*".repeat(120), "A BC"]);
  });

  const copy = (from, to) => ["DIMENSION A(2)", `READ(${from},1) A`, `WRITE(${to},1) A`, "1 FORMAT(2A4)"];

  test("the keyboard echoes, and takes a character that FORTRAN lacks as an asterisk", () => {
    const { typewriter } = runOurs(printing(copy(6, 1), "KEYBOARD,TYPEWRITER"), { keyboard: "HI #1:\n" });
    expect(typewriter).toBe("\nHI #1*\nHI #1*  ");
  });

  test("paper tape is read and punched with its shifts", () => {
    const tape = Uint8Array.of(0x7f, 0x01, 0x0e, 0x61, 0x01, 0xdd);
    const { punchedTape } = runOurs(printing(copy(4, 4), "PAPER TAPE"), { tape });
    expect([...punchedTape]).toEqual([0x6e, 0x01, 0x0e, 0x61, 0x01, 0x6e, 0x10, 0x10, 0x10, 0x10, 0x10, 0xdd]);
  });

  test("the 2501 reads while the 1442 punches", () => {
    const { cards } = parseTextDeck("COPY ME\n\n", "data");
    const prepare = (station) => station.apply({ kind: "load-cards", reader: "2501", cards });
    const deck = `${printing(copy(8, 9), "2501 READER,1442 PUNCH")}\n\n`;
    const { punched } = runOurs(deck, { prepare, blankCards: true });
    expect(punched.map((card) => cardText(card).trim())).toEqual(["COPY ME"]);
  });

  test("every letter and digit has a glyph of its own, within its cell", () => {
    const moves = [];
    const text = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    runOurs(
      printing(["CALL FCHAR(0.,0.,.2,.3,0.)", "WRITE(7,1)", `1 FORMAT('${text}')`], "PLOTTER"),
      plottingInto(moves),
    );
    const inked = moves.filter(({ penDown }) => penDown);
    const glyphs = [...text].map((_, cell) => inked.filter(({ x }) => Math.floor(x / 20) === cell));
    expect(new Set(glyphs.map((points) => `${points.map(({ x, y }) => [x % 20, y])}`)).size).toBe(text.length);
    expect(glyphs.map((points) => Math.max(...points.map(({ y }) => y)))).toEqual([...text].map(() => 30));
  });
});

describe("files", () => {
  const tapeFile = "// DUP\n*DEFINE FIXED AREA        0005\n*DFILE          FX  $$$$$ 0004\n// FOR";
  const unformatted = (statements) =>
    runOurs(printing([...statements, "9 FORMAT(4I6)"], "UDISK,1132 PRINTER").replace("// FOR", () => tapeFile));

  test("unformatted records span sectors, and are stepped over whole", () => {
    const result = unformatted([
      "DIMENSION K(400),L(3)",
      "DO 1 I=1,400",
      "1 K(I)=I",
      "WRITE(10) K",
      "WRITE(10) K(7),K(8)",
      "END FILE 10",
      "BACKSPACE 10",
      "BACKSPACE 10",
      "BACKSPACE 10",
      "READ(10) I",
      "READ(10) L,I",
      "WRITE(3,9) I,L",
      "REWIND 10",
      "READ(10) (J,N=1,399),I",
      "WRITE(3,9) I,J",
    ]);
    expect([lines(result), waitCodes(result)]).toEqual([["1 7 8 0", "400 399"], ["F021"]]);
  });

  test("a READ past a record that fills its sector waits with F022, and leaves the other items alone", () => {
    const result = unformatted([
      "DATA I,J,L/1,2,3/",
      "WRITE(10) (I,N=1,318)",
      "WRITE(10) I",
      "REWIND 10",
      "READ(10) (K,N=1,318),J,L",
      "READ(10) M",
      "WRITE(3,9) K,J,L,M",
    ]);
    expect([lines(result), waitCodes(result)]).toEqual([["1 2 3 1"], ["F022"]]);
  });

  test("unformatted I/O stops at the end of its file, and refuses any unit but 10", () => {
    const result = unformatted(["N=9", "REWIND N", "DO 1 I=1,9", "WRITE(10) I", "1 WRITE(3,9) I"]);
    expect([lines(result), waitCodes(result)]).toEqual([
      ["1", "2", "3", "4"],
      ["F020", "F023"],
    ]);
  });

  test("the word at the top of COMMON passes through every kind of I/O", () => {
    const deck = printing(
      [
        "COMMON K",
        "DEFINE FILE 1(1,8,U,N)",
        "READ(2,9) K",
        "WRITE(1'1) K",
        "K=0",
        "READ(1'1) K",
        "WRITE(10) K",
        "K=0",
        "REWIND 10",
        "READ(10) K",
        "WRITE(3,9) K",
        "9 FORMAT(1X,A2)",
      ],
      "CARD,DISK,UDISK,1132 PRINTER",
    );
    const result = runOurs(`${deck.replace("// FOR", () => tapeFile)} OK\n`);
    expect([lines(result), waitCodes(result)]).toEqual([["OK"], []]);
  });

  test("FIND passes a bad record, and a record shorter than its item stops the program", () => {
    const statements = ["DEFINE FILE 1(3,1,U,N)", "FIND(1'4)", "WRITE(3,9) N", "9 FORMAT(I4)", "READ(1'1) X"];
    const result = runOurs(printing(statements, "DISK,1132 PRINTER"));
    expect([lines(result), waitCodes(result)]).toEqual([["4"], ["F105"]]);
  });
});
