// Seeded FORTRAN jobs that exercise the run-time library, for comparing ours with IBM's.
import fc from "fast-check";
import { job } from "./fortran-job.mjs";

const between = (min, max) => fc.integer({ min, max });
const oneOf = (...values) => fc.constantFrom(...values);
const many = (item, count) => fc.array(item, { minLength: count, maxLength: count });
const some = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });
const text = (alphabet, length) => many(oneOf(...alphabet), length).map((characters) => characters.join(""));
const signedWord = (word) => (word << 16) >> 16;

const controlsFor = (extended, devices = "CARD,1132 PRINTER") => [
  `*IOCS(${devices})`,
  "*ONE WORD INTEGERS",
  ...(extended ? ["*EXTENDED PRECISION"] : []),
];

/** Lets X be reached as the integers K, and in the same way Y as L. */
function overlaid(extended, pairs = ["XK"]) {
  const words = extended ? 3 : 2;
  return [
    `DIMENSION ${pairs.map(([, integer]) => `${integer}(${words})`)}`,
    `EQUIVALENCE ${pairs.map(([real, integer]) => `(${real},${integer}(${words}))`)}`,
  ];
}

/** The words of a real, last first, as a card for I7 fields. */
function realCard(extended, exponents) {
  const size = fc.oneof(
    between(2 ** 30, 2 ** 31 - 1),
    between(0, 600).map((n) => 2 ** 30 + n),
    between(1, 600).map((n) => 2 ** 31 - n),
    between(64, 127).map((n) => n * 2 ** 24),
  );
  return fc.tuple(size, oneOf(1, 1, 1, 1, -1, -1, -1, 0), exponents).map(([magnitude, sign, exponent]) => {
    const mantissa = sign * (extended ? magnitude : magnitude & ~0xff);
    const power = sign === 0 ? 0 : exponent;
    const words = extended ? [mantissa, mantissa >> 16, power] : [mantissa | power, mantissa >> 16];
    return words.map((word) => String(signedWord(word)).padStart(7)).join("");
  });
}

const anyExponent = fc.oneof(between(0, 255), between(115, 150), between(126, 132));
/** Past its 15th digit, a small number in E form is not always IBM's. */
const realEdit = fc
  .tuple(fc.oneof(fc.tuple(oneOf("E"), between(0, 14)), fc.tuple(oneOf("F"), between(0, 31))), between(0, 14))
  .map(([[kind, decimals], extra]) => `${kind}${Math.max(1, decimals + extra)}.${decimals}`);

const realOutput = (extended) =>
  fc
    .tuple(many(realEdit, 12), many(realCard(extended, anyExponent), 12))
    .map(([edits, data]) =>
      job(
        controlsFor(extended),
        [
          ...overlaid(extended),
          `DO 1 I=1,${data.length}`,
          "READ(2,2) K",
          "1 WRITE(3,3) X,X,X,X,X,X,X,X,X,X,X,X",
          "2 FORMAT(3I7)",
          `3 FORMAT(${edits.map((edit, n) => `${n % 2 ? "T60," : "' ABCDEFGHIJKLMNOPQRSTUVWXYZ',T2,"}${edit}${n % 2 ? "/" : ","}`).join("")})`,
        ],
        data,
      ),
    );

/** IBM's library overflows on more than 24 digits, of which two may be trailing blanks. */
const numberText = fc.oneof(
  between(0, 12).chain((length) => text("0123456789   ..+-&E", length)),
  between(0, 5).chain((length) => text("019 .+-EDX,", length)),
  fc
    .tuple(
      oneOf("", "", "-", "+", "- "),
      between(0, 11).chain((length) => text("0123456789", length)),
      oneOf("", "."),
      between(0, 11).chain((length) => text("01234567890", length)),
      oneOf("", "", "E", "E-", "E+", "E ", "-", "+"),
      between(0, 45),
    )
    .map((parts) => (parts[4] ? parts : parts.slice(0, 4)).join("")),
);

const numberInput = (extended) =>
  fc.tuple(between(0, 9), many(fc.tuple(numberText, oneOf(0, 0, 0, 1, 2)), 40)).map(([decimals, fields]) =>
    job(
      controlsFor(extended),
      [
        ...overlaid(extended),
        `DO 1 I=1,${fields.length}`,
        "READ(2,2) X,J",
        "1 WRITE(3,3) I,K,J",
        `2 FORMAT(F34.${decimals},T1,I34)`,
        "3 FORMAT(5I7)",
      ],
      fields.map(([field, blanks]) => (field + " ".repeat(blanks)).padStart(34)),
    ),
  );

const repeat = oneOf("", "", "2", "3");
const formatItem = fc.oneof(
  fc.tuple(repeat, oneOf("I", "I", "A"), between(1, 8)).map((parts) => parts.join("")),
  fc.tuple(repeat, oneOf("F6.2", "F3.0", "E11.3")).map((parts) => parts.join("")),
  between(1, 30).map((n) => `${n}X`),
  between(1, 90).map((n) => `T${n}`),
  oneOf("'AB'", "3HXYZ", "1H0", "1H+"),
  oneOf("/"),
);
const formatGroup = fc.tuple(repeat, some(formatItem, 3)).map(([count, items]) => `${count}(${items},I3)`);
const format = some(fc.oneof(formatItem, formatItem, formatGroup), 5).map((items) =>
  `${items},I4`.replaceAll("/,", "/"),
);
const list = some(oneOf("I", "X", "M", "A", "M(2)", "(A(N),N=1,2)"), 4).map(String);

const formats = (extended) =>
  fc
    .tuple(fc.boolean(), many(fc.tuple(oneOf("READ(2", "WRITE(3"), format, list), 8), many(text("0123     ", 80), 90))
    .map(([oneWord, statements, data]) =>
      job(
        controlsFor(extended).filter((control) => oneWord || !control.includes("ONE WORD")),
        [
          "DIMENSION M(3),A(2)",
          "DATA I,X,M,A/-12,2.5,'AB',7,-300,'WXYZ',-.125/",
          ...statements.flatMap(([verb, items, names], n) => [
            `${verb},${n + 1}) ${names}`,
            `${n + 1} FORMAT(${items})`,
            "WRITE(3,99) I,X,M,A",
            "I=I/9",
          ]),
          "99 FORMAT(I7,E18.9,3I7,2E18.9)",
        ],
        data,
      ),
    );

/** IBM's usual cartridge has a damaged extended logarithm, and its arctangent fails near the largest real. */
const EXPRESSIONS = ["X+Y", "X-Y", "X*Y", "X/Y", "Y/(X*X)", "Y-X*Y", "X**N", "N**M", "IFIX(X)", "SIGN(X,Y)"];
const FUNCTIONS = ["SQRT(X)", "SIN(X)", "COS(X*Y)", "EXP(X)", "TANH(X)", "ATAN(SQRT(X)*Y)"];

function arithmetic(extended) {
  const operands = fc.tuple(realCard(extended, anyExponent), realCard(extended, between(110, 145)));
  const expressions = [...EXPRESSIONS, ...FUNCTIONS, ...(extended ? [] : ["ALOG(X)", "X**Y"])];
  return many(fc.tuple(operands, between(-20, 20), between(-3, 20)), 6).map((cases) =>
    job(
      controlsFor(extended),
      [
        ...overlaid(extended, ["XK", "YL"]),
        `DO 1 I=1,${cases.length}`,
        "READ(2,2) K,L,N,M",
        "Z=X",
        ...expressions.flatMap((expression) => [
          `X=${expression}`,
          "CALL OVERF(J1)",
          "CALL DVCHK(J2)",
          "CALL FCTST(J3,J4)",
          "WRITE(3,2) K,J1,J2,J4",
          "X=Z",
        ]),
        "1 CONTINUE",
        "2 FORMAT(8I7)",
      ],
      cases.map(([reals, base, power]) => `${reals.join("")}${String(base).padStart(7)}${String(power).padStart(7)}`),
    ),
  );
}

const diskStatement = fc.tuple(oneOf("READ", "WRITE", "WRITE"), oneOf("1", "2"), between(1, 30), list);

const disk = (extended) =>
  fc
    .tuple(between(3, 12), between(13, 320), many(diskStatement, 12))
    .map(([short, long, statements]) =>
      job(controlsFor(extended, "DISK,1132 PRINTER"), [
        "DIMENSION M(7),A(5)",
        `DEFINE FILE 1(60,${short},U,K1),2(34,${long},U,K2)`,
        "DATA I,X,M,A,K1,K2/1,2.5,7*3,5*4.5,1,1/",
        "DO 1 J=1,60",
        `1 WRITE(1'J) (J,N=1,${short})`,
        "DO 2 J=1,34",
        `2 WRITE(2'J) (N,N=1,${long})`,
        ...statements.flatMap(([verb, file, record, names]) => [
          `${verb}(${file}'${record}) ${names}`,
          "WRITE(3,3) K1,K2,I,M",
          "I=I+1",
        ]),
        "3 FORMAT(10I7)",
      ]),
    );

const coordinate = between(-400, 400).map((n) => (n / 37).toFixed(3));
const plotCall = fc.oneof(
  fc.tuple(between(-2, 3), coordinate, coordinate).map((parts) => `PLOT(${parts})`),
  fc.tuple(between(0, 3), coordinate, coordinate, oneOf(".7", "2."), between(1, 3)).map((parts) => `GRID(${parts})`),
);

function plot(extended) {
  const prefix = extended ? "E" : "F";
  return fc
    .tuple(oneOf(".01", ".033", ".1"), coordinate, many(plotCall, 10))
    .map(([scale, origin, calls]) =>
      job(controlsFor(extended, "1132 PRINTER"), [
        `CALL SCAL${prefix}(${scale},.05,${origin},1.)`,
        ...calls.map((call) => `CALL ${prefix}${call}`),
      ]),
    );
}

export const KINDS = { realOutput, numberInput, formats, arithmetic, disk, plot };

/** Jobs of one kind, in both precisions. */
export function randomJobs(kind, seed, count) {
  return fc.sample(fc.boolean().chain(KINDS[kind]), { seed, numRuns: count, unbiased: true });
}
