import { describe, expect, it } from "vitest";
import { EXPLANATIONS } from "../../src/tools/fortran/messages.js";
import { compile } from "./support.js";

/** The entries under UNREFERENCED STATEMENTS, UNDEFINED VARIABLES and INVALID STATEMENTS. */
function complaints({ listing }) {
  return listing
    .slice(listing.findIndex((line) => /^(UNREFERENCED|UNDEFINED|INVALID) /.test(line)))
    .filter((line) => line.startsWith(" "))
    .map((line) => line.replace(" ERROR AT STATEMENT NUMBER", "").replace(/ +/g, " ").trim())
    .join(" / ");
}

const repeated = (text, count, separator) => Array(count).fill(text).join(separator);

describe("faulty programs", () => {
  // The expected entries are those that IBM's compiler printed.
  it.each([
    ["X=1.;~  A   X=2.;$", "C 01 00000+002"],
    ["X=1.;IF(X)-1.)1,2,3;1:X=1.;2:X=1.;3:X=1.;$", "C 37 00000+002"],
    ["I=1;GOTO 1,2;1:X=1.;2:X=1.;$", "2 / C 43 00000+002"],
    ["DATA X,/1.,2./;Y=X;$", "C 75 00000+001"],
    ["REAL K,R(2;K=1.;R(1)=1.;$", "C 08 00000+001"],
    ["SUBROUTINE S(R,N);DIMENSION R(N);DO 1 I=1,N;X=+;1:R(I)=1.;$R", "C 08 00000+002 / C 36 00000+004"],
    ["X=1.;~C;~     1+3.;$", "C 02 00000+002"],
    ["CALL LINK(TOOLONG);END", "C 03 00000+001"],
    ["DIMENSION A(2);DATA A/2*1./;PRINT 1,X;X=+;$", "C 04 00000+003 / C 36 00000+004"],
    ["DIMENSION A(2);REAL K;A(1)=+;$", "C 05 00000+002 / C 36 00000+002"],
    ["EQUIVALENCE (X,Y);DATA X/1./;EQUIVALENCE (X,Z);$", "C 05 00000+003"],
    ["GOTO 5;CONTINUE;6:FORMAT(I5);X=1.;5:X=1.;$", "6 / C 06 6 +001"],
    ["COMMON /X/A;$", "C 07 00000+001"],
    ["DIMENSION A(200,200);$", "A / C 08 00000+001"],
    ["5:X=1.;GOTO 5;5:X=1.;$", "C 09 5 +002"],
    ["COMMON A;COMMON B,B;DATA X/1./;X=+;$", "C 11 00000+002 / C 36 00000+003"],
    ["COMMON A;COMMON B;DATA X/1./;X=+;$", "C 36 00000+004"],
    ["COMMON A;COMMON B;DATA X/1./;DO 5 I=1,2;X=+;5:CONTINUE;$", "C 36 00000+003"],
    ["SUBROUTINE S(A,B;$R", "C 12 00000+001"],
    ["SUBROUTINE S(A,B,C);COMMON B;X=A+C;$R", "C / C 13 00000+001"],
    ["*IOCS(CARD);SUBROUTINE S(A);X=A;$R", "C 15 00000+001"],
    ["REAL A;DIMENSION A(2);A(1)=1.;$", "C 18 00000+001"],
    ["REAL K,;K=1;$", "C 19 00000+001"],
    ["X=1.E-39;$", "C 23 00000+001"],
    ["I=000001;$", "I / C 24 00000+001"],
    ["1:FORMAT(I5F5.1);$", "1 / C 27 1"],
    ["1:FORMAT(F5.146);$", "1 / C 29 1"],
    ["DIMENSION A(2);EQUIVALENCE (Z,A(1,1));Z=1.;$", "A / C 31 00000+002"],
    ["DIMENSION A(2);I=1;A(I+J)=1.;$", "A J / C 33 00000+002"],
    ["COMMON A;X=A(1);$", "X / C 35 00000+001"],
    ["X=F(1.);Y=F;$", "C 36 00000+002"],
    ["IF(X,X)1,1,1;1:X=1.;$", "C 37 00000+001"],
    ["X=F(1.);CALL G(F);$", "C 39 00000+002"],
    ["F(X)=X;F(Y)=Y;$", "C 41 00000+002"],
    ["F(X)=F(X);$", "C 42 00000+001"],
    ["IF(X)GOTO 1;1:X=1.;$", "1 / C 43 00000+001"],
    ["*IOCS(CARD);WRITE(3)X;X=1.;$", "C 44 00000+001"],
    ["*IOCS(CARD);READ(2,I)X;$", "C 46 00000+001"],
    ["*IOCS(CARD);READ(2,1)(X,Y);1:FORMAT(I5);$", "X Y / C 47 00000+001"],
    ["GOTO (1),I+1;1:I=1;$", "C 49 00000+001"],
    ["CALL PDUMP(X,X,4);$", "C 50 00000+001"],
    ["*TRANSFER TRACE;X=+;$", "C 50 00000+001 / C 36 00000+002"],
    ["DO 5 I=1,2;DO 6 J=1,2;DO 7 K=1,2;5:X=1.;6:X=1.;7:X=1.;$", "5 6 / C 51 6 / C 51 5"],
    ["DO 5 I=1,2;5:STOP;END", "C 51 5 / C 62 5 +001"],
    ["N=1;DO 5 I=N+1,9;5:CONTINUE;$", "C 53 00000+002"],
    ["SUBROUTINE S;X=1.;END", "C 62 00000+002 / C 69 00000+003"],
    ["DIMENSION A(2);EQUIVALENCE (A,B);A(1)=1.;$", "B / C 68 00000+002"],
    ["*ONE WORD INTEGERS;COMMON I,J;EQUIVALENCE (I,X);$", "X / C 67 00000+002"],
    ["DIMENSION A(5);COMMON C;EQUIVALENCE (A(1),C);DATA A/5*1./;$", "C 81 00000+004"],
    ["*IOCS(DISK);DEFINE FILE 1(1,1,V,K);READ(1'1)X;$", "X / C 71 00000+001 / C 70 00000+002"],
    ["SUBROUTINE S(A,N);DIMENSION A(N);A(1)=1.;$R", "C 08 00000+002 / C 35 00000+002"],
    ["COMPLEX Z;Z=(1.,2.);$", "Z / C 04 00000+001 / C 36 00000+002"],
    ["DATA X,Y/1./;Z=X+Y;$", "Y / C 76 00000+001"],
    ["DIMENSION K(5000);DATA K/4096*1/;$", "K / C 75 00000+002"],
    ["REAL K;REAL L;DATA X/1./;DIMENSION A(2);EQUIVALENCE (X,);X=+;$", "A K L / C 68 00000+005 / C 36 00000+006"],
    ["SUBROUTINE S(R,N;COMMON C;DATA Q/1./;X=+;$R", "C 12 00000+001 / C 80 00000+003 / C 36 00000+004"],
    ["DIMENSION A(2);DO 1 I=1,2;A(I)=1.;$", "I / C 43 00000+001"],
    ["DIMENSION A(2);DIMENSION A(2);DATA X/1/;X=A(1);$", "A / C 18 00000+002 / C 77 00000+002"],
    ["X=1.;EXTERNAL G;X=+;$", "C 36 00000+001"],
    ["FOO;EXTERNAL G;CALL S(G);$", "C 04 00000+001"],
    ["21:G(V,V)=V;$", "21 / C 25 21"],
    ["AMOUNT=1.;F(V)=V;$", "C 07 00000+001"],
    ["*IOCS(CARD);X=1.;WRITE(*,*) X;$", "C 44 00000+002"],
    ["*IOCS(CARD);X=1.;WRITE(3,*) X;$", "C 44 00000+002"],
    ["*IOCS(CARD);X=1.;WRITE(3,'(I5)') X;$", "I5 / C 73 00000+002"],
    ["*IOCS(CARD);READ 1,X;1:FORMAT(I5);$", "1 / X / C 44 00000+001"],
    ["*IOCS(CARD);X=1.;WRITE(3,1 X;1:FORMAT(I5);$", "1 / C 24 00000+002"],
    ["*IOCS(CARD);READ(2,FORMAT) X;$", "C 07 00000+001"],
    ["1:X=1.;IFX-2.)1,2,1;END", "C 43 1 +001"],
    ["1:X=1.;IF(X-1)*2)1,1,1;END", "1 / C 43 1 +001"],
    ["1:X=1.;GOTO -1;END", "1 / C 43 1 +001"],
    ["DIMENSION A(2);X=1.;A(X,1)=1.;$", "A / C 35 00000+002"],
    ["COMMON X;DATA X/1/;$", "C 77 00000+002"],
    ["DIMENSION A(2);DATA A(1/1./;$", "C 33 00000+002"],
    ["DATA X1.5/;$", "C 23 00000+001"],
    ["DIMENSION A(2);EXTERNAL A(1);$", "A / C 19 00000+002"],
  ])("%s", (source, expected) => {
    const translation = compile(source);
    expect(complaints(translation)).toBe(expected);
    expect(translation.module).toBeUndefined();
    expect(translation.diagnostics[0]).toMatchObject({ severity: "error", position: { file: "test.f" } });
  });
});

it("gives C 34 for a subscript that can have no value, though IBM's compiler lets it pass", () => {
  expect(complaints(compile("DIMENSION A(2);CALL K;X=A(K);CALL S(A,X);$"))).toBe("C 34 00000+002");
});

describe("limits", () => {
  it.each([
    ["C 64", 57, (n) => `X=1.;X=${repeated("X*X", n, "+")};$`],
    ["C 64", 56, (n) => `1:X=1.;IF(${repeated("X*X", n, "+")})1,1,1;END`],
    ["C 64", 79, (n) => `X=1.;CALL S(${repeated("-X", n, ",")});$`],
    ["C 82", 89, (n) => `DIMENSION K(300);DATA K/${repeated("1", n, ",")}/;$`],
    ["C 82", 59, (n) => `*EXTENDED PRECISION;DIMENSION A(300);DATA A/${repeated("1.", n, ",")}/;$`],
    ["C 86", 32756, (n) => `*ORIGIN ${n};X=1.;$`],
    ["C 98", 505, (n) => `SUBROUTINE S(I,J);${repeated("K=I", n, ";")};$R`],
    ["C 98", 252, (n) => `SUBROUTINE S(F);X=1.;${repeated("X=F(X)", n, ";")};$R`],
    ["C 99", 32757, (n) => `*ONE WORD INTEGERS;DIMENSION K(${n});K(1)=1;$`],
  ])("gives %s where IBM's compiler does, past %i", (code, most, program) => {
    expect(compile(program(most)).module).toBeDefined();
    expect(compile(program(most + 1)).diagnostics[0].code).toBe(code);
    expect(EXPLANATIONS[code]).toBeDefined();
  });

  it("refuses a program that no core could hold", () => {
    expect(compile(`${repeated("X=1.", 30_000, ";")};$`).listing).toContain(" C 97 PROGRAM LENGTH EXCEEDS CAPACITY");
  });
});
