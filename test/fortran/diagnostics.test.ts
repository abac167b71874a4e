import { describe, expect, it } from "vitest";
import { compile } from "./support.js";

const messages = (source) => compile(source).diagnostics.map(({ message }) => message);

describe("what newcomers type", () => {
  it.each([
    ["X=1.;IF(X.GT.1.) GO TO 1;1:STOP;END", /no logical IF/],
    ["X=1.;IF(X>1.) X=2.;$", /no logical IF/],
    ["X=1.;IF(X.GT.1.) THEN;$", /no block IF/],
    ["AMOUNT=1.;$", /AMOUNT is too long/],
    ["WRITE(3,1);1:FORMAT(' HI');$", /put \*IOCS\(1132 PRINTER\) before/],
    ["*IOCS(1132 PRINTER);WRITE(6,1);1:FORMAT(' HI');$", /Unit 6 is the keyboard.*unit 3/],
    ["*IOCS(CARD);READ(5,1) I;1:FORMAT(I5);$", /Unit 5 is the 1403 printer.*unit 2/],
    ["*IOCS(CARD);WRITE(3,1);1:FORMAT(' HI');$", /F001. Add \*IOCS\(1132 PRINTER\)/],
    ["~X = 1.;$", /starts in column 7/],
    ["Y=2.;~X = 1.;$", /continuation of the card before.*starts in column 7/],
    ["WRITE(6,1);1:FORMAT(' HI');$", /No \*IOCS.*Unit 6 is the keyboard.*unit 3/],
    ["1:IF(MAX0(1,2,3)) 1,1,1;END", /MAX0 takes two/],
    ["CALL S(1/2);$", /1\/2 divides integers/],
    ["~CALL EXIT;$", /makes this a comment/],
    ["X=1.;~END", /END is not seen/],
    ["X=1.", /has no END/],
    ["PRINT *,'HI';$", /only READ and WRITE/],
    ["*IOCS(CARD);WRITE(*,*) X;$", /unit number and a numbered FORMAT/],
    ["*IOCS(CARD);READ(2,1,END=9) X;1:FORMAT(F5.1);9:STOP;END", /no END=/],
    ["DO I=1,5;$", /DO 10 I=1,N/],
    ["DO 1 I=5,1,-1;1:CONTINUE;$", /counts upward/],
    ["DO 10 K=1.5;$", /sets the variable DO10K/],
    ["X=1/2*3.;$", /1\/2 divides integers/],
    ["I=MAX0(1,2,3);$", /MAX0 takes two/],
    ["*LIST EVERYTHING;$", /not understood/],
    ["~C NOTE;*IOCS(CARD);$", /comes before all statements and comments/],
    [`~      X=1.${" ".repeat(60)}+ABCD*;$`, /past column 72/],
    ["X=Y;$", /Y is never given a value/],
  ])("%s", (source, sentence) => {
    expect(messages(source).join("\n")).toMatch(sentence);
  });

  it("does not blame the declarations that follow a PROGRAM statement", () => {
    expect(messages("PROGRAM P;REAL K;K=1;$")).toEqual([expect.stringMatching(/no PROGRAM statement/)]);
  });

  it("points to the card and column, on a continuation too", () => {
    const [{ position, card }] = compile("X=1.;~     1+ 2.*/3.;$").diagnostics;
    expect(position).toEqual({ file: "test.f", line: 2, column: 12 });
    expect(card.trimEnd()).toBe("     1+ 2.*/3.");
  });
});

describe("stale subscripts", () => {
  const loop = "DIMENSION K(4);DO 1 I=1,3;K(I)=I;1:CONTINUE";

  it.each([
    [`${loop};M=K(I);$`],
    ["*IOCS(CARD);DIMENSION K(4);READ(2,1)(K(I),I=1,3);1:FORMAT(I5);M=K(I);$"],
    ["DIMENSION K(4);EQUIVALENCE (I,J);I=1;K(I)=1;J=2;M=K(I);$"],
  ])("are compiled, with a warning: %s", (source) => {
    const { module, diagnostics } = compile(source);
    expect(module).toBeDefined();
    expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringMatching(/earlier value of I/) }]);
  });

  it("are cured as the warning says", () => {
    expect(messages(`${loop};I=I;M=K(I);$`)).toEqual([]);
  });
});
