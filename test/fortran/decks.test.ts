import { describe, expect, it } from "vitest";
import { runOurs, sampleDeck } from "../support/jobs.js";
import { lines, programOutput } from "./support.js";

function run(deck, options) {
  const result = runOurs(deck, options);
  expect(result.diagnostics).toEqual([]);
  return { ...result, output: programOutput(result.printer).at(-1) };
}

describe("the site routines", () => {
  const cases = Object.entries({
    "MOD(-17,5)": -2,
    "IDIM(7,3)": 4,
    "IDIM(3,7)": 0,
    "MAX0(-30000,30000)": 30000,
    "MIN0(30000,-30000)": -30000,
    "AMAX0(2,3)": 3,
    "AMIN0(2,3)": 2,
    "AMAX1(-1.,2.5)": 2.5,
    "AMIN1(2.5,-1.)": -1,
    "MAX1(1.5,2.7)": 2,
    "MIN1(1.5,-2.7)": -2,
    "DIM(3.,1.)": 2,
    "DIM(1.,3.)": 0,
    "INT(-3.9)": -3,
    "AINT(-123456.7)+123456.": 0,
    "AINT(.9)": 0,
    "AINT(1.E20)/1.E20": 1,
    "AMOD(7.5,2.)": 1.5,
    "AMOD(-7.5,2.)": -1.5,
    "TAN(1.)": Math.tan(1),
    "ASIN(.5)": Math.asin(0.5),
    "ASIN(-1.)": -Math.PI / 2,
    "ACOS(-.5)": Math.acos(-0.5),
    "ATAN2(-1.,-1.)": Math.atan2(-1, -1),
    "ATAN2(1.,-2.)": Math.atan2(1, -2),
    "ATAN2(1.E30,1.E-30)": Math.PI / 2,
    "ATAN2(-2.,0.)": -Math.PI / 2,
    "ATAN2(2.,0.)": Math.PI / 2,
    "ATAN2(0.,0.)": 0,
    "SINH(1.)": Math.sinh(1),
    "COSH(1.)": Math.cosh(1),
    "ALG10(1000.)": 3,
  });

  it.each([
    ["site-routines.job", "*ONE WORD INTEGERS", 5],
    ["site-routines-extended.job", "*EXTENDED PRECISION", 7],
  ])("of %s can be called by a later job", (deck, control, places) => {
    const calls = cases.map(([call]) => `X=${call};WRITE(3,1) X`).join(";");
    const program = lines(`*IOCS(1132 PRINTER);${control};${calls};1:FORMAT(E19.10);$`).join("\n");
    const { output } = run(`${sampleDeck(deck)}// JOB\n// FOR\n${program}\n// XEQ\n// *\n`);
    const values = output.split(/\n+/).map((line) => Number(line.replace("E ", "E+")));
    expect(values).toEqual(cases.map(([, value]) => expect.closeTo(value, Math.abs(value) > 100 ? 1 : places)));
  });
});

describe("the FORTRAN decks", () => {
  it("draw the Mandelbrot set, symmetrical and solid from -2 to 1/4", () => {
    const rows = run(sampleDeck("mandelbrot.job")).output.split("\n").slice(2);
    expect(rows).toHaveLength(53);
    expect(rows).toEqual(rows.toReversed());
    const columnOf = (x) => ((x + 0.65) / 3.3) * 118 + 59;
    expect([rows[26].indexOf("M"), rows[26].lastIndexOf("M")]).toEqual([
      Math.ceil(columnOf(-2)),
      Math.floor(columnOf(0.25)),
    ]);
  });

  it("print a calendar with each day under its weekday", () => {
    const years = run(sampleDeck("wall-calendar.job")).output.split("JANUARY").slice(1);
    for (const [index, year] of [1965, 2000].entries()) {
      const quarters = years[index].split(/^ +SUN.*\n/m).slice(1);
      for (let day = new Date(Date.UTC(year, 0)); day.getUTCFullYear() === year; day.setUTCDate(day.getUTCDate() + 1)) {
        const [month, date, weekday] = [day.getUTCMonth(), day.getUTCDate(), day.getUTCDay()];
        const week = quarters[Math.floor(month / 3)].split("\n")[Math.ceil((date - weekday - 1) / 7)];
        const column = 9 + 36 * (month % 3) + 4 * weekday;
        expect(Number(week.slice(column, column + 2))).toBe(date);
      }
    }
  });

  it("pay two weeks and keep the totals on disk", () => {
    const { output } = run(sampleDeck("payroll.job"));
    expect(output).toMatch(/URIAH HEEP +44.0 +149.50 +17.29 +6.28 +125.93/);
    expect(output).toMatch(/13 {2}\*\* NOT ON THE MASTER FILE/);
    expect(output).toMatch(/YEAR TO DATE.*URIAH HEEP +318.50 +37.31/s);
  });

  it("play a game that can be lost and won", () => {
    const crash = ["0", "99", ...Array(7).fill("0")];
    const landing = "0 0 0 0 10 0 20 30 30 10".split(" ");
    const { typewriter } = run(sampleDeck("moon-landing.job"), {
      keyboard: [...crash, "YES", ...landing, "NO\n"].join("\n"),
    });
    expect(typewriter).toMatch(/FROM 0 TO 30\..*CONTACT AT {2}86.6.*CRATER.*PERFECT LANDING/s);
  });
});
