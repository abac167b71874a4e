// The functions that sites added to FORTRAN. One deck is kept, in standard precision, and the build makes the other.
import { type ObjectModule, Precision } from "../formats/object-module.js";

export const SITE_DECK = "decks/site-routines.job";
export const EXTENDED_SITE_DECK = "decks/site-routines-extended.job";

const SITE_ROUTINE = /^(A?MOD|A?M(AX|IN)[01]|A?INT|I?DIM|ALG10|TAN|ASIN|ACOS|ATAN2|SINH|COSH)$/;

/** The deck that stores a function of this name in the mainline's precision, if there is one. */
export function siteDeckFor(name: string, { precision }: ObjectModule): string | undefined {
  if (!SITE_ROUTINE.test(name)) return undefined;
  return precision & Precision.extended ? EXTENDED_SITE_DECK : SITE_DECK;
}

/** The deck handles reals only through the library, whose extended routines have E for the F in their names. */
export function inExtendedPrecision(deck: string): string {
  return deck
    .replace(/\b(LIBF|CALL)( +)F(?!LOAT)/g, "$1$2E")
    .replace(/ SPR$/gm, " EPR")
    .replaceAll(" DEC  ", " XFLC ")
    .replaceAll("STANDARD PRECISION", "EXTENDED PRECISION");
}
