import { sourceCard } from "../../src/formats/card.js";
import { parseTextDeck } from "../../src/formats/deck.js";
import { compileFortran } from "../../src/tools/fortran/compile.js";
import { punch } from "./random-programs.js";

/**
 * Cards from statements with ";" between them. "10:" gives a statement its number, and "~" a card as it stands.
 * "$" is CALL EXIT and END, and "$R" is RETURN and END.
 */
export function lines(shorthand) {
  return shorthand.split(";").flatMap((item) => {
    if (item === "$" || item === "$R") return [...punch(item === "$" ? "CALL EXIT" : "RETURN"), ...punch("END")];
    if (/^[*~]/.test(item)) return item.replace(/^~/, "");
    const [, label, text] = /^(?:(\d+):)?(.*)$/.exec(item);
    return punch(text, label);
  });
}

export const cardsOf = (texts, file = "test.f") => parseTextDeck(texts.join("\n"), file, { language: "fortran" }).cards;

export const compileLines = (texts) => compileFortran(cardsOf(texts).map(sourceCard));

export const compile = (shorthand) => compileLines(lines(shorthand));

/** What the programs of a job printed: the lines after each XEQ, as far as the next job, with their page turns. */
export function programOutput(printer) {
  const runs = printer.split(/^\/\/ XEQ.*\n/m).slice(1);
  return runs.map((run) => run.split(/\f?PAGE +\d|^\/\/ /m)[0].replace(/^[\n\f]+|[\n\f]+$/g, ""));
}
