import { expect, it } from "vitest";
import { cardFromText } from "../../src/formats/card.js";
import { encodeDsf } from "../../src/formats/dsf.js";
import { cardsToModules, moduleToCards } from "../../src/formats/object-cards.js";
import { describeWithIbm } from "../support/ibm.js";
import { runIbm, runOurs } from "../support/jobs.js";
import { randomJob, randomProgram } from "./random-programs.js";
import { compileLines, programOutput } from "./support.js";

const PROGRAMS_PER_RUN = 5;
const RUNS = Math.ceil(Number(process.env.FORTRAN_PROGRAMS ?? PROGRAMS_PER_RUN) / PROGRAMS_PER_RUN);
const NAMES = ["S", "G", "MAIN"];

const TRACE_SWITCH = { switches: 0x0001 };

/** All that a job printed but the page headings, which depend on timing, and addresses that depend on the library. */
const printedLines = (printer) =>
  printer
    .replace(/DB ADDR +\w+/g, "")
    .split(/[\n\f]+/)
    .filter((line) => !line.startsWith("PAGE"));

const cards = (...texts) => texts.map((text) => cardFromText(text));

/** The object programs that IBM's compiler punches. */
function ibmModules({ units }) {
  const steps = units.flatMap((unit, index) => ["// FOR", ...unit, "// DUP", `*DUMP       WS  CD  ${NAMES[index]}`]);
  const { punched } = runIbm(cards("// JOB T", ...steps, "// *"), { blankCards: true });
  return cardsToModules(punched, "punched cards");
}

/** A job that stores object decks and runs the last. */
function objectJob(modules, data) {
  const stores = modules.flatMap((module, index) => [
    ...cards(`*STORE      CD  UA  ${NAMES[index]}`),
    ...moduleToCards(module, NAMES[index]),
  ]);
  return [...cards("// JOB T", "// DUP"), ...stores, ...cards("// XEQ MAIN", ...data, "// *")];
}

describeWithIbm("random programs", () => {
  it.each(Array.from({ length: RUNS }, (_, run) => run * PROGRAMS_PER_RUN))(
    "from seed %i print the same under both monitors",
    (first) => {
      const deck = `${Array.from({ length: PROGRAMS_PER_RUN }, (_, n) => randomJob(first + n)).join("")}// *\n`;
      const [ibm, ours] = [runIbm(deck, TRACE_SWITCH), runOurs(deck, TRACE_SWITCH)];
      expect(ibm.printer).not.toMatch(/DISCONTINUED|TERMINATED/);
      expect(programOutput(ibm.printer)).toHaveLength(PROGRAMS_PER_RUN);
      expect(programOutput(ours.printer)).toEqual(programOutput(ibm.printer));
      expect(printedLines(ours.printer)).toEqual(printedLines(ibm.printer));
      expect(ours.waits).toEqual(ibm.waits);
    },
  );

  it.each([1])(
    "from seed %i have IBM's code, and run with either library",
    (seed) => {
      const program = randomProgram(seed);
      const theirs = ibmModules(program);
      const ours = program.units.map((unit) => compileLines(unit).module);
      const punchedOurs = cardsToModules(
        ours.flatMap((module, index) => moduleToCards(module, NAMES[index])),
        "our cards",
      );
      expect(punchedOurs.map(encodeDsf)).toEqual(theirs.map(encodeDsf));
      const expected = programOutput(runIbm(randomJob(seed)).printer);
      expect(expected[0]).toMatch(/\d/);
      expect(programOutput(runIbm(objectJob(ours, program.data)).printer)).toEqual(expected);
      expect(programOutput(runOurs(objectJob(theirs, program.data)).printer)).toEqual(expected);
    },
    60_000,
  );
});
